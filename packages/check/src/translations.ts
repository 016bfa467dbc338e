import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Catalog, loadCatalog, translateType, translatorType } from "../../i18n/src/index.ts";
import { findBundlerConfig, readPlugin } from "./bundler-config.ts";

/** A project's messages, with the file that configures them. */
export interface Translations {
  /** Missing where translation is off. */
  catalog: Catalog | undefined;
  configFile: string | undefined;
}

/** Reads the `i18n` option of the plugin. Where there is none to ask, the default folder decides. */
export async function findTranslations(folder: string): Promise<Translations> {
  const configFile = findBundlerConfig(folder);
  const plugin = configFile && (await readPlugin(configFile));
  if (plugin) return { catalog: plugin.i18n && loadCatalog(plugin.root, plugin.i18n), configFile };
  const catalog = loadCatalog(folder, {});
  return { catalog: catalog.files.length > 0 ? catalog : undefined, configFile };
}

/** Whether a project may use translation at all. Loading Vite takes longer than the rest of a small check. */
export function mayTranslate(folder: string): boolean {
  const configFile = findBundlerConfig(folder);
  return (
    existsSync(join(folder, "translations")) || (!!configFile && readFileSync(configFile, "utf8").includes("i18n"))
  );
}

/** The types of `i18n` and `translate`, as a statement for a module. */
export function declareMessages(catalog: Catalog | undefined): string {
  const members = `i18n: ${translatorType(catalog)}; translate: ${translateType(catalog)}`;
  return `declare global { interface TidosTranslations { ${members} } }\n`;
}
