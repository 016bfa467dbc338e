// Imports a built server, and renders its first page.
import { pathToFileURL } from "node:url";
import { cpuTime } from "../cpu.js";
import { answerCalls } from "../worker.js";

const [entry = ""] = process.argv.slice(2);

answerCalls({
  /** @param {number} count */
  async start(count) {
    const start = cpuTime();
    const { renderCards } = await import(pathToFileURL(entry).href);
    const html = renderCards(count);
    return { time: cpuTime() - start, html };
  },
});
