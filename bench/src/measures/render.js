import { tidosAndSvelte } from "../engines.js";
import { race } from "../race.js";
import { startRenderers } from "../renderers.js";
import { judgeLead, lead, times } from "../verdicts.js";

/** @import { Measure, Options, Output } from "../types.js" */

/** @type {Measure} */
export async function bytes(options) {
  const timings = await timeWorkloads("bytes", options);
  const verdicts = timings.flatMap((timing) =>
    judgeLead(`To UTF-8 bytes, ${timing.label}`, timing, timing.label === "article" ? 1 : 1.5, "the fastest peer"),
  );
  const ratios = timings.filter(({ label }) => label !== "article").flatMap((timing) => lead(timing)?.ratio ?? []);
  if (ratios.length === 3) {
    const mean = Math.cbrt(ratios.reduce((product, ratio) => product * ratio));
    const measure = "Geometric mean of search, table and tree";
    verdicts.splice(3, 0, { measure, target: "2× the fastest peers", figure: times(mean), met: mean >= 2 });
  }
  return { title: "Render to UTF-8 bytes", timings, verdicts };
}

/** @type {Measure} */
export async function string(options) {
  const timings = await timeWorkloads("string", options);
  const verdicts = timings.flatMap((timing) =>
    judgeLead(`To a flat string, ${timing.label}`, timing, 1, "the fastest peer"),
  );
  return { title: "Render to a flat string", timings, verdicts };
}

/** @type {Measure} */
export async function document(options) {
  const title = "A whole document with scoped CSS and a head";
  const timing = await timeAgainstSvelte("document", "bytes", options);
  return { title, timings: [timing], verdicts: judgeLead(title, timing, 2, "Svelte") };
}

/** @type {Measure} */
export async function fragment(options) {
  const title = "A 200-byte fragment";
  const timings = [
    await timeAgainstSvelte("fragment", "bytes", options),
    await timeAgainstSvelte("fragment", "string", options),
  ];
  const verdicts = timings.flatMap((timing) => judgeLead(`${title}, ${timing.label}`, timing, 1, "Svelte"));
  return { title, timings, verdicts };
}

/**
 * @param {Output} output
 * @param {Options} options
 */
async function timeWorkloads(output, options) {
  const timings = [];
  for (const label of options.workloads) {
    timings.push({
      label,
      medians: await race(await startRenderers(options.engines, label, output, options), options),
    });
  }
  return timings;
}

/**
 * @param {string} workload
 * @param {Output} output
 * @param {Options} options
 */
async function timeAgainstSvelte(workload, output, options) {
  const renderers = await startRenderers(tidosAndSvelte(options.engines), workload, output, options);
  return { label: output === "bytes" ? "to bytes" : "to a string", medians: await race(renderers, options) };
}
