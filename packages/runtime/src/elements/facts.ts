// Facts about HTML's elements that the runtime and the compiler share. Names are in lower case.

export function isVoid(name: string): boolean {
  return /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/.test(
    name,
  );
}

/** Nothing in the content has a meaning but the end tag. */
export function hasRawText(name: string): boolean {
  return /^(script|style|xmp|iframe|noembed|noframes)$/.test(name);
}

/** The content is text, with entities. */
export function hasEscapableText(name: string): boolean {
  return name === "title" || name === "textarea";
}

/** A browser drops a newline right after the start tag. */
export function dropsFirstNewline(name: string): boolean {
  return name === "pre" || name === "textarea" || name === "listing";
}

export function isHeadContent(name: string): boolean {
  return /^(meta|link|title|script|style|base|noscript|template|noframes|basefont|bgsound)$/.test(name);
}

/** A script cannot reach the content to swap a block in. */
export function isInert(name: string): boolean {
  return name === "template" || name === "noscript";
}

export function takesNonce(name: string): boolean {
  return name === "script" || name === "style";
}

/** Its `value` attribute is ours, and is not printed. */
export function takesValue(name: string): boolean {
  return name === "textarea" || name === "select";
}
