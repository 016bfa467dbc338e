import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { devUrl } from "../client/urls.ts";
import { isVitest } from "../environment.ts";
import { clientScriptPath } from "./client-script.ts";
import type { Errors } from "./errors.ts";

const key = "tidos.dev";
const globals = globalThis as Record<symbol, unknown>;

/** The markup for the head of a page in dev, cut at each place for a nonce attribute. */
export function devHead(config: ResolvedConfig): string[] {
  return [
    `<script type="module" src="${devUrl(config, "@vite/client")}"`,
    // A script that is not async would wait for the end of a streamed page.
    `></script><script type="module" async src="${devUrl(config, clientScriptPath)}"`,
    "></script>",
  ];
}

export function isLive(config: ResolvedConfig): boolean {
  return config.command === "serve" && config.server.hmr !== false && config.server.ws !== false && !isVitest(config);
}

/**
 * Provides what the runtime's `dev` module asks for. A copy of the runtime that Node loaded finds it in a global.
 * In the copy that Vite loads, the module is replaced: that works outside Node too, and leaves nothing in a build.
 */
export function pageHooks(errors: Errors): Plugin {
  let hooks: object | undefined;
  return {
    name: "tidos:page-hooks",
    enforce: "pre",

    configureServer({ config }) {
      if (!isLive(config)) return;
      hooks = { head: devHead(config), onError: (error: unknown, late: boolean) => errors.noteRenderError(error, late) };
      globals[Symbol.for(key)] = hooks;
    },

    closeBundle() {
      if (hooks && globals[Symbol.for(key)] === hooks) delete globals[Symbol.for(key)];
    },

    load: {
      filter: { id: /\/runtime\/src\/dev\.[jt]s$/ },
      handler(id) {
        const own = new URL(`../../../../runtime/src/dev${extname(import.meta.url)}`, import.meta.url);
        if (id !== normalizePath(fileURLToPath(own))) return null;
        const config = this.environment.getTopLevelConfig();
        if (!isLive(config) || this.environment.config.consumer === "client") return "export function devHooks() {}";
        const hooks = `{ ...globalThis[Symbol.for("${key}")], head: ${JSON.stringify(devHead(config))} }`;
        return `export function devHooks() { return ${hooks}; }`;
      },
    },
  };
}
