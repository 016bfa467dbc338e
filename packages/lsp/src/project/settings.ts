import { findTranslations, findWarningLevels, mayTranslate } from "#check";
import type { WarningLevels } from "#compiler";
import type { Catalog } from "#i18n";

/** What a project's Vite or Rollup config means for the compiler's diagnostics. */
export interface Settings {
  folder: string;
  levels: WarningLevels | undefined;
  /** Missing where translation is off. */
  catalog: Catalog | undefined;
}

export async function readSettings(folder: string): Promise<Settings> {
  const translations = mayTranslate(folder) ? await findTranslations(folder) : undefined;
  return { folder, levels: await findWarningLevels(folder, translations), catalog: translations?.catalog };
}
