import { hash } from "node:crypto";
import { assertSameDom, describeDom } from "./dom.js";
import { entryOf, titleOf } from "./engines.js";
import { profileFlags, startWorker } from "./worker.js";
import { referenceOf } from "./workloads.js";

/** @import { Data, Job, Options } from "./types.js" */

const checkedDataSets = [0, 21, 39];

/** @type {Map<string, Promise<string[][]>>} */
const references = new Map();
/** Several measures see the same output, and parsing it is slow. */
const passed = new Set();

/**
 * @param {string[]} engines
 * @param {Job} job
 * @param {Options} options
 */
export function startRenderers(engines, job, options) {
  return Promise.all(engines.map((name) => startRenderer(name, entryOf(name), job, options)));
}

/**
 * Starts a process for an engine, and checks its DOM before anything is timed.
 * @param {string} name
 * @param {string} entry
 * @param {Job} job
 * @param {Options} options
 */
export async function startRenderer(name, entry, { workload, output, data = "mixed", node }, options) {
  const flags = profileFlags(options, name, `${workload}-${output}`);
  const worker = await startWorker("render.js", [entry, workload, output, data], flags, node);
  await checkDom(name, workload, data, (index) => worker.call("sample", index));
  return { ...worker, name, time: (/** @type {number} */ count) => worker.call("time", count) };
}

/**
 * A peer's DOM is the standard, also in a run that times tidos alone.
 * @param {string} name
 * @param {string} workload
 * @param {Data} data
 * @param {(dataSet: number) => Promise<string>} render
 */
export async function checkDom(name, workload, data, render) {
  const peer = referenceOf(workload);
  if (!peer) return;
  const reference = references.get(`${workload} ${data}`) ?? domsOf(peer, workload, data);
  references.set(`${workload} ${data}`, reference);
  for (const [index, expected] of (await reference).entries()) {
    const html = await render(checkedDataSets[index] ?? 0);
    const key = `${workload} ${data} ${index} ${hash("sha256", html)}`;
    if (!passed.has(key)) assertSameDom(describeDom(html), expected, `On ${workload}, ${titleOf(name)}`);
    passed.add(key);
  }
}

/**
 * @param {string} engine
 * @param {string} workload
 * @param {Data} data
 */
async function domsOf(engine, workload, data) {
  const worker = await startWorker("render.js", [entryOf(engine), workload, "string", data]);
  const doms = [];
  for (const index of checkedDataSets) doms.push(describeDom(await worker.call("sample", index)));
  await worker.close();
  return doms;
}
