import { entryOf } from "../engines.js";
import { race } from "../race.js";
import { startRenderers } from "../renderers.js";
import { startWorker } from "../worker.js";

/** @type {import("../types.js").Measure} */
export async function scale(options) {
  const title = "Ten times the rows";
  if (!options.engines.includes("tidos")) return { title, timings: [], verdicts: [] };

  const contenders = [];
  for (const name of ["table", "long-table"]) {
    for (const renderer of await startRenderers(["tidos"], name, "bytes", options)) {
      contenders.push({ ...renderer, name });
    }
  }
  const [short = 0, long = 0] = (await race(contenders, options)).values();

  // With this much room for new objects, nothing is collected during the render, so what it allocates is its peak.
  const flags = ["--expose-gc", "--min-semi-space-size=128", "--max-semi-space-size=128"];
  const worker = await startWorker("memory.js", [entryOf("tidos")], flags);
  const { allocated, output } = await worker.call("measure");
  await worker.close();

  return {
    title,
    timings: [
      { label: "1,000 rows", medians: new Map([["tidos", short]]) },
      { label: "10,000 rows", medians: new Map([["tidos", long]]) },
    ],
    verdicts: [
      atMost(`${title}, time`, long / short, 12, "the time"),
      atMost(`${title}, peak memory`, allocated / output, 4, "the output"),
    ],
  };
}

/**
 * @param {string} measure
 * @param {number} ratio
 * @param {number} most
 * @param {string} of
 */
function atMost(measure, ratio, most, of) {
  return { measure, target: `at most ${most}× ${of}`, figure: `${ratio.toFixed(2)}×`, met: ratio <= most };
}
