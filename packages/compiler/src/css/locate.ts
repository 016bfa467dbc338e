import type { Problem } from "../diagnostics/define.ts";
import type { CssBlock } from "./types.ts";

/** Throws `problem` at the position in the source file that `offset` in the block's CSS came from. */
export function failAt(block: CssBlock, problem: Problem, offset: number): never {
  const position = sourceOffset(block, offset);
  if (position !== undefined) block.source.fail(problem, position);
  const message = `${problem.message} It is in the preprocessor's output: ${excerptAt(block.css, offset)}`;
  return block.source.fail({ ...problem, message }, block.start);
}

/** Maps an offset in the block's CSS to one in the source file. Undefined if a preprocessor generated that line. */
export function sourceOffset({ css, source, start, processed }: CssBlock, offset: number): number | undefined {
  if (!processed || source.text.startsWith(css.slice(0, offset + 1), start)) return start + offset;
  // There is no source map, but a preprocessor copies most lines unchanged, so search the source for this one.
  const { line, lineStart } = lineAt(css, offset);
  const found = source.text.indexOf(line.trim(), start);
  const indent = line.length - line.trimStart().length;
  return found < 0 ? undefined : found + offset - lineStart - indent;
}

function excerptAt(css: string, offset: number): string {
  const { line, lineStart } = lineAt(css, offset);
  const column = offset - lineStart;
  return line.slice(Math.max(0, column - 40), column + 40).trim();
}

function lineAt(css: string, offset: number): { line: string; lineStart: number } {
  const lineStart = css.lastIndexOf("\n", offset - 1) + 1;
  const lineEnd = css.indexOf("\n", offset);
  return { line: css.slice(lineStart, lineEnd < 0 ? undefined : lineEnd), lineStart };
}
