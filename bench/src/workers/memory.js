// What the first long table costs in memory, in a process that has rendered only short ones.
import { pathToFileURL } from "node:url";
import { answerCalls } from "../worker.js";
import { loadWorkload } from "../workloads.js";

const { bytes } = (await import(pathToFileURL(process.argv[2] ?? "").href)).default.table;

function inUse() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

answerCalls({
  async measure() {
    const [long] = loadWorkload("long-table", "mixed", 1).dataSets;
    for (const props of loadWorkload("table").dataSets) bytes(props);
    // Dead buffers are freed on another thread, which the next collection waits for.
    globalThis.gc?.();
    globalThis.gc?.();
    const before = inUse();
    const { length } = bytes(long);
    return { allocated: inUse() - before, output: length };
  },
});
