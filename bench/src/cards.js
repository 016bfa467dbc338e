import { readFileSync } from "node:fs";
import { inBench } from "./engines.js";

/**
 * The styled component that the compilers are timed on. Each index gives other markup and CSS, so no cache helps.
 * @param {string} engine `tidos` or `svelte`, which is also the file's extension.
 * @param {number} index
 */
export function cardSource(engine, index) {
  return readFileSync(inBench("engines", engine, `Card.${engine}`), "utf8").replaceAll("card", `card-${index}`);
}
