import { entryOf } from "../engines.js";
import { race } from "../race.js";
import { startRenderers } from "../renderers.js";
import { startWorker } from "../worker.js";

/** Each has a workload of its name, and one with `long-` before it that has ten times as many. */
const pages = [
  { workload: "table", things: "rows", count: 1000 },
  { workload: "blocks", things: "streamed blocks", count: 100 },
  { workload: "rows", things: "streamed rows", count: 100 },
  { workload: "awaiting", things: "async components", count: 100 },
  { workload: "entries", things: "head entries", count: 100 },
  { workload: "shadows", things: "shadow roots", count: 100 },
  { workload: "classes", things: "classes of the body", count: 100 },
  { workload: "folded", things: "`js` results, each in the next", count: 100 },
];

/** @type {import("../types.js").Measure} */
export async function scale(options) {
  /** @type {import("../types.js").Result} */
  const result = { title: "Ten times as many", timings: [], figures: [] };
  if (!options.engines.includes("tidos")) return result;

  for (const { workload, things, count } of pages) {
    const [short = 0, long = 0] = await timeShortAndLong(workload, options);
    result.timings.push(
      { label: `${count.toLocaleString("en")} ${things}`, medians: new Map([["tidos", short]]) },
      { label: `${(count * 10).toLocaleString("en")} ${things}`, medians: new Map([["tidos", long]]) },
    );
    result.figures.push({ measure: `Ten times the ${things}`, value: `${(long / short).toFixed(2)}× the time` });
  }

  // With this much room for new objects, nothing is collected during the render, so what it allocates is its peak.
  const flags = ["--expose-gc", "--min-semi-space-size=128", "--max-semi-space-size=128"];
  const worker = await startWorker("memory.js", [entryOf("tidos")], flags);
  const { allocated, output } = await worker.call("measure");
  await worker.close();
  result.figures.push({
    measure: "Peak memory for 10,000 rows",
    value: `${(allocated / output).toFixed(2)}× the output`,
  });
  return result;
}

/**
 * @param {string} workload
 * @param {import("../types.js").Options} options
 */
async function timeShortAndLong(workload, options) {
  const contenders = [];
  const lengths = [];
  for (const name of [workload, `long-${workload}`]) {
    for (const renderer of await startRenderers(["tidos"], { workload: name, output: "bytes" }, options)) {
      contenders.push({ ...renderer, name });
      lengths.push((await renderer.call("sample", 0)).length);
    }
  }
  // A streamed page also holds a script of a fixed size.
  if (lengths[1] < 7 * lengths[0]) throw new Error(`The long ${workload} page is not about ten times the short one.`);
  return (await race(contenders, options)).values();
}
