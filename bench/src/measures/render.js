import { closestEngines, enginesFor, inBench, tidosAndSvelte } from "../engines.js";
import { lead, leadFigures, times } from "../figures.js";
import { race } from "../race.js";
import { startRenderers } from "../renderers.js";
import { mainWorkloads } from "../workloads.js";

/** @import { Job, Measure, Options, Output, Timing } from "../types.js" */

/** @type {Measure} */
export async function bytes(options) {
  const timings = await timeWorkloads(options.engines, options.workloads, { output: "bytes" }, options);
  return { title: "To UTF-8 bytes, mixed data", timings, figures: leadFigures("To bytes, mixed data", timings) };
}

/** @type {Measure} */
export async function ascii(options) {
  const workloads = options.workloads.filter((name) => name !== "japanese");
  const timings = await timeWorkloads(options.engines, workloads, { output: "bytes", data: "ascii" }, options);
  return { title: "To UTF-8 bytes, ASCII data", timings, figures: leadFigures("To bytes, ASCII data", timings) };
}

/** @type {Measure} */
export async function node24(options) {
  const title = "To UTF-8 bytes on Node 24, mixed data";
  const node = inBench("node_modules/node/bin", process.platform === "win32" ? "node.exe" : "node");
  const timings = await timeWorkloads(
    closestEngines(options.engines),
    options.workloads,
    { output: "bytes", node },
    options,
  );
  return { title, timings, figures: rangeFigure(title, timings) };
}

/** @type {Measure} */
export async function string(options) {
  const title = "To a flat string";
  const timings = await timeWorkloads(
    closestEngines(options.engines),
    sampleOf(options),
    { output: "string" },
    options,
  );
  return { title, timings, figures: leadFigures(title, timings) };
}

/** @type {Measure} */
export async function document(options) {
  const title = "A whole document with scoped CSS and a head";
  const timings = [await timeAgainstSvelte("document", "bytes", options)];
  return { title, timings, figures: leadFigures(title, timings) };
}

/** @type {Measure} */
export async function fragment(options) {
  const title = "A 200-byte fragment";
  const timings = [
    await timeAgainstSvelte("fragment", "bytes", options),
    await timeAgainstSvelte("fragment", "string", options),
  ];
  return { title, timings, figures: leadFigures(title, timings) };
}

/** The workloads of `string` and `http`: those that were asked for, or else four of different kinds. @param {Options} options */
export function sampleOf({ workloads }) {
  return workloads.length < mainWorkloads.length ? workloads : ["search", "table", "widgets", "head"];
}

/**
 * @param {string[]} engines
 * @param {string[]} workloads
 * @param {Omit<Job, "workload">} job
 * @param {Options} options
 */
async function timeWorkloads(engines, workloads, job, options) {
  const timings = [];
  for (const workload of workloads) {
    const renderers = await startRenderers(enginesFor(engines, workload), { ...job, workload }, options);
    timings.push({ label: workload, medians: await race(renderers, options) });
  }
  return timings;
}

/**
 * @param {string} workload
 * @param {Output} output
 * @param {Options} options
 */
async function timeAgainstSvelte(workload, output, options) {
  const renderers = await startRenderers(tidosAndSvelte(options.engines), { workload, output }, options);
  return { label: output === "bytes" ? "to bytes" : "to a string", medians: await race(renderers, options) };
}

/**
 * @param {string} measure
 * @param {Timing[]} timings
 */
function rangeFigure(measure, timings) {
  const ratios = timings.flatMap((timing) => lead(timing)?.ratio ?? []);
  const value = `${times(Math.min(...ratios))} to ${times(Math.max(...ratios))} the fastest peer`;
  return ratios.length > 0 ? [{ measure, value }] : [];
}
