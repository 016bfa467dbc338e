import { type Range, type Tokens, Type } from "./tokens.ts";

const tightAfter = new Set([
  Type.Comma,
  Type.Colon,
  Type.Semicolon,
  Type.Function,
  Type.LeftParenthesis,
  Type.LeftCurlyBracket,
  Type.RightCurlyBracket,
]);
const tightBefore = new Set([Type.Comma, Type.Semicolon, Type.RightParenthesis, Type.RightCurlyBracket]);

/** Drops comments and the whitespace that separates nothing. Every other token stays as written, or as `edits` has it. */
export function minify(tokens: Tokens, range: Range, edits?: ReadonlyMap<number, string>): string {
  const { from, to } = tokens.trim(range);
  let result = "";
  for (let index = from; index < to; ) {
    if (!tokens.isBlank(index)) {
      result += edits?.get(index) ?? tokens.text(index);
      index++;
      continue;
    }
    const previous = tokens.type(index - 1);
    // With no whitespace beside it, a comment is all that keeps two tokens apart.
    let gap = "/**/";
    for (; tokens.isBlank(index); index++) if (tokens.type(index) === Type.WhiteSpace) gap = " ";
    const isEmptyArgument = previous === Type.Comma && tokens.type(index) === Type.RightParenthesis;
    if (isEmptyArgument || !(tightAfter.has(previous) || tightBefore.has(tokens.type(index)))) result += gap;
  }
  return result;
}

/** Spells the `s` of `</style` as an escape, which means the same in a string, a URL and a name. */
export function escapeEndTag(css: string): string {
  return css.replace(/<\/s(?=tyle)/gi, (found) => (found.endsWith("s") ? "</\\73" : "</\\53"));
}
