import { readFileSync, writeFileSync } from "node:fs";
import { arch, availableParallelism, cpus, totalmem, type } from "node:os";
import { engines, inBench } from "../engines.js";
import { chart } from "./chart.js";
import { headline, summary } from "./headline.js";
import { figureTable, timingTables } from "./tables.js";

/** Each file, with the parts of it that stand between `<!-- name -->` and `<!-- /name -->`. */
const markedParts = /** @type {const} */ ([
  ["../docs/reference/performance.md", ["summary", "figures", "timings", "machine"]],
  ["../README.md", ["headline"]],
]);

/** @param {string} name */
const partNamed = (name) => new RegExp(`(<!-- ${name} -->).*(<!-- /${name} -->)`, "s");

/** Called before a run, so that a missing mark does not waste it. */
export function checkMarks() {
  for (const [file, names] of markedParts) {
    const missing = names.find((name) => !partNamed(name).test(readFileSync(inBench(file), "utf8")));
    if (missing) throw new Error(`${inBench(file)} lacks <!-- ${missing} --> or <!-- /${missing} -->.`);
  }
}

/**
 * Rewrites the figures of docs/reference/performance.md, its chart, and the README's headline.
 * @param {Record<string, import("../types.js").Result>} results A whole run's, by measure.
 * @param {import("../types.js").Options} options
 */
export function writePages(results, options) {
  const picture = "![Pages a second for each engine on each workload](performance.svg)";
  const texts = {
    headline: headline(results),
    summary: summary(results),
    figures: `${picture}\n\n${figureTable(Object.values(results))}`,
    timings: timingTables(Object.values(results)),
    machine: describeMachine(options),
  };
  for (const [file, names] of markedParts) {
    let page = readFileSync(inBench(file), "utf8");
    for (const name of names) {
      page = page.replace(partNamed(name), (_, start, end) => `${start}\n\n${texts[name]}\n\n${end}`);
    }
    writeFileSync(inBench(file), page);
  }
  writeFileSync(inBench("../docs/reference/performance.svg"), chart(results.bytes?.timings ?? []));
}

/** @param {import("../types.js").Options} options */
function describeMachine({ rounds, roundMs }) {
  const names = [
    ...Object.values(engines).map((engine) => engine.package),
    "vite",
    "@sveltejs/vite-plugin-svelte",
    "@hono/node-server",
    "workerd",
    "node",
  ];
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
