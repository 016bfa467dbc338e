import { messagesOf, variablesOf } from "./references.ts";
import type { Catalog } from "./types.ts";

const value = "string | number | bigint | boolean | globalThis.Date";
const anyArguments = `[args?: { readonly [name: string]: ${value} | undefined }]`;

/**
 * The type of a component's `i18n`, as a type expression on one line that needs no import. A literal key must be one
 * of the default locale's, and come with that message's variables. A key that is computed may be any string.
 */
export function translatorType(catalog: Catalog | undefined): string {
  return functionType(catalog, "");
}

/** The same for `translate`, to declare as that member of the global interface `TidosTranslations`. */
export function translateType(catalog: Catalog | undefined): string {
  return functionType(catalog, "lang: string, ");
}

function functionType(catalog: Catalog | undefined, leading: string): string {
  if (!catalog || catalog.errors.length > 0) return `((${leading}key: string, ...args: ${anyArguments}) => string)`;
  // `{}` fits a mapped type only if its keys are open-ended, as those of `string` and `status-${string}` are.
  const key = "Key extends keyof Messages ? Key : {} extends { [_ in Key]: 0 } ? Key : keyof Messages";
  const rest = `Key extends keyof Messages ? Messages[Key] : ${anyArguments}`;
  const call = `<Key extends (keyof Messages & string) | (string & {})>(${leading}key: ${key}, ...args: ${rest}) => string`;
  return `({ ${members(catalog).join("; ")} } extends infer Messages extends { [key: string]: unknown[] } ? ${call} : never)`;
}

function members({ locales, defaultLocale }: Catalog): string[] {
  return messagesOf(locales.get(defaultLocale)).map(({ key }) => {
    const [required = [], ...translated] = [...locales.values()].map((locale) => {
      const entry = locale.entries.get(key);
      return entry ? variablesOf(locale, entry) : [];
    });
    // A variable that only a translation uses, such as a grammatical gender, may be passed too.
    const names = [...new Set([...required, ...translated.flat()])];
    const fields = names.map((name) => `"${name}"${required.includes(name) ? "" : "?"}: ${value}`);
    const type = fields.length > 0 ? `{ ${fields.join("; ")} }` : "{ [name: string]: never }";
    return `"${key}": [args${required.length > 0 ? "" : "?"}: ${type}]`;
  });
}
