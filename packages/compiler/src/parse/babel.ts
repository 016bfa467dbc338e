import { parse, parseExpression, type ParserOptions } from "@babel/parser";
import type * as babel from "@babel/types";
import type { Problem } from "../diagnostics/define.ts";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { jsxInExpression, rangeSyntax } from "../diagnostics/habits.ts";
import { invalidTypeScript } from "../diagnostics/script.ts";
import { maxDepth } from "../limits.ts";
import type { SourceFile } from "../source-file.ts";

/** Parses a piece of text as one kind of TypeScript. */
export type Grammar<Ast> = (text: string, options: ParserOptions) => Ast;

export const baseOptions: ParserOptions = {
  sourceType: "module",
  plugins: ["typescript"],
  attachComment: false,
  createParenthesizedExpressions: true,
};

/** A line comment at the very end has swallowed the `}` that was taken for the end. */
function refuseOpenComment<Ast extends { comments?: babel.Comment[] | null }>(
  ast: Ast,
  text: string,
  options: ParserOptions,
): Ast {
  const last = ast.comments?.at(-1);
  if (last?.type === "CommentLine" && last.end === (options.startIndex ?? 0) + text.length) {
    throw Object.assign(new SyntaxError("A // comment hides the closing brace"), { pos: text.length });
  }
  return ast;
}

export const expression: Grammar<babel.Expression> = (text, options) =>
  refuseOpenComment(parseExpression(text, options), text, options);

export const statements: Grammar<babel.Program> = (text, options) =>
  refuseOpenComment(parse(text, { ...options, allowReturnOutsideFunction: true }), text, options).program;

/** The tree of `text`, with offsets as if it stood at `start`, or `undefined` if it is not valid. */
export function attempt<Ast>(grammar: Grammar<Ast>, source: SourceFile, text: string, start: number): Ast | undefined {
  const { line, column } = source.positionAt(start);
  try {
    return grammar(text, { ...baseOptions, startIndex: start, startLine: line + 1, startColumn: column });
  } catch (error) {
    if (error instanceof RangeError) source.fail(nestingTooDeep(maxDepth), start);
    return undefined;
  }
}

export interface Failure {
  /** In the text that was parsed. */
  offset: number;
  reason: string;
  reasonCode: string | undefined;
}

/** Where `text` stops being valid. It is parsed from offset 0, as some of Babel's errors ignore `startIndex`. */
export function firstFailure(
  grammar: Grammar<unknown>,
  text: string,
  options: ParserOptions = baseOptions,
): Failure | undefined {
  try {
    grammar(text, options);
    return undefined;
  } catch (error) {
    const { pos, message, reasonCode } = error as Error & { pos?: number; reasonCode?: string };
    const reason = reasonCode === "ParseExpressionExpectsEOF" ? 'Expected "}" after the expression' : message;
    return { offset: pos ?? 0, reason: reason.replace(/\.? \(\d+:\d+\)$/, ""), reasonCode };
  }
}

function holdsJsx(grammar: Grammar<unknown>, text: string, failure: Failure): boolean {
  if (!/<[\p{L}>]/u.test(text.slice(0, failure.offset + 2))) return false;
  const withJsx = firstFailure(grammar, text, { ...baseOptions, plugins: ["typescript", "jsx"] });
  if (!withJsx) return true;
  // Read as a type assertion, a tag lets a "/" start a regular expression, and that may carry the error further.
  return withJsx.offset > failure.offset || (withJsx.offset !== failure.offset && text[withJsx.offset] === "}");
}

/** Words a failure, and knows the habits that lead to one. */
export function explain(grammar: Grammar<unknown>, text: string, failure: Failure, advice?: string): Problem {
  const around = text.slice(Math.max(0, failure.offset - 3), failure.offset + 3);
  if (/(?<!\.)\.\.(?!\.)/.test(around)) return rangeSyntax();
  return holdsJsx(grammar, text, failure) ? jsxInExpression() : invalidTypeScript(failure.reason, advice);
}

/** The tree of `text`, which stands at `start`, or an error at its place. */
export function parseAt<Ast>(grammar: Grammar<Ast>, source: SourceFile, text: string, start: number): Ast {
  const ast = attempt(grammar, source, text, start);
  if (ast !== undefined) return ast;
  const failure = firstFailure(grammar, text) ?? { offset: 0, reason: "Unexpected token", reasonCode: undefined };
  return source.fail(explain(grammar, text, failure), start + failure.offset);
}
