import type { Plugin } from "rollup";
import { corePlugins } from "./core/index.ts";
import { PluginState } from "./core/state.ts";
import { keepTranslationsBundled } from "./rollup/translations.ts";
import { type Options, type RollupOptions, refuseUncalled } from "./shared/options.ts";
import { applyOwnFilters } from "./rollup/own-filters.ts";
import { resolveImports } from "./rollup/resolve.ts";

/**
 * Compiles `.tidos` components and `` html`…` `` templates in a Rollup build.
 *
 * @example
 * import tidos from "tidos/rollup";
 * export default { input: "src/server.js", output: { dir: "dist" }, plugins: [tidos()] };
 */
export default function tidos(options: RollupOptions = {}): Plugin[] {
  const state = new PluginState(options);
  const viteOption = ["server", "clientDir"].find((name) => name in options);
  if (viteOption) throw new TypeError(`The option "${viteOption}" needs Vite. Import the plugin from "tidos/vite".`);
  if ((options as Options).styles === "linked") {
    throw new TypeError('The option styles: "linked" needs Vite. Import the plugin from "tidos/vite".');
  }
  return [...corePlugins(state), keepTranslationsBundled(), resolveImports(state)].map(applyOwnFilters);
}

refuseUncalled(tidos, "options");
