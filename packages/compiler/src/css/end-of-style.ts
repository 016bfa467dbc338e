const endTag = /<\/style[\t\n\f\r />]/i;

/**
 * The end tag, and the tokens in which an end tag or a quote has no meaning: comments, strings, URLs and escapes.
 * The block may be Sass or Less, so the CSS tokenizer cannot be used.
 */
const significantTokens = [
  endTag,
  /\/\*/,
  /\/\/(?:[^\n<]|<(?!\/style))*/,
  /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"/,
  /'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/,
  /url\([^\s"'()]*\)/,
  /\\[^<]/,
];
const anySignificantToken = significantTokens.map(({ source }) => source).join("|");

/**
 * Where the `</style>` of a component's style block starts, or -1. Unlike in HTML, one in a string or comment does not
 * count. A string or comment that is left open hides nothing, so that the error is about the CSS.
 */
export function endOfStyle(text: string, start: number): number {
  const next = new RegExp(anySignificantToken, "gi");
  next.lastIndex = start;
  for (let found = next.exec(text); found; found = next.exec(text)) {
    if (found[0].startsWith("<")) return found.index;
    if (found[0] !== "/*") continue;
    const close = text.indexOf("*/", next.lastIndex);
    if (close < 0) break;
    // After an end tag, another `/*` shows that this `*/` belongs to some later comment.
    const comment = text.slice(next.lastIndex, close);
    const hidden = comment.search(endTag);
    if (hidden >= 0 && comment.includes("/*", hidden)) return next.lastIndex + hidden;
    next.lastIndex = close + 2;
  }
  const first = text.slice(start).search(endTag);
  return first < 0 ? first : start + first;
}
