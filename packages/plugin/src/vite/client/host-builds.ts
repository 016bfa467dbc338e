// Cloudflare's plugin and nitro run the whole build, and serve the client environment's `outDir`.
import { resolve } from "node:path";
import type { Environment, ResolvedConfig, ViteBuilder } from "vite";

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

/** Patches `builder.build`, so that browser files are served whatever the order of the host's builds. */
export function followHostBuilds(builder: ViteBuilder): void {
  const build = builder.build.bind(builder);
  builder.build = async (environment) => {
    const output = await build(environment);
    // The client's build has emptied its folder.
    if (environment.name === "client") {
      for (const other of Object.values(builder.environments)) await rewriters.get(other)?.();
    }
    // nitro's server holds a list of the files that it serves, made before that same build had written ours.
    return environment.name === "nitro" && rewriters.has(environment) ? build(environment) : output;
  };
}
