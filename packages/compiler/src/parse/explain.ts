// Turns a Babel error into a diagnostic, with hints for JSX and `0..n`.
import { codePoint } from "../diagnostics/code-point.ts";
import type { Problem } from "../diagnostics/define.ts";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { jsxInExpression, rangeSyntax } from "../diagnostics/habits.ts";
import { invalidTypeScript } from "../diagnostics/script.ts";
import { htmlElements } from "../html/names.ts";
import type { SourceFile } from "../source-file.ts";
import { attempt, type Failure, firstFailure, type Grammar } from "./babel.ts";

/** A problem at an offset in the text that was parsed. */
export interface Explanation {
  problem: Problem;
  offset: number;
}

const tagAsOperand =
  /((?:^|=>|&&|\|\||\breturn|[?:(,=[{])\s*)<(?=([\p{L}][\p{L}\d.:-]*)?(>|\s*\/>|\s+(?!extends\b)[\p{L}{>]))/gu;
const comments = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
/** Replaces a `<` that may start JSX. It is a syntax error in code, and changes nothing in a string or a comment. */
const mask = "¤";

/**
 * The offset of the JSX tag that caused a failure, if one did. Babel reads `<b>` as a type assertion and fails only
 * later, so the text is parsed again with each possible tag masked, which makes it fail at the first real one.
 */
function jsxOffset(grammar: Grammar<unknown>, text: string, failure: Failure): number | undefined {
  if (!text.slice(0, failure.offset + 1).includes("<")) return undefined;
  const closed = new Set(text.match(/(?<=<\/)[^\s<>]*(?=>)/g));
  // What looks like a comment may be part of a string, so tags are sought both with and without those.
  const uncommented = text.replace(comments, (comment) => " ".repeat(comment.length));
  const tags = new Set<number>();
  for (const match of [...text.matchAll(tagAsOperand), ...uncommented.matchAll(tagAsOperand)]) {
    const [, before, name = "", next] = match;
    if (next !== ">" || htmlElements.has(name) || closed.has(name)) tags.add(match.index + before!.length);
  }
  const masked = text.replace(/</g, (bracket, offset: number) => (tags.has(offset) ? mask : bracket));
  const offset = firstFailure(grammar, masked)?.offset ?? Infinity;
  return offset <= failure.offset && masked[offset] !== text[offset] ? offset : undefined;
}

/** The offset of the `..` in a range such as `0..n`. Babel fails at its second dot, or just after it. */
function rangeOffset(text: string, { offset }: Failure): number | undefined {
  const end = text[offset] === "." ? offset + 1 : text.slice(0, offset).trimEnd().length;
  return end > 2 && /^[^.]\.\.(?![./])/.test(text.slice(end - 3, end + 1)) ? end - 2 : undefined;
}

export function explain(grammar: Grammar<unknown>, text: string, failure: Failure, advice?: string): Explanation {
  if (failure.reasonCode === "TooDeep") return { problem: nestingTooDeep(), offset: 0 };
  const jsx = jsxOffset(grammar, text, failure);
  if (jsx !== undefined) return { problem: jsxInExpression(), offset: jsx };
  const range = rangeOffset(text, failure);
  if (range !== undefined) return { problem: rangeSyntax(), offset: range };
  return { problem: invalidTypeScript(failure.reason.replace(/\p{C}/gu, codePoint), advice), offset: failure.offset };
}

/** The tree of `text`, which stands at `start`, or an error at its place. */
export function parseAt<Ast>(grammar: Grammar<Ast>, source: SourceFile, text: string, start: number): Ast {
  const ast = attempt(grammar, source, text, start);
  if (ast !== undefined) return ast;
  const failure = firstFailure(grammar, text) ?? { offset: 0, reason: "Unexpected token", reasonCode: undefined };
  const { problem, offset } = explain(grammar, text, failure);
  return source.fail(problem, start + offset);
}
