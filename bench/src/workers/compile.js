// One compiler with one component.
import { pathToFileURL } from "node:url";
import { cardSource } from "../cards.js";
import { inBench } from "../engines.js";
import { cpuTime } from "../cpu.js";
import { answerCalls } from "../worker.js";
import { dataSetCount } from "../workloads.js";

const [engine = "", variant] = process.argv.slice(2);
const { default: compile } = await import(pathToFileURL(inBench("engines", engine, "compile.js")).href);
const sources = Array.from({ length: dataSetCount }, (_, index) => cardSource(engine, index, variant === "annotated"));
let turn = 0;

answerCalls({
  /** @param {number} count */
  time(count) {
    const start = cpuTime();
    for (const end = turn + count; turn < end; turn++) {
      const code = compile(sources[turn % sources.length], `Card${turn}.${engine}`);
      if (!code.includes("box-shadow")) throw new Error("The compiled component lacks its CSS.");
    }
    return cpuTime() - start;
  },
});
