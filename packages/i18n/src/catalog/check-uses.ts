import type { Diagnostic, Dependencies } from "#compiler";
import { missingMessageArgument, translationOff, unknownMessage } from "../diagnostics.ts";
import { messagesOf, variablesOf } from "./references.ts";
import type { Catalog, Locale } from "./types.ts";

/** The errors in a file's calls to `i18n()`. Without a catalog, translation is off and each call is one. */
export function checkUses(
  catalog: Catalog | undefined,
  { source, translations }: Pick<Dependencies, "source" | "translations">,
): Diagnostic[] {
  if (!catalog) return translations.map((use) => source.diagnose(translationOff("i18n()"), use));
  const standard = catalog.locales.get(catalog.defaultLocale);
  // The catalog's own errors are the cause of whatever would be found here.
  if (!standard || catalog.errors.length > 0) return [];

  return translations.flatMap((use) => {
    const { key, argumentNames } = use;
    if (key === undefined) return [];
    const entry = key.startsWith("-") ? undefined : standard.entries.get(key);
    if (!entry) return source.diagnose(unknownMessage(key, catalog.defaultLocale, similarKey(standard, key)), use);
    const variables = variablesOf(standard, entry);
    const missing = variables.filter((name) => argumentNames && !argumentNames.includes(name));
    return missing.length > 0 ? source.diagnose(missingMessageArgument(key, missing, variables), use) : [];
  });
}

/** A key that differs in case or punctuation only, or an attribute of a message that has no value. */
function similarKey(locale: Locale, key: string): string | undefined {
  const letters = (text: string): string => text.toLowerCase().replace(/[-_. ]/g, "");
  const keys = messagesOf(locale).map((entry) => entry.key);
  return keys.find((other) => letters(other) === letters(key)) ?? keys.find((other) => other.startsWith(`${key}.`));
}
