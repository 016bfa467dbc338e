import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as vite from "vite";
import {
  type Catalog,
  loadCatalog,
  translateType,
  type TranslationOptions,
  translatorType,
} from "../../i18n/src/index.ts";

/** A project's messages, with the file that configures them. */
export interface Translations {
  /** Missing where translation is off. */
  catalog: Catalog | undefined;
  configFile: string | undefined;
}

const configNames = ["js", "mjs", "ts", "cjs", "mts", "cts"].map((extension) => `vite.config.${extension}`);

/** Reads the `i18n` option of the Vite plugin. Where there is none to ask, the default folder decides. */
export async function findTranslations(folder: string): Promise<Translations> {
  const configFile = findViteConfig(folder);
  const plugin = configFile && (await readPlugin(configFile));
  if (plugin) return { catalog: plugin.i18n && loadCatalog(plugin.root, plugin.i18n), configFile };
  const catalog = loadCatalog(folder, {});
  return { catalog: catalog.files.length > 0 ? catalog : undefined, configFile };
}

/** Whether a project may use translation at all. Loading Vite takes longer than the rest of a small check. */
export function mayTranslate(folder: string): boolean {
  const configFile = findViteConfig(folder);
  return (
    existsSync(join(folder, "translations")) || (!!configFile && readFileSync(configFile, "utf8").includes("i18n"))
  );
}

/** The types of `i18n` and `translate`, as a statement for a module. */
export function declareMessages(catalog: Catalog | undefined): string {
  const members = `i18n: ${translatorType(catalog)}; translate: ${translateType(catalog)}`;
  return `declare global { interface TidosTranslations { ${members} } }\n`;
}

function findViteConfig(folder: string): string | undefined {
  const found = configNames.map((name) => join(folder, name)).find((file) => existsSync(file));
  const isTop = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return found ?? (isTop ? undefined : findViteConfig(dirname(folder)));
}

async function readPlugin(configFile: string): Promise<{ root: string; i18n?: TranslationOptions } | undefined> {
  const config = await loadViteConfig(configFile);
  const plugin = (await flatten(config?.plugins)).find(({ name }) => name === "tidos");
  const options = (plugin?.api as { options?: { i18n?: TranslationOptions } } | undefined)?.options;
  return options && { root: resolve(dirname(configFile), config?.root ?? "."), i18n: options.i18n };
}

async function loadViteConfig(configFile: string): Promise<vite.UserConfig | undefined> {
  // The runner writes no temporary file, but cannot read a config in CommonJS.
  for (const loader of ["runner", "bundle"] as const) {
    try {
      const { loadConfigFromFile }: typeof vite = await import(
        pathToFileURL(createRequire(configFile).resolve("vite")).href
      );
      const environment = { command: "build", mode: "production", isSsrBuild: true } as const;
      return (await loadConfigFromFile(environment, configFile, dirname(configFile), "silent", undefined, loader))
        ?.config;
    } catch (error) {
      if (loader === "bundle")
        console.warn(`tidos cannot load ${configFile}, so it assumes the default "i18n" options. ${error}`);
    }
  }
  return undefined;
}

async function flatten(option: vite.PluginOption): Promise<vite.Plugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(flatten))).flat();
  return value ? [value as vite.Plugin] : [];
}
