import { parse, parseExpression, type ParserOptions } from "@babel/parser";
import type * as babel from "@babel/types";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { type Position, SourceFile } from "../source-file.ts";
import { parseWithExtensions } from "./extensions.ts";
import { hasLongChain } from "./long-chain.ts";
import { metered, meteredIfAmbiguous } from "./metered-text.ts";

/** Parses a piece of text as one kind of TypeScript. */
export type Grammar<Ast> = (text: string, options: ParserOptions) => Ast;

const plugins: ParserOptions["plugins"] = ["typescript"];

/** Built as one object literal, so that V8 sees one hidden class. With a spread copy, Babel is several times slower. */
function optionsFor(grammar: Grammar<unknown>, start: number, { line, column }: Position): ParserOptions {
  return {
    sourceType: "module",
    plugins,
    attachComment: false,
    createParenthesizedExpressions: true,
    allowReturnOutsideFunction: grammar === statements,
    // `export { Row }` may name a snippet, so the analysis checks it.
    allowUndeclaredExports: grammar === statements,
    startIndex: start,
    startLine: line + 1,
    startColumn: column,
  };
}

/** Refuses text that ends inside a `//` comment, as in `{a // b}`, where the `}` is a part of the comment. */
function refuseOpenComment<Ast extends { comments?: babel.Comment[] | null }>(
  ast: Ast,
  text: string,
  options: ParserOptions,
): Ast {
  const last = ast.comments?.at(-1);
  if (last?.type === "CommentLine" && last.end === (options.startIndex ?? 0) + text.length) {
    throw Object.assign(new SyntaxError("A // comment hides the closing brace"), {
      pos: text.length,
      reasonCode: "OpenComment",
    });
  }
  return ast;
}

export const expression: Grammar<babel.Expression> = (text, options) =>
  refuseOpenComment(parseWithExtensions(parseExpression, text, options), text, options);

export const statements: Grammar<babel.Program> = (text, options) => {
  const { program } = refuseOpenComment(parseWithExtensions(parse, text, options), text, options);
  // For `namespace` before a reserved word, Babel reports no error, and puts `undefined` among the statements.
  const gap = program.body.findIndex((statement) => !statement);
  if (gap < 0) return program;
  const before = program.body[gap - 1]?.end ?? 0;
  throw Object.assign(new SyntaxError("Unexpected token"), { pos: before + text.slice(before).search(/\S/) });
};

/** Throws as a full stack would. A module that only holds templates has no such limit: its code is not ours to judge. */
function refuseLongChain(grammar: Grammar<unknown>, text: string): void {
  if ((grammar === expression || grammar === statements) && hasLongChain(text))
    throw new RangeError("Too long a chain");
}

/** The tree of `text`, with offsets as if it stood at `start`, or `undefined` if it is not valid. */
export function attempt<Ast>(grammar: Grammar<Ast>, source: SourceFile, text: string, start: number): Ast | undefined {
  try {
    refuseLongChain(grammar, text);
    return grammar(meteredIfAmbiguous(text), optionsFor(grammar, start, source.positionAt(start)));
  } catch (error) {
    if (error instanceof RangeError) source.fail(nestingTooDeep(), start);
    return undefined;
  }
}

export interface Failure {
  /** In the text that was parsed. */
  offset: number;
  reason: string;
  reasonCode: string | undefined;
}

type BabelError = Error & { pos?: number; loc?: { line: number; column: number }; reasonCode?: string };

/** Replacements for Babel's messages that mention its own API or plugins, by reason code. */
const reasons: ReadonlyMap<string | undefined, string> = new Map([
  ["ParseExpressionExpectsEOF", 'Expected "}" after the expression'],
  ["ParseExpressionEmptyInput", "Expected an expression"],
  ["MissingPlugin", "This syntax is not supported here"],
  ["MissingOneOfPlugins", "This syntax is not supported here"],
]);

/** Where `text` stops being valid. It is parsed from offset 0, as some of Babel's errors ignore `startIndex`. */
export function firstFailure(grammar: Grammar<unknown>, text: string): Failure | undefined {
  try {
    refuseLongChain(grammar, text);
    grammar(metered(text), optionsFor(grammar, 0, { line: 0, column: 0 }));
    return undefined;
  } catch (error) {
    if (error instanceof RangeError) return { offset: 0, reason: error.message, reasonCode: "TooDeep" };
    const { pos = 0, loc, message, reasonCode } = error as BabelError;
    const reason = reasons.get(reasonCode) ?? message.replace(/\.? \(\d+:\d+\)$/, "");
    // An error that is thrown during lookahead has a line and a column, but no offset.
    const offset = loc && Number.isNaN(pos) ? new SourceFile("", text).offsetAt({ ...loc, line: loc.line - 1 }) : pos;
    return { offset, reason, reasonCode };
  }
}
