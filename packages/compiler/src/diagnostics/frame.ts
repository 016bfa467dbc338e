const linesBefore = 2;
const linesAfter = 1;
const width = 120;

/** Shows the lines around a place, with carets under it. `line` and `column` count from 0. */
export function codeFrame(
  lineAt: (line: number) => string | undefined,
  line: number,
  column: number,
  length: number,
): string {
  // A minified file is one long line, of which only the part around the place helps.
  const left = column < width - 20 ? 0 : column - width / 2;
  const gutter = String(line + linesAfter + 1).length;
  const rows: string[] = [];
  for (let index = Math.max(0, line - linesBefore); index <= line + linesAfter; index++) {
    const text = lineAt(index)?.slice(left, left + width);
    if (text === undefined) break;
    rows.push(`${index === line ? ">" : " "} ${String(index + 1).padStart(gutter)} | ${text}`.trimEnd());
    if (index !== line) continue;
    const indent = text.slice(0, column - left).replace(/[^\t]/g, " ");
    const carets = "^".repeat(Math.max(1, Math.min(length, text.length - indent.length)));
    rows.push(`  ${" ".repeat(gutter)} | ${indent}${carets}`);
  }
  return rows.join("\n").replace(/[\0-\b\v-\x1f\x7f]/g, "\ufffd");
}
