import { type TokenRange, type Tokens, Type } from "./tokens.ts";

/** Replacement text for tokens, by index. */
export type TokenEdits = ReadonlyMap<number, string>;

const needsNoSpaceAfter = new Set([
  Type.Comma,
  Type.Colon,
  Type.Semicolon,
  Type.Function,
  Type.LeftParenthesis,
  Type.LeftCurlyBracket,
  Type.RightCurlyBracket,
]);
const needsNoSpaceBefore = new Set([Type.Comma, Type.Semicolon, Type.RightParenthesis, Type.RightCurlyBracket]);

/** Drops comments and insignificant whitespace. Every other token is copied, unless `edits` replaces it. */
export function minify(tokens: Tokens, range: TokenRange, edits?: TokenEdits): string {
  const { from, to } = tokens.trim(range);
  let result = "";
  for (let index = from; index < to; ) {
    if (!tokens.isTrivia(index)) {
      result += edits?.get(index) ?? tokens.text(index);
      index++;
      continue;
    }
    const previous = tokens.type(index - 1);
    // A comment with no whitespace beside it must stay, or the tokens around it would merge.
    let gap = "/**/";
    for (; tokens.isTrivia(index); index++) if (tokens.type(index) === Type.WhiteSpace) gap = " ";
    // Older browsers need the space in `var(--a, )`.
    const isEmptyArgument = previous === Type.Comma && tokens.type(index) === Type.RightParenthesis;
    if (isEmptyArgument || !(needsNoSpaceAfter.has(previous) || needsNoSpaceBefore.has(tokens.type(index))))
      result += gap;
  }
  return result;
}

/** Escapes the `s` of `</style`, so that the CSS cannot end its element. Strings, URLs and names keep their values. */
export function escapeEndTag(css: string): string {
  return css.replace(/<\/s(?=tyle)/gi, (found) => (found.endsWith("s") ? "</\\73" : "</\\53"));
}
