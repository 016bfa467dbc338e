import { readFileSync } from "node:fs";
import { inBench } from "./engines.js";

/**
 * The styled component that the compilers are timed on. Each index gives other markup and CSS, so no cache helps.
 * @param {string} engine `tidos` or `svelte`, which is also the file's extension.
 * @param {number} index
 * @param {boolean} isAnnotated Whether it has an annotation and a cast, besides its `Props`.
 */
export function cardSource(engine, index, isAnnotated = false) {
  const source = readFileSync(inBench("engines", engine, `Card.${engine}`), "utf8").replaceAll("card", `card-${index}`);
  if (!isAnnotated) return source;
  return source.replace("const heading =", "const heading: string =").replace("href={url}", "href={url as string}");
}
