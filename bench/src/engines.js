import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const basicWorkloads = ["search", "table", "tree", "article"];

/**
 * Each has a folder of its name in `bench/engines`. One with `only` has templates for just those workloads.
 * @type {Record<string, { title: string, package: string, only?: string[] }>}
 */
export const engines = {
  tidos: { title: "tidos", package: "tidos" },
  pug: { title: "Pug", package: "pug" },
  marko: { title: "Marko", package: "marko" },
  svelte: { title: "Svelte", package: "svelte" },
  hono: { title: "Hono", package: "hono" },
  solid: { title: "Solid", package: "solid-js", only: basicWorkloads },
  kita: { title: "Kita", package: "@kitajs/html", only: basicWorkloads },
  vue: { title: "Vue", package: "vue", only: basicWorkloads },
  react: { title: "React", package: "react-dom", only: basicWorkloads },
};

/** @param {string} name */
export const titleOf = (name) => engines[name]?.title ?? name;

/** @param {string[]} segments */
export const inBench = (...segments) => join(fileURLToPath(new URL("..", import.meta.url)), ...segments);

/**
 * @param {string[]} chosen
 * @param {string} workload
 */
export const enginesFor = (chosen, workload) =>
  chosen.filter((name) => engines[name]?.only?.includes(workload) ?? true);

/** The engines of the measures that compare tidos with its closest peers alone. @param {string[]} chosen */
export const closestEngines = (chosen) => chosen.filter((name) => ["tidos", "pug", "marko", "svelte"].includes(name));

/** The engines of the measures that compare tidos with Svelte alone. @param {string[]} chosen */
export const tidosAndSvelte = (chosen) => chosen.filter((name) => name === "tidos" || name === "svelte");

/**
 * Runs `vite build --ssr entry.js` in a folder, and gives the bundle's path and the command's CPU time.
 * @param {string} folder
 * @param {string} outDir
 */
export function viteBuild(folder, outDir = join(folder, "dist")) {
  const flags = ["--ssr", "entry.js", "--outDir", outDir, "--emptyOutDir", "--logLevel", "error"];
  const reporter = new URL("workers/report-cpu.js", import.meta.url).href;
  const command = ["--import", reporter, inBench("node_modules/vite/bin/vite.js"), "build", ...flags];
  const { status, output } = spawnSync(process.execPath, command, { cwd: folder, stdio: [0, 1, 2, "pipe"] });
  if (status !== 0) throw new Error(`The build in ${folder} failed.`);
  return { entry: join(outDir, "entry.js"), time: Number(output[3]) };
}

/** @type {Map<string, string>} */
const entries = new Map();

/** The path of an engine's server module, built once in a run. Pug has no build. @param {string} name */
export function entryOf(name) {
  const folder = inBench("engines", name);
  if (!existsSync(join(folder, "vite.config.js"))) return join(folder, "entry.js");
  const entry = entries.get(name) ?? viteBuild(folder, inBench("dist", name)).entry;
  entries.set(name, entry);
  return entry;
}
