import type { WarningLevels } from "#compiler";
import { findBundlerConfig, maySetOption, readPluginSetup } from "#config";
import type { Translations } from "./translations.ts";

/** Reads the `warnings` option of the plugin. With `translations`, the config has been loaded already. */
export async function findWarningLevels(
  folder: string,
  translations: Translations | undefined,
): Promise<WarningLevels | undefined> {
  if (translations) return translations.plugin?.warnings;
  const configFile = findBundlerConfig(folder);
  return configFile && maySetOption(configFile, "warnings") ? (await readPluginSetup(configFile))?.warnings : undefined;
}
