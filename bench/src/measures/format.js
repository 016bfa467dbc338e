import { tidosAndSvelte } from "../engines.js";
import { leadFigures } from "../figures.js";
import { race } from "../race.js";
import { profileFlags, startWorker } from "../worker.js";

const components = 500;

/**
 * @param {string} name
 * @param {string} engine
 * @param {"components" | "short" | "long"} workload
 * @param {import("../types.js").Options} options
 */
async function contender(name, engine, workload, options) {
  const worker = await startWorker(
    "format.js",
    [engine, workload],
    profileFlags(options, engine, `format-${workload}`),
  );
  return { name, time: (/** @type {number} */ count) => worker.call("time", count), close: worker.close };
}

/** @type {import("../types.js").Measure} */
export async function format(options) {
  const title = "Formatting with Prettier, warm";
  // As with a compiler, there is far more code to warm up than a template has.
  const rounds = { ...options, roundMs: options.roundMs * 5 };
  const engines = tidosAndSvelte(options.engines).map((name) => contender(name, name, "components", options));
  const each = await race(await Promise.all(engines), rounds);
  const medians = new Map([...each].map(([name, time]) => [name, time * components]));
  const timings = [{ label: `${components} components, from the time for one`, medians }];
  const figures = leadFigures(title, timings);
  if (!options.engines.includes("tidos")) return { title, timings, figures };

  const sizes = [contender("short", "tidos", "short", options), contender("long", "tidos", "long", options)];
  const [short = 0, long = 0] = (await race(await Promise.all(sizes), rounds)).values();
  figures.push({ measure: "Formatting ten times the source", value: `${(long / short).toFixed(2)}× the time` });
  return { title, timings, figures };
}
