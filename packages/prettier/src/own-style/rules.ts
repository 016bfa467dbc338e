// Reads the rules of a `<style>` in any of its languages. It never fails: a file is formatted before it compiles.
import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";

export interface Token {
  type: number;
  text: string;
  /** What stands in the brackets that this token opens. */
  inside?: Token[];
}

/** A style rule, an at-rule with a block, or a whole stylesheet. */
export interface Rule {
  prelude: Token[];
  /** Its declarations, and statements such as `@include`. */
  statements: string[];
  children: Rule[];
}

/** Stands for a preprocessor's interpolation, and reads as part of a name. */
export const computed = "\ufffd";

const openers = new Set([Type.LeftCurlyBracket, Type.LeftSquareBracket, Type.LeftParenthesis, Type.Function]);
const closers = new Set([Type.RightCurlyBracket, Type.RightSquareBracket, Type.RightParenthesis]);
/** The compiler refuses deeper nesting. */
const depthLimit = 512;

export function readRules(text: string, lang: string): Rule {
  if (/^(?:p|post)?css$/.test(lang)) return ruleOf([], tokensOf(text));
  const css = text
    .replace(/("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^)]*\)|\/\*[^]*?\*\/)|\/\/.*/g, "$1")
    .replace(/[#@]\{[^{}]*\}/g, computed);
  const isIndented = lang !== "scss" && lang !== "less" && !css.includes("{");
  return ruleOf([], tokensOf(isIndented ? withBraces(css) : css));
}

/** Writes the indented syntax of Sass or Stylus with braces and semicolons. */
function withBraces(text: string): string {
  const lines = text.split("\n").filter((line) => line.trim());
  const open: number[] = [];
  const written = lines.map((line, index) => {
    const [indent, next] = [line.search(/\S/), lines[index + 1]?.search(/\S/) ?? 0];
    if (next > indent) open.push(indent);
    let end = next > indent ? "{" : line.trimEnd().endsWith(",") ? "" : ";";
    for (; open.length > 0 && open.at(-1)! >= next; open.pop()) end += "}";
    return line + end;
  });
  return written.join("\n");
}

function tokensOf(css: string): Token[] {
  const open: Token[][] = [[]];
  tokenize(css, (type, start, end) => {
    if (type === Type.Comment) return;
    if (closers.has(type)) return void (open.length > 1 && open.pop());
    const token: Token = { type, text: css.slice(start, end) };
    open.at(-1)!.push(token);
    if (openers.has(type) && open.length < depthLimit) open.push((token.inside = []));
  });
  return open[0]!;
}

function ruleOf(prelude: Token[], body: Token[]): Rule {
  const rule: Rule = { prelude, statements: [], children: [] };
  let run: Token[] = [];
  for (const token of [...body, { type: Type.Semicolon, text: ";" }]) {
    if (token.type === Type.LeftCurlyBracket) rule.children.push(ruleOf(run, token.inside ?? []));
    else if (token.type === Type.Semicolon) rule.statements.push(textOf(run));
    else {
      if (run.length > 0 || token.type !== Type.WhiteSpace) run.push(token);
      continue;
    }
    run = [];
  }
  return rule;
}

/** Leaves out what stands in brackets. */
export function textOf(tokens: Token[]): string {
  return tokens
    .map(({ text }) => text)
    .join("")
    .trim();
}
