import { readFileSync, writeFileSync } from "node:fs";
import { arch, availableParallelism, cpus, totalmem, type } from "node:os";
import { engines, inBench } from "../engines.js";
import { chart } from "./chart.js";
import { targetTable, timingTables } from "./tables.js";

/**
 * Rewrites the marked parts of docs/performance.md, and its chart.
 * @param {import("../types.js").Result[]} results A whole run's, which start with the render to bytes.
 * @param {import("../types.js").Options} options
 */
export function writePage(results, options) {
  const picture = "![Pages a second for each engine on the four workloads](performance.svg)";
  const parts = {
    targets: `${picture}\n\n${targetTable(results)}`,
    timings: timingTables(results),
    machine: describeMachine(options),
  };
  const file = inBench("../docs/performance.md");
  let page = readFileSync(file, "utf8");
  for (const [name, text] of Object.entries(parts)) {
    const part = new RegExp(`(<!-- ${name} -->).*(<!-- /${name} -->)`, "s");
    if (!part.test(page)) throw new Error(`${file} lacks <!-- ${name} --> or <!-- /${name} -->.`);
    page = page.replace(part, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  }
  writeFileSync(file, page);
  writeFileSync(inBench("../docs/performance.svg"), chart(results[0]?.timings ?? []));
}

/** @param {import("../types.js").Options} options */
function describeMachine({ rounds, roundMs }) {
  const names = [...Object.values(engines).map((engine) => engine.package), "vite", "@sveltejs/vite-plugin-svelte"];
  const versions = names.map((name) => {
    const { version } = JSON.parse(readFileSync(inBench("node_modules", name, "package.json"), "utf8"));
    return `${name} ${version}`;
  });
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `- Hardware: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} on ${arch()}.`,
    `- Node ${process.versions.node}; ${rounds} rounds of ${roundMs} ms.`,
    `- Packages: ${versions.join(", ")}.`,
  ].join("\n");
}
