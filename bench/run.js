import { measures } from "./src/measures/index.js";
import { readOptions } from "./src/options.js";
import { writePage } from "./src/report/page.js";
import { targetTable, timingTables } from "./src/report/tables.js";

// The engines' processes and Vite's builds inherit it.
process.env.NODE_ENV = "production";

const options = readOptions(Object.keys(measures));
/** @type {import("./src/types.js").Result[]} */
const results = [];
for (const [name, measure] of Object.entries(measures)) {
  if (!options.measures.includes(name)) continue;
  const result = await measure(options);
  if (result.timings.length > 0) console.log(`${timingTables([result])}\n`);
  results.push(result);
}
console.log(targetTable(results));
if (options.write) writePage(results, options);
