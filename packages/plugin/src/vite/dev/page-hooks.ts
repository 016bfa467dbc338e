import { normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { ownExtension, ownFile } from "../../own-files.ts";
import { devUrl } from "../urls.ts";
import { isVitest } from "../environment.ts";
import { clientScriptPath } from "./client-script.ts";
import type { Errors } from "./errors.ts";

/** Names the global symbol that holds the hooks. */
export const devHooksKey = "tidos.dev";
const globals = globalThis as Record<symbol, unknown>;

/** The scripts that a page loads in dev. */
export function devScripts(config: ResolvedConfig): string[] {
  return [devUrl(config, "@vite/client"), devUrl(config, clientScriptPath)];
}

export function isLive(config: ResolvedConfig): boolean {
  return config.command === "serve" && config.server.hmr !== false && config.server.ws !== false && !isVitest(config);
}

/**
 * Sets the global that the runtime's `dev` module reads. It is a global because an app in middleware mode may
 * render with a copy of the runtime that Node loaded, which Vite never sees.
 */
export function pageHooks(errors: Errors): Plugin {
  // In a restart, the new server is configured before the old one closes.
  const hooksOf = new WeakMap<ResolvedConfig, object>();
  return {
    name: "tidos:page-hooks",
    enforce: "pre",

    configureServer({ config }) {
      if (!isLive(config)) return;
      const onError = (error: unknown, late: boolean): void => errors.noteRenderError(error, late);
      hooksOf.set(config, { scripts: devScripts(config), onError });
      globals[Symbol.for(devHooksKey)] = hooksOf.get(config);
    },

    closeBundle() {
      const hooks = hooksOf.get(this.environment.getTopLevelConfig());
      if (hooks && globals[Symbol.for(devHooksKey)] === hooks) delete globals[Symbol.for(devHooksKey)];
    },

    transform: {
      filter: { id: /\/runtime\/src\/dev\.[jt]s$/ },
      handler(code, id) {
        if (id !== normalizePath(ownFile(`../../runtime/src/dev${ownExtension}`))) return null;
        const config = this.environment.getTopLevelConfig();
        if (!isLive(config)) {
          return {
            code: "export const devHead = () => [];\nexport const devLinker = () => {};\nexport const noteError = () => {};",
            map: { mappings: "" },
          };
        }
        if (this.environment.config.consumer === "client") return null;
        // The server's code may run outside Node, in workerd say, with globals of its own.
        const fallback = JSON.stringify({ scripts: devScripts(config) });
        return { code: `${code}\nglobalThis[Symbol.for("${devHooksKey}")] ??= ${fallback};`, map: null };
      },
    },
  };
}
