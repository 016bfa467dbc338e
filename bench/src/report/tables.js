import { titleOf } from "../engines.js";

/** @import { Result } from "../types.js" */

/** Each target beside its figure. @param {Result[]} results */
export function targetTable(results) {
  const rows = results
    .flatMap(({ verdicts }) => verdicts)
    .map(({ measure, target, figure, met }) => [measure, target, figure, met ? "met" : "**missed**"]);
  return rows.length > 0 ? markdownTable([["Measure", "Target", "Measured", "Result"], ...rows]) : "";
}

/** A table for each measure, with a row for each engine. @param {Result[]} results */
export function timingTables(results) {
  const tables = results.flatMap(({ title, timings, asRate }) => {
    const engines = [...(timings[0]?.medians.keys() ?? [])];
    const format = asRate ? rate : duration;
    const rows = engines.map((name) => [
      titleOf(name),
      ...timings.map(({ medians }) => format(medians.get(name) ?? 0)),
    ]);
    const header = ["Engine", ...timings.map(({ label }) => label)];
    return rows.length > 0 ? `### ${title}\n\n${markdownTable([header, ...rows])}` : [];
  });
  return tables.join("\n\n");
}

/** @param {number} milliseconds */
export function duration(milliseconds) {
  const digits = (/** @type {number} */ value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
  if (milliseconds >= 1000) return `${digits(milliseconds / 1000)} s`;
  return milliseconds >= 1 ? `${digits(milliseconds)} ms` : `${digits(milliseconds * 1000)} µs`;
}

/** @param {number} milliseconds */
function rate(milliseconds) {
  return Math.round(1000 / milliseconds).toLocaleString("en");
}

/** Padded, so that it also reads well in a terminal. @param {string[][]} table */
function markdownTable([header = [], ...rows]) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column]?.length ?? 0)));
  return [header, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}
