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

/** Its content is parsed afresh, so it may hold rows or stand among them. htmx reads `<hx-partial>` and its kin as one. */
export function parsesAsTemplate(name: string): boolean {
  return /^(template|hx-[a-z]+)$/.test(name);
}

/** A script cannot reach the content to swap a block in. */
export function isInert(name: string): boolean {
  return name === "template" || name === "noscript";
}

/** The tags that decide whether a browser adds a `<tbody>` around a table's rows. An end tag starts with `/`. */
export function shapesTable(tag: string): boolean {
  return /^(tr|tbody|\/?(caption|thead|tfoot))$/.test(tag);
}

/** An option without a `value` has its text for one, with the white space collapsed. */
export function valueOfOptionText(text: string): string {
  return text.replace(/[\t\n\f\r ]+/g, " ").replace(/^ | $/g, "");
}

export function takesNonce(name: string): boolean {
  return name === "script" || name === "style";
}

/** Its `value` attribute is ours, and is not printed. */
export function takesValue(name: string): boolean {
  return name === "textarea" || name === "select";
}

/** Where the end tag of an element without markup in it starts, or -1. In a script, `<!--` followed by `<script>` hides the next `</script>`. */
export function endOfRawText(text: string, start: number, name: string): number {
  const tokens = new RegExp(`<!(?=--)|-->|</?${name}[\\t\\n\\f\\r />]`, "gi");
  tokens.lastIndex = start;
  let escapes = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    if (token[0] === "<!") escapes ||= name === "script" ? 1 : 0;
    else if (token[0] === "-->") escapes = 0;
    else if (token[0][1] !== "/") escapes &&= 2;
    else if (escapes === 2) escapes = 1;
    else return token.index;
  }
  return -1;
}
