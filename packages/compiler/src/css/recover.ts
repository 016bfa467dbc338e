// A browser reads any text as CSS: it closes what is left open, and skips a rule or a declaration that is not valid.
import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";
import { CompileError } from "../diagnostics/compile-error.ts";
import { checkAtRules } from "./check-at-rules.ts";
import { parseOutput } from "./parse.ts";

/** One token, or a pair of brackets with what stands in them. */
interface Value {
  type: number;
  text: string;
  inside: Value[];
  closer: string;
}

const closerOf = new Map([
  [Type.LeftCurlyBracket, "}"],
  [Type.LeftSquareBracket, "]"],
  [Type.LeftParenthesis, ")"],
  [Type.Function, ")"],
]);
const trivia = new Set([Type.WhiteSpace, Type.Comment, Type.CDO, Type.CDC]);
/** Past the depth that the parser takes, so that what nests deeper is still refused. */
const depthLimit = 600;

/** What a browser would use of some CSS, in a form that the scoper accepts. The lines stay where they are. */
export function recoverCss(css: string): string {
  // The line break ends a string that is left open.
  const values = valuesOf(`${css}\n`);
  const isSound = isAccepted(css) && !values.some(({ type }) => type === Type.Semicolon);
  return isSound ? css : recoverList(values, "", "").replace(/\n$/, "");
}

function valuesOf(css: string): Value[] {
  const open: Value[] = [{ type: Type.EOF, text: "", inside: [], closer: "" }];
  tokenize(css, (type, start, end) => {
    const text = css.slice(start, end);
    if (text === open.at(-1)!.closer) return void open.pop();
    if (type === Type.Comment && !text.slice(2).endsWith("*/")) return;
    const value: Value = { type, text, inside: [], closer: open.length < depthLimit ? (closerOf.get(type) ?? "") : "" };
    open.at(-1)!.inside.push(value);
    if (value.closer) open.push(value);
  });
  return open[0]!.inside;
}

function textOf(values: Value[]): string {
  return values.map(({ text, inside, closer }) => text + textOf(inside) + closer).join("");
}

/** `before` and `after` are the rules that the list stands in, without their other content. */
function recoverList(values: Value[], before: string, after: string): string {
  let result = "";
  let hasRules = false;
  for (let start = 0, end = 0; start < values.length; start = ++end) {
    const first = values[start]!;
    if (trivia.has(first.type)) {
      result += first.text;
      continue;
    }
    // At the top level, a semicolon ends only an at-rule. Anywhere else there, it spoils the next selector.
    const endsAtSemicolon = before !== "" || first.type === Type.AtKeyword;
    const isEnd = ({ type }: Value): boolean =>
      type === Type.Semicolon ? endsAtSemicolon : type === Type.LeftCurlyBracket && !first.text.startsWith("--");
    while (end < values.length - 1 && !isEnd(values[end]!)) end++;
    const item = values.slice(start, end + 1);
    const kept: string | undefined =
      hasRules && first.text.toLowerCase() === "@import" ? undefined : recoverItem(item, before, after);
    result += kept ?? textOf(item).replace(/[^\n]/g, "");
    hasRules ||= kept !== undefined && item.at(-1)!.type === Type.LeftCurlyBracket;
  }
  return result;
}

/** Gives nothing for a rule or a declaration that a browser would skip. */
function recoverItem(item: Value[], before: string, after: string): string | undefined {
  const block = item.at(-1)!;
  const prelude = item.slice(0, -1);
  if (prelude.some(({ type }) => type === Type.Semicolon)) return undefined;
  if (isAccepted(before + textOf(item) + after)) return textOf(item);
  const opening = `${textOf(prelude)}{`;
  if (block.type !== Type.LeftCurlyBracket || !isAccepted(`${before}${opening}}${after}`)) return undefined;
  return `${opening}${recoverList(block.inside, before + opening, `}${after}`)}}`;
}

function isAccepted(css: string): boolean {
  const sheet = parseOutput(css);
  try {
    if (sheet) checkAtRules(sheet);
    return sheet !== undefined;
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
}
