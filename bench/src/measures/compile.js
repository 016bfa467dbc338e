import { tidosAndSvelte } from "../engines.js";
import { leadFigures } from "../figures.js";
import { race } from "../race.js";
import { profileFlags, startWorker } from "../worker.js";

const variants = { plain: "without type annotations", annotated: "with type annotations" };

/** @type {import("../types.js").Measure} */
export async function compile(options) {
  const title = "Compiling one component, warm";
  const timings = [];
  for (const [variant, label] of Object.entries(variants)) {
    const contenders = tidosAndSvelte(options.engines).map(async (name) => {
      const worker = await startWorker(
        "compile.js",
        [name, variant],
        profileFlags(options, name, `compile-${variant}`),
      );
      return { name, time: (/** @type {number} */ count) => worker.call("time", count), close: worker.close };
    });
    // A compiler has far more code to warm up than a template has.
    const medians = await race(await Promise.all(contenders), { ...options, roundMs: options.roundMs * 5 });
    timings.push({ label, medians });
  }
  return { title, timings, figures: leadFigures(title, timings) };
}
