// Cloudflare's plugin and nitro run the whole build, and serve the client environment's `outDir`.
import { resolve } from "node:path";
import type { Environment, Plugin, ResolvedConfig } from "vite";

const hostPlugin = /^(?:vite-plugin-cloudflare|nitro)(?::|$)/;

/** The folder from which another plugin serves the browser's files, if one does. */
export function hostFolder(config: ResolvedConfig): string | undefined {
  if (!config.plugins.some(({ name }) => hostPlugin.test(name))) return undefined;
  return resolve(config.root, config.environments.client!.build.outDir);
}

/**
 * For each server environment that has browser files, a function that writes them again. It is global because Vite
 * may make new plugins for each environment.
 */
export const rewriters = new WeakMap<Environment, () => Promise<void>>();

/** For each client environment, all the environments that are built with it. */
const builtWith = new WeakMap<Environment, Environment[]>();

/** Has the browser's files served whatever the order of the host's builds. */
export function followHostBuilds(): Plugin[] {
  const restoreFiles: Plugin = {
    name: "tidos:restore-client-files",
    apply: "build",
    buildApp: {
      order: "pre",
      async handler({ environments }) {
        if (environments.client) builtWith.set(environments.client, Object.values(environments));
      },
    },
    // The client's build has emptied its folder.
    async writeBundle() {
      for (const other of builtWith.get(this.environment) ?? []) await rewriters.get(other)?.();
    },
  };
  const rebuildNitro: Plugin = {
    name: "tidos:rebuild-nitro",
    apply: "build",
    enforce: "post",
    // nitro's server holds a list of the files that it serves, made before that same build had written ours.
    buildApp: {
      order: "post",
      async handler(builder) {
        const { nitro } = builder.environments;
        if (nitro && rewriters.has(nitro)) await builder.build(nitro);
      },
    },
  };
  return [restoreFiles, rebuildNitro];
}
