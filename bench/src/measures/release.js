import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryOf, inBench, viteBuild } from "../engines.js";
import { leadFigures } from "../figures.js";
import { race } from "../race.js";
import { startRenderer } from "../renderers.js";
import { mainWorkloads } from "../workloads.js";

/** @type {import("../types.js").Measure} */
export async function release(options) {
  const title = `To bytes, beside the release ${options.release}`;
  if (!options.engines.includes("tidos")) return { title, timings: [], figures: [] };
  const entries = { tidos: entryOf("tidos"), release: buildWithRelease(options.release) };
  const others = options.workloads.length < mainWorkloads.length ? [] : ["document", "fragment"];
  const timings = [];
  for (const workload of [...options.workloads, ...others]) {
    const starting = Object.entries(entries).map(([name, entry]) => {
      return startRenderer(name, entry, { workload, output: "bytes" }, options);
    });
    timings.push({ label: workload, medians: await race(await Promise.all(starting), options) });
  }
  return { title, timings, figures: leadFigures(title, timings) };
}

/** Builds that commit's package, and with it that commit's templates. @param {string} commit */
function buildWithRelease(commit) {
  const folder = inBench("dist/release");
  const source = join(folder, "source");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(source, { recursive: true });
  execFileSync("git", ["archive", "--output", join(folder, "source.tar"), commit], { cwd: inBench("..") });
  execFileSync("tar", ["-xf", "../source.tar"], { cwd: source });
  // It finds the tools and the dependencies of this checkout, in the folders above it.
  execFileSync("npm", ["run", "--silent", "build"], { cwd: source, stdio: "inherit" });

  const app = join(folder, "app");
  cpSync(join(source, "bench/engines/tidos"), app, { recursive: true });
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');
  for (const name of ["package.json", "dist"]) {
    cpSync(join(source, name), join(app, "node_modules/tidos", name), { recursive: true });
  }
  return viteBuild(app).entry;
}
