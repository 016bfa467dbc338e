import type { Problem } from "../diagnostics/define.ts";
import type { CssBlock } from "./types.ts";

/** Throws `problem` at the place in the file that `offset` in the block's CSS came from. */
export function failAt({ css, source, start, processed }: CssBlock, problem: Problem, offset: number): never {
  if (!processed) source.fail(problem, start + offset);
  // A preprocessor leaves most lines as they were, so the line's text is the best clue to where it stood.
  const lineStart = css.lastIndexOf("\n", offset - 1) + 1;
  const lineEnd = css.indexOf("\n", offset);
  if (source.text.startsWith(css.slice(0, offset + 1), start)) source.fail(problem, start + offset);
  const line = css.slice(lineStart, lineEnd < 0 ? undefined : lineEnd);
  const found = source.text.indexOf(line.trim(), start);
  const indent = line.length - line.trimStart().length;
  if (found >= 0) source.fail(problem, found + offset - lineStart - indent);
  const excerpt = css.slice(Math.max(lineStart, offset - 40), Math.min(lineStart + line.length, offset + 40)).trim();
  return source.fail(
    { ...problem, message: `${problem.message} It is in the preprocessor's output: ${excerpt}` },
    start,
  );
}
