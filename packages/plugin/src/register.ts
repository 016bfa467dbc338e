// `node --import tidos/register job.js`: lets Node import `.tidos` files, and compiles `html` templates.
import module from "node:module";
import { extname } from "node:path";
import type * as nodeHooks from "./node-hooks.ts";

type Hooks = typeof nodeHooks;

/** For each major before 26, the first version whose `registerHooks` works beside CommonJS and other loaders. */
const synchronousHooksSince: Record<number, [minor: number, patch: number]> = { 22: [22, 3], 24: [11, 1], 25: [1, 0] };

function hasSynchronousHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split(".").map(Number);
  const since = synchronousHooksSince[major];
  return since ? minor > since[0] || (minor === since[0] && patch >= since[1]) : major >= 26;
}

const hooksUrl = new URL(`node-hooks${extname(import.meta.url)}`, import.meta.url).href;
const launch: nodeHooks.Launch = { cwd: process.cwd(), entry: process.argv[1] };

process.setSourceMapsEnabled(true);

if (hasSynchronousHooks()) {
  const { initialize, resolve, load }: Hooks = await import(hooksUrl);
  initialize(launch);
  (module as unknown as { registerHooks(hooks: Partial<Hooks>): void }).registerHooks({ resolve, load });
} else {
  // These hooks run on a thread of their own, where `require()` does not reach them. Node 26 deprecates them.
  module.register(hooksUrl, { data: launch });
  module.createRequire(import.meta.url).extensions[".tidos"] = (_, file) => {
    throw new Error(
      `On Node ${process.versions.node}, CommonJS cannot load ${file}. Import it from an ES module: ` +
        'set "type": "module" in package.json, or give the importing file the extension .mjs or .mts.',
    );
  };
}
