// Where a diagnostic points, for CSS that may be a preprocessor's output.
import { TraceMap, traceSegment } from "@jridgewell/trace-mapping";
import type { Problem } from "../diagnostics/define.ts";
import type { Span } from "../nodes.ts";
import { SourceFile } from "../source-file.ts";
import type { CssBlock } from "./types.ts";

export class Origins {
  readonly #block: CssBlock;
  readonly #output: SourceFile;
  #map: TraceMap | undefined;

  constructor(block: CssBlock) {
    this.#block = block;
    this.#output = new SourceFile("", block.css);
  }

  /** The span of the block's file that gave a span of its CSS. Undefined for what came from another file, or from none. */
  spanOf({ start, end }: Span): Span | undefined {
    const { css, source, map } = this.#block;
    if (!map) return { start: this.#block.start + start, end: this.#block.start + end };
    const origin = this.#trace(start);
    if (origin?.filename !== source.filename) return undefined;
    // A map knows where a declaration starts. What follows is found from there, as far as it was only copied.
    const from = source.offsetAt(origin);
    const exact = skipCopied(css.slice(origin.mapped, start), source.text, from);
    const isCopied = exact !== undefined && source.text.startsWith(css.slice(start, end), exact);
    return isCopied ? { start: exact, end: exact + end - start } : { start: from, end: from };
  }

  fail(problem: Problem, offset: number): never {
    const { source, start } = this.#block;
    const span = this.spanOf({ start: offset, end: offset });
    if (span) source.fail(problem, span.start);
    const origin = this.#trace(offset);
    const place = origin ? `${origin.filename}:${origin.line + 1}` : "the preprocessor's output";
    return source.fail(
      { ...problem, message: `${problem.message} It is in ${place}: ${this.#excerpt(offset)}` },
      start,
    );
  }

  /** The origin of the last mapped place on the line, up to `offset`. `mapped` is that place's offset. */
  #trace(offset: number): { filename: string; line: number; column: number; mapped: number } | undefined {
    this.#map ??= new TraceMap(this.#block.map!);
    const { line, column } = this.#output.positionAt(offset);
    const segment = traceSegment(this.#map, line, column);
    if (!segment || segment.length === 1) return undefined;
    const filename = this.#map.sources[segment[1]]!;
    return { filename, line: segment[2], column: segment[3], mapped: offset - column + segment[0] };
  }

  #excerpt(offset: number): string {
    const { column } = this.#output.positionAt(offset);
    const text = this.#block.css.slice(offset - Math.min(column, 40), offset + 40);
    return text.split("\n")[0]!.trim();
  }
}

/** The offset after `copy`, if `text` has that at `offset`, whitespace aside. */
function skipCopied(copy: string, text: string, offset: number): number | undefined {
  const skipSpace = (): void => {
    while (/\s/.test(text[offset] ?? "")) offset++;
  };
  for (const character of copy.replace(/\s+/g, "").split("")) {
    skipSpace();
    if (text[offset++] !== character) return undefined;
  }
  skipSpace();
  return offset;
}
