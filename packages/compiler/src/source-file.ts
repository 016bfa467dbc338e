import { CompileError, type Diagnostic } from "./diagnostics/compile-error.ts";
import type { Problem } from "./diagnostics/define.ts";
import { codeFrame } from "./diagnostics/frame.ts";
import type { Span } from "./nodes.ts";

/** A line and a column, both counted from 0. */
export interface Position {
  line: number;
  column: number;
}

/** A file's text, which turns offsets into lines and columns, and problems into diagnostics. */
export class SourceFile {
  readonly filename: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(filename: string, text: string) {
    this.filename = filename;
    this.text = text;
  }

  get lineStarts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [this.text.startsWith("\ufeff") ? 1 : 0];
      const lineEnd = /\r\n?|\n/g;
      while (lineEnd.test(this.text)) this.#lineStarts.push(lineEnd.lastIndex);
    }
    return this.#lineStarts;
  }

  positionAt(offset: number): Position {
    const line = Math.max(0, lastAtOrBefore(this.lineStarts, offset));
    return { line, column: Math.max(0, offset - this.lineStarts[line]!) };
  }

  /** The line at `offset`, counted from 1, for messages such as "It starts on line 3". */
  lineNumberAt(offset: number): number {
    return this.positionAt(offset).line + 1;
  }

  offsetAt({ line, column }: Position): number {
    return Math.min(this.text.length, (this.lineStarts[line] ?? this.text.length) + column);
  }

  diagnose(problem: Problem, place: Span | number): Diagnostic {
    const { start, end } = typeof place === "number" ? { start: place, end: place } : place;
    const { line, column } = this.positionAt(start);
    const frame = codeFrame((index) => this.#lineAt(index), line, column, end - start);
    return {
      code: problem.code,
      message: problem.message,
      filename: this.filename,
      line: line + 1,
      column: column + 1,
      frame,
      span: { start, end },
      ...(problem.fix && { fix: problem.fix }),
    };
  }

  fail(problem: Problem, place: Span | number): never {
    throw new CompileError(this.diagnose(problem, place));
  }

  #lineAt(line: number): string | undefined {
    const start = this.lineStarts[line];
    if (start === undefined) return undefined;
    let end = this.lineStarts[line + 1] ?? this.text.length;
    while (end > start && "\r\n".includes(this.text[end - 1]!)) end--;
    return this.text.slice(start, end);
  }
}

/** The index of the last of the ascending `offsets` that is not past `offset`, or -1. */
export function lastAtOrBefore(offsets: readonly number[], offset: number): number {
  let low = -1;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
