// Parses TypeScript that is embedded in markup. Counting braces gives a quick guess at its end, which is wrong if a
// string or a comment holds a brace. If Babel refuses that text, the end is where it stops on the rest of the file.
import type * as babel from "@babel/types";
import { invalidTypeScript } from "../diagnostics/script.ts";
import { emptyExpression, unclosedComment, unclosedExpression } from "../diagnostics/syntax.ts";
import type { Code, Span } from "../nodes.ts";
import { attempt, expression, firstFailure, type Grammar } from "./babel.ts";
import { explain, parseAt } from "./explain.ts";
import type { Parser } from "./parser.ts";

const comments = /(?:\s+|\/\*[^]*?\*\/|\/\/[^\n\r]*)*/y;

export function codeOf<Ast extends babel.Node>(parser: Parser, ast: Ast): Code<Ast> {
  const start = ast.start!;
  const end = ast.end!;
  return { start, end, text: parser.text.slice(start, end), ast, synthetic: false };
}

/** The offset past any spaces and comments. */
export function skipComments(parser: Parser, offset: number = parser.offset): number {
  return offset + parser.peek(comments, offset)!.length;
}

/** The `}` that balances the braces from `start` on, or -1 if there is none within `reach`. */
export function guessEnd(text: string, start: number, reach = 2000): number {
  const limit = Math.min(text.length, start + reach);
  for (let index = start, depth = 0; index < limit; index++) {
    const character = text[index];
    if (character === "{") depth++;
    else if (character === "}" && depth-- === 0) return index;
  }
  return -1;
}

/** The offset at which the code from `start` stops being valid, if a `}` or a match of `ending` stands there. */
export function findEnd(parser: Parser, grammar: Grammar<unknown>, start: number, ending?: RegExp): number | undefined {
  const end = start + (firstFailure(grammar, parser.text.slice(start))?.offset ?? Infinity);
  return parser.text[end] === "}" || (ending && end < Infinity && parser.peek(ending, end)) ? end : undefined;
}

function refuse(parser: Parser, grammar: Grammar<unknown>, start: number, tagStart: number): never {
  const rest = parser.text.slice(start);
  const end = guessEnd(rest, 0, Infinity);
  const failure = firstFailure(grammar, rest);
  if (failure?.reasonCode === "UnterminatedComment") parser.fail(unclosedComment("/*", "*/"), start + failure.offset);
  if (end >= 0 && (failure?.offset ?? Infinity) > end) {
    const inside = firstFailure(grammar, rest.slice(0, end));
    if (inside?.reasonCode === "OpenComment" || /^\s*\/\/.*$/.test(rest.slice(0, end))) {
      parser.fail(invalidTypeScript("A // comment hides the closing brace", "Write /* … */."), start + end);
    }
  }
  const found = failure && explain(grammar, rest, failure, "Correct it, or write {{ for a literal brace.");
  if (!found || (end < 0 && found.problem.code === "invalid-typescript")) parser.fail(unclosedExpression(), tagStart);
  return parser.fail(found.problem, start + found.offset);
}

/** Reads up to a `}` or to what `ending` matches, and stops there. */
export function readCode<Ast>(parser: Parser, grammar: Grammar<Ast>, tagStart: number, ending?: RegExp): Ast {
  const { text, source, offset: start } = parser;
  let end: number | undefined = guessEnd(text, start);
  let ast = end < 0 ? undefined : attempt(grammar, source, text.slice(start, end), start);
  if (ast === undefined) {
    end = findEnd(parser, grammar, start, ending) ?? refuse(parser, grammar, start, tagStart);
    ast = parseAt(grammar, source, text.slice(start, end), start);
  }
  parser.offset = end;
  return ast;
}

/** Reads an expression and its `}`. `example` shows the form, should the expression be missing. */
export function readExpression(parser: Parser, tagStart: number, example: string): Code {
  const first = skipComments(parser);
  if (parser.text[first] === "}") parser.fail(emptyExpression(example), { start: tagStart, end: first + 1 });
  const code = codeOf(parser, readCode(parser, expression, tagStart));
  parser.offset++;
  return code;
}

/** An expression whose whole extent is known. */
export function expressionAt(parser: Parser, { start, end }: Span): Code {
  return codeOf(parser, parseAt(expression, parser.source, parser.text.slice(start, end), start));
}

/** Parses the text that `transformBlock` returned in place of the source at `span`. */
export function syntheticExpression(parser: Parser, text: string, span: Span): Code {
  const ast = attempt(expression, parser.source, `${text}\n`, 0);
  if (ast) return { start: span.start, end: span.end, text: text.slice(ast.start!, ast.end!), ast, synthetic: true };
  const failure = firstFailure(expression, text)!;
  return parser.fail(
    explain(expression, text, failure, `transformBlock returned ${JSON.stringify(text)}.`).problem,
    span,
  );
}
