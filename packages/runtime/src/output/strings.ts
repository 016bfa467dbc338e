// V8 has a dozen kinds of string: joined, sliced, interned, of one byte or two. Code that has met more than four looks
// up `length` and each method anew at every use, which halves the speed of a page. These forms need no lookup.

export function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

export function contains(text: string, character: string): boolean {
  return String.prototype.includes.call(text, character);
}

/** Half of a surrogate pair becomes U+FFFD, as it does in UTF-8. */
export function wellFormed(text: string): string {
  return String.prototype.toWellFormed.call(text);
}

/** `text + ""` tells V8 that this is a string, which avoids a megamorphic lookup. The addition is optimized away. */
export function lengthOf(text: string): number {
  return (text + "").length;
}
