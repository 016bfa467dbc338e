import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inBench, viteBuild } from "../engines.js";
import { leadFigures } from "../figures.js";
import { race } from "../race.js";
import { checkDom } from "../renderers.js";

const capnp = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "entry.js", esModule = embed "dist/entry.js")],
    compatibilityDate = "2026-01-01",
    compatibilityFlags = ["nodejs_als"],
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

/** @type {import("../types.js").Measure} */
export async function workerd(options) {
  const title = "To UTF-8 bytes on workerd";
  const names = options.engines.filter((name) => ["tidos", "svelte", "hono"].includes(name));
  const workers = names.map((name) => ({ name, folder: buildWorker(name) }));
  const timings = [];
  for (const workload of options.workloads) {
    const contenders = [];
    for (const { name, folder } of workers) contenders.push(await start(name, folder, workload));
    timings.push({ label: workload, medians: await race(contenders, options) });
  }
  return { title, timings, figures: leadFigures(title, timings) };
}

/** @param {string} name */
function buildWorker(name) {
  const folder = inBench("dist/workerd", name);
  mkdirSync(folder, { recursive: true });
  const files = {
    "workerd.capnp": capnp,
    "entry.js": `import engine from "../../../engines/${name}/entry.js";
      import { serve } from "../../../src/workers/workerd.js";
      export default serve(engine);`,
    "vite.config.js": `import config from "../../../engines/${name}/vite.config.js";
      const rolldownOptions = { external: ["node:async_hooks"], output: { codeSplitting: false } };
      export default { ...config, ssr: { target: "webworker", noExternal: true }, build: { rolldownOptions } };`,
  };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  viteBuild(folder);
  return folder;
}

/**
 * workerd does not tell a worker's CPU time, so this is the time that a request for many renders takes.
 * @param {string} name
 * @param {string} folder
 * @param {string} workload
 * @returns {Promise<import("../types.js").Contender>}
 */
async function start(name, folder, workload) {
  const program = createRequire(import.meta.url)("workerd").default;
  const child = spawn(program, ["serve", "workerd.capnp", "--control-fd", "1"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.once("exit", () => child.kill()).setMaxListeners(0);
  const [line] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  if (child.exitCode !== null) throw new Error(`workerd did not start the ${name} worker.`);
  const url = `http://127.0.0.1:${JSON.parse(String(line)).port}/${workload}`;
  await checkDom(name, workload, "mixed", async (index) => (await fetch(`${url}/1/${index}`)).text());
  return {
    name,
    async time(count) {
      const before = performance.now();
      const response = await fetch(`${url}/${count}`);
      if (!response.ok) throw new Error(`The ${name} worker answered ${response.status}.`);
      await response.arrayBuffer();
      return performance.now() - before;
    },
    async close() {
      child.kill("SIGKILL");
      await once(child, "exit");
    },
  };
}
