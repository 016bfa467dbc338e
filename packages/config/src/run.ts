import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as vite from "vite";
import type { WarningLevels } from "#compiler";
import type { TranslationOptions } from "#i18n";

/** How a project sets up the tidos plugin. */
export interface PluginSetup {
  root: string;
  i18n: TranslationOptions | undefined;
  warnings: WarningLevels | undefined;
}

type Config = Pick<vite.UserConfig, "root" | "plugins">;

/** Runs a config with the project's own Vite, and asks the plugin for its options. */
export async function runConfig(file: string): Promise<PluginSetup | undefined> {
  try {
    for (const config of await (basename(file).startsWith("vite") ? loadViteConfig(file) : loadRollupConfig(file))) {
      const options = (await flatten(config.plugins)).find(({ name }) => name === "tidos")?.api?.options;
      if (options)
        return { root: resolve(dirname(file), config.root ?? "."), i18n: options.i18n, warnings: options.warnings };
    }
  } catch (error) {
    console.warn(`tidos cannot load ${file}, so it assumes the default "i18n" and "warnings" options. ${error}`);
  }
  return undefined;
}

async function loadViteConfig(file: string): Promise<Config[]> {
  const { loadConfigFromFile }: typeof vite = await import(pathToFileURL(createRequire(file).resolve("vite")).href);
  const environment = { command: "build", mode: "production", isSsrBuild: true } as const;
  const load = (loader: "runner" | "bundle"): ReturnType<typeof loadConfigFromFile> =>
    loadConfigFromFile(environment, file, dirname(file), "silent", undefined, loader);
  // The runner writes no temporary file, but knows neither CommonJS nor `__dirname`.
  const loaded = await load("runner").catch(() => load("bundle"));
  return loaded ? [loaded.config] : [];
}

async function loadRollupConfig(file: string): Promise<Config[]> {
  const { default: exported } = await import(pathToFileURL(file).href);
  return [await (typeof exported === "function" ? exported({}) : exported)].flat();
}

async function flatten(option: vite.PluginOption): Promise<vite.Plugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(flatten))).flat();
  return value ? [value as vite.Plugin] : [];
}
