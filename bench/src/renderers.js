import { hash } from "node:crypto";
import { assertSameDom, describeDom } from "./dom.js";
import { entryOf, titleOf } from "./engines.js";
import { profileFlags, startWorker } from "./worker.js";
import { referenceOf } from "./workloads.js";

/** @import { Job, Options } from "./types.js" */

const checkedDataSets = [0, 21, 39];

/** @type {Map<string, string[][]>} */
const references = new Map();
/** Several measures see the same output, and parsing it is slow. */
const passed = new Set();

/**
 * Starts a process for each engine, and checks its DOM before anything is timed.
 * @param {string[]} engines
 * @param {Job} job
 * @param {Options} options
 */
export async function startRenderers(engines, { workload, output, data = "mixed", node }, options) {
  const expected = await referenceFor(workload, data);
  const starting = engines.map(async (name) => {
    const flags = profileFlags(options, name, `${workload}-${output}`);
    const worker = await startWorker("render.js", [entryOf(name), workload, output, data], flags, node);
    for (const [index, html] of (expected ? await samplesOf(worker) : []).entries()) {
      const key = `${workload} ${data} ${index} ${hash("sha256", html)}`;
      if (!passed.has(key))
        assertSameDom(describeDom(html), expected?.[index] ?? [], `On ${workload}, ${titleOf(name)}`);
      passed.add(key);
    }
    return { ...worker, name, time: (/** @type {number} */ count) => worker.call("time", count) };
  });
  return Promise.all(starting);
}

/**
 * A peer's DOM is the standard, also in a run that times tidos alone.
 * @param {string} workload
 * @param {string} data
 */
async function referenceFor(workload, data) {
  const peer = referenceOf(workload);
  let doms = references.get(`${workload} ${data}`);
  if (peer && !doms) {
    const worker = await startWorker("render.js", [entryOf(peer), workload, "string", data]);
    doms = (await samplesOf(worker)).map(describeDom);
    await worker.close();
    references.set(`${workload} ${data}`, doms);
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
