import { resolve } from "node:path";
import { createIdResolver, type Plugin, searchForWorkspaceRoot, type UserConfig } from "vite";
import { crawlFrameworkPkgs } from "vitefu";
import type { PluginState } from "../core/state.ts";

type Manifest = Record<string, Record<string, string> | undefined>;

/** Marks the runtime and component libraries `noExternal`, since Node cannot load `.tidos` files by itself. */
export function configure(state: PluginState): Plugin[] {
  let libraries: string[] = [];
  const plugin: Plugin = {
    name: "tidos:configure",

    async config(config, { command }) {
      const root = resolve(config.root ?? "");
      const found = await crawlFrameworkPkgs({
        root,
        workspaceRoot: searchForWorkspaceRoot(root),
        isBuild: command === "build",
        viteUserConfig: config,
        isFrameworkPkgByName: (name) => (name === "tidos" ? false : undefined),
        isSemiFrameworkPkgByJson: (manifest: Manifest) =>
          ["dependencies", "peerDependencies", "devDependencies"].some((field) => manifest[field]?.tidos),
      });
      libraries = found.ssr.noExternal;
      return { resolve: { dedupe: ["tidos"] }, ...vitestConfig(config) };
    },

    configEnvironment(name, config) {
      if ((config.consumer ?? (name === "client" ? "client" : "server")) === "client") return undefined;
      return {
        resolve: { noExternal: ["tidos", ...libraries] },
        // A file inlined on the server would be sent again with every page.
        build: { emitAssets: true, copyPublicDir: false, assetsInlineLimit: config.build?.assetsInlineLimit ?? 0 },
      };
    },

    // Vite 8 turns each top-level `const` into `var`, and V8 then no longer folds the runtime's constants into its code.
    outputOptions(options) {
      const { consumer, build } = this.environment.config;
      const isChosen = [build.rollupOptions.output].flat().some((output) => output?.topLevelVar !== undefined);
      return consumer === "server" && options.topLevelVar && !isChosen ? { ...options, topLevelVar: false } : null;
    },

    configResolved: (config) => state.setRoot(config.root),
  };
  return [plugin, keepBundledInNitro(() => ["tidos", ...libraries])];
}

/** nitro 3.0.0 decides by itself what is external in its own server, whatever `noExternal` says. */
function keepBundledInNitro(packages: () => string[]): Plugin {
  return {
    name: "tidos:keep-bundled",
    apply: "build",
    applyToEnvironment: ({ name }) => name === "nitro",
    resolveId: {
      order: "pre",
      async handler(id, importer, options) {
        if (!packages().some((name) => id === name || id.startsWith(`${name}/`))) return null;
        const resolved = await this.resolve(id, importer, options);
        if (!resolved?.external) return resolved;
        return createIdResolver(this.environment.getTopLevelConfig())(this.environment, id, importer);
      },
    },
  };
}

/** Vitest replaces CSS with an empty string, unless `test.css.include` matches it. */
function vitestConfig(config: UserConfig): object {
  const keepsAll = (config as { test?: { css?: unknown } }).test?.css === true;
  return keepsAll ? {} : { test: { css: { include: [/\?tidos&/, /\?url$/] } } };
}
