import { tidosAndSvelte } from "../engines.js";
import { race } from "../race.js";
import { judgeLead } from "../verdicts.js";
import { profileFlags, startWorker } from "../worker.js";

/** @type {import("../types.js").Measure} */
export async function compile(options) {
  const title = "Compiling one component, warm";
  const contenders = tidosAndSvelte(options.engines).map(async (name) => {
    const worker = await startWorker("compile.js", [name], profileFlags(options, name, "compile"));
    return { name, time: (/** @type {number} */ count) => worker.call("time", count), close: worker.close };
  });
  // A compiler has far more code to warm up than a template has.
  const medians = await race(await Promise.all(contenders), { ...options, roundMs: options.roundMs * 4 });
  const timing = { label: "one component", medians };
  return { title, timings: [timing], verdicts: judgeLead(title, timing, 4, "Svelte") };
}
