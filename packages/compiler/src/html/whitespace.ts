import type { Node } from "../nodes.ts";

/** By HTML's measure, under which a no-break space is text. */
export function isSpace(character: string | undefined): boolean {
  return character === " " || character === "\n" || character === "\t" || character === "\r" || character === "\f";
}

export function isBlank(text: string): boolean {
  return !/[^\t\n\f\r ]/.test(text);
}

export function isBlankText(node: Node): boolean {
  return node.type === "Text" && isBlank(node.value);
}

export function leadingSpace(text: string): number {
  let length = 0;
  while (isSpace(text[length])) length++;
  return length;
}

export function trailingSpace(text: string): number {
  let length = 0;
  while (isSpace(text[text.length - 1 - length])) length++;
  return length;
}

/** What looks like a space, or like nothing, and is text to HTML. Code that is copied from a web page often has some. */
export const falseSpace: RegExp = /[\xa0\u2000-\u200b\u202f\u2060\u3000\ufeff]/;
