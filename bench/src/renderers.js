import { hash } from "node:crypto";
import { assertSameDom, describeDom } from "./dom.js";
import { entryOf, titleOf } from "./engines.js";
import { profileFlags, startWorker } from "./worker.js";

const checkedDataSets = [0, 10, 20, 30, 39];

/** @type {Map<string, string[][]>} */
const references = new Map();
/** Several measures see the same output, and parsing it is slow. */
const passed = new Set();

/**
 * Starts a process for each engine, and checks its DOM before anything is timed.
 * @param {string[]} engines
 * @param {string} workload
 * @param {import("./types.js").Output} output
 * @param {import("./types.js").Options} options
 */
export async function startRenderers(engines, workload, output, options) {
  const expected = await referenceFor(workload);
  const starting = engines.map(async (name) => {
    const flags = profileFlags(options, name, `${workload}-${output}`);
    const worker = await startWorker("render.js", [entryOf(name), workload, output], flags);
    for (const [index, html] of (await samplesOf(worker)).entries()) {
      const key = `${workload} ${index} ${hash("sha256", html)}`;
      if (!passed.has(key)) assertSameDom(describeDom(html), expected[index] ?? [], `On ${workload}, ${titleOf(name)}`);
      passed.add(key);
    }
    return { ...worker, name, time: (/** @type {number} */ count) => worker.call("time", count) };
  });
  return Promise.all(starting);
}

/** A peer's DOM is the standard, also in a run that times tidos alone. @param {string} workload */
async function referenceFor(workload) {
  let doms = references.get(workload);
  if (!doms) {
    const peer = workload === "document" || workload === "fragment" ? "svelte" : "pug";
    const worker = await startWorker("render.js", [entryOf(peer), workload, "string"]);
    doms = (await samplesOf(worker)).map(describeDom);
    await worker.close();
    references.set(workload, doms);
  }
  return doms;
}

/** @param {Awaited<ReturnType<typeof startWorker>>} worker */
async function samplesOf(worker) {
  /** @type {string[]} */
  const samples = [];
  for (const index of checkedDataSets) samples.push(await worker.call("sample", index));
  return samples;
}
