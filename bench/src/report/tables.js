import { engines, titleOf } from "../engines.js";
import { times } from "../figures.js";

/** @import { Result, Timing } from "../types.js" */

/** @param {Result[]} results */
export function figureTable(results) {
  const rows = results.flatMap(({ figures }) => figures).map(({ measure, value }) => [measure, value]);
  return rows.length > 0 ? markdownTable([["Measure", "tidos"], ...rows]) : "";
}

/** A table for each measure, with a row for each timing and a column for each engine. @param {Result[]} results */
export function timingTables(results) {
  const tables = results.flatMap(({ title, timings }) => {
    const timed = new Set(timings.flatMap(({ medians }) => [...medians.keys()]));
    const names = [...new Set([...Object.keys(engines), ...timed])].filter((name) => timed.has(name));
    const rows = timings.map((timing) => [timing.label, ...names.map((name) => cell(timing, name))]);
    return names.length > 0 ? `### ${title}\n\n${markdownTable([["", ...names.map(titleOf)], ...rows])}` : [];
  });
  return tables.join("\n\n");
}

/**
 * A peer's figure is followed by how many times as long it took as tidos.
 * @param {Timing} timing
 * @param {string} name
 */
function cell({ medians }, name) {
  const time = medians.get(name);
  const own = medians.get("tidos");
  if (time === undefined) return "";
  const figure = duration(time);
  return own === undefined || name === "tidos" ? figure : `${figure} (${times(time / own)})`;
}

/** @param {number} milliseconds */
export function duration(milliseconds) {
  const digits = (/** @type {number} */ value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
  if (milliseconds >= 1000) return `${digits(milliseconds / 1000)} s`;
  return milliseconds >= 1 ? `${digits(milliseconds)} ms` : `${digits(milliseconds * 1000)} µs`;
}

/** Padded, so that it also reads well in a terminal. @param {string[][]} table */
export function markdownTable([header = [], ...rows]) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column]?.length ?? 0)));
  return [header, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}
