import { existsSync } from "node:fs";
import { join } from "node:path";
import { findBundlerConfig, maySetOption, type PluginSetup, readPluginSetup } from "#config";
import { type Catalog, loadCatalog, translateType, translatorType } from "#i18n";

/** A project's messages, with the file that configures them. */
export interface Translations {
  /** Missing where translation is off. */
  catalog: Catalog | undefined;
  configFile: string | undefined;
  /** What that file says, if it could be read. */
  plugin?: PluginSetup;
}

/** Reads the `i18n` option of the plugin. With no plugin to ask, translation is on if `translations/` has messages. */
export async function findTranslations(folder: string): Promise<Translations> {
  const configFile = findBundlerConfig(folder);
  const plugin = configFile && (await readPluginSetup(configFile));
  if (plugin) return { catalog: plugin.i18n && loadCatalog(plugin.root, plugin.i18n), configFile, plugin };
  const catalog = loadCatalog(folder, {});
  return { catalog: catalog.files.length > 0 ? catalog : undefined, configFile };
}

/** Whether a project may use translation at all. */
export function mayTranslate(folder: string): boolean {
  if (existsSync(join(folder, "translations"))) return true;
  const configFile = findBundlerConfig(folder);
  return configFile !== undefined && maySetOption(configFile, "i18n");
}

/** The types of `i18n` and `translate`, as a statement for a module. */
export function declareMessages(catalog: Catalog | undefined): string {
  const members = `i18n: ${translatorType(catalog)}; translate: ${translateType(catalog)}`;
  return `declare global { interface TidosTranslations { ${members} } }\n`;
}
