import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { inBench } from "./src/engines.js";
import { measures } from "./src/measures/index.js";
import { readOptions } from "./src/options.js";
import { checkMarks, writePages } from "./src/report/page.js";
import { figureTable, timingTables } from "./src/report/tables.js";

// The engines' processes and Vite's builds inherit it.
process.env.NODE_ENV = "production";

const options = readOptions(Object.keys(measures));
if (options.write) checkMarks();

// A whole run keeps what it has measured so far, so that one which breaks off can be resumed.
const progressFile = inBench("dist/progress");
mkdirSync(inBench("dist"), { recursive: true });
/** @type {Record<string, import("./src/types.js").Result>} */
const results = options.resume && existsSync(progressFile) ? deserialize(readFileSync(progressFile)) : {};

for (const [name, measure] of Object.entries(measures)) {
  if (!options.measures.includes(name)) continue;
  const result = (results[name] ??= await measure(options));
  if (result.timings.length > 0) console.log(`${timingTables([result])}\n`);
  if (options.write) writeFileSync(progressFile, serialize(results));
}
console.log(figureTable(Object.values(results)));
if (options.write) writePages(results, options);
