// Prettier with one plugin. The sources have lost their indentation, so that each needs formatting.
import { pathToFileURL } from "node:url";
import { cardSource } from "../cards.js";
import { inBench } from "../engines.js";
import { cpuTime } from "../cpu.js";
import { answerCalls } from "../worker.js";

const [engine = "", workload] = process.argv.slice(2);
const { default: format } = await import(pathToFileURL(inBench("engines", engine, "format.js")).href);

/** @param {number} index */
const untidyCard = (index) => cardSource(engine, index).replace(/^ +/gm, "");

/**
 * One component with the markup and CSS of several cards.
 * @param {number} count
 */
function joinedCards(count) {
  const cards = Array.from({ length: count }, (_, index) => untidyCard(index));
  return cards.map((card, index) => (index === 0 ? card : card.slice(card.lastIndexOf("---\n") + 4))).join("");
}

const sources =
  workload === "components"
    ? Array.from({ length: 500 }, (_, index) => untidyCard(index))
    : [joinedCards(workload === "long" ? 30 : 3)];
let turn = 0;

answerCalls({
  /** @param {number} count */
  async time(count) {
    const start = cpuTime();
    for (const end = turn + count; turn < end; turn++) {
      const formatted = await format(sources[turn % sources.length]);
      if (!formatted.includes("    box-shadow")) throw new Error("The component's CSS was not formatted.");
    }
    return cpuTime() - start;
  },
});
