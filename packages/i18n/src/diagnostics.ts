import { defineError, defineWarning } from "#compiler";

const list = (names: readonly string[]): string => new Intl.ListFormat("en").format(names);
const variables = (names: readonly string[]): string => list(names.map((name) => `$${name}`));

const mostKeys = 5;

/** `the message "a"`, or `7 messages ("a", "b", "c", "d", "e", and 2 more)`. */
function messages(keys: readonly string[]): string {
  const named = keys.slice(0, mostKeys).map((key) => `"${key}"`);
  if (keys.length === 1) return `the message ${named[0]}`;
  return `${keys.length} messages (${list(keys.length > mostKeys ? [...named, `${keys.length - mostKeys} more`] : named)})`;
}

export const translationOff = defineError(
  "translation-off",
  (what: string) =>
    `${what} needs the plugin's "i18n" option. Write tidos({ i18n: {} }), and put messages in translations/en-US/*.ftl.`,
);

export const invalidLocale = defineError(
  "invalid-locale",
  (what: string, name: string) => `${what} "${name}" is not a language tag. Use a name such as "de" or "pt-BR".`,
);

export const duplicateLocale = defineError(
  "duplicate-locale",
  (first: string, second: string, locale: string) =>
    `The folders "${first}" and "${second}" both hold the locale ${locale}. Move their files into one.`,
);

export const missingDefaultLocale = defineError(
  "missing-default-locale",
  (locale: string, folder: string, others: string[]) =>
    `The default locale, ${locale}, has no messages. Write them in ${folder}/${locale}/main.ftl, or set the plugin's ` +
    (others.length > 0
      ? `"i18n.defaultLocale" to a locale that you have: ${others.join(", ")}.`
      : `"i18n.dir" to the folder that holds your locales.`),
);

export const invalidFluent = defineError(
  "invalid-fluent",
  (reason: string, stray: { name: string; replacement: string } | undefined) =>
    stray
      ? `This is not valid Fluent, as ${stray.name} stands here. Write ${stray.replacement} in its place.`
      : `This is not valid Fluent. ${reason.replace(/\.?$/, ".")} An entry reads "key = text", its further lines are ` +
        `indented with spaces, and a literal brace is written {"{"}.`,
);

export const unknownMessage = defineError(
  "unknown-message",
  (key: string, locale: string, suggestion: string | undefined) =>
    `The default locale, ${locale}, has no message "${key}". ` +
    (suggestion ? `Write "${suggestion}", or add it` : "Add it") +
    " to one of that locale's .ftl files.",
);

export const missingMessageArgument = defineError(
  "missing-message-argument",
  (key: string, missing: string[], all: string[]) =>
    `The message "${key}" needs ${variables(missing)}. Pass every variable: ` +
    `i18n("${key}", { ${all.map((name) => (name.includes("-") ? `"${name}": …` : name)).join(", ")} }).`,
);

export const strayFluentFile = defineWarning(
  "stray-fluent-file",
  (folder: string) => `This file belongs to no locale, so it is not read. Move it into ${folder}/<locale>/.`,
);

export const duplicateMessage = defineWarning(
  "duplicate-message",
  (id: string, first: string) => `"${id}" is already defined at ${first}, and that one is used. Remove or rename one.`,
);

export const untranslatedMessage = defineWarning(
  "untranslated-message",
  (missing: string[], locales: string[], defaultLocale: string, extra: string[]) =>
    `${list(locales)} ${locales.length > 1 ? "lack" : "lacks"} ${messages(missing)}, so the ${defaultLocale} text is ` +
    "shown. Add what is missing." +
    (extra.length > 0 ? ` It also has ${messages(extra)}, which ${defaultLocale} does not.` : ""),
);

export const extraMessage = defineWarning(
  "extra-message",
  (keys: string[], locale: string, defaultLocale: string) =>
    `${locale} has ${messages(keys)}, which the default locale, ${defaultLocale}, does not. Add to that locale, or ` +
    "remove from this one.",
);

export const mismatchedVariables = defineWarning(
  "mismatched-variables",
  (key: string, locale: string, defaultLocale: string, added: string[], dropped: string[]) => {
    const differences = [
      ...(added.length > 0 ? [`uses ${variables(added)}, which ${defaultLocale} does not`] : []),
      ...(dropped.length > 0 ? [`leaves out ${variables(dropped)}, which ${defaultLocale} uses`] : []),
    ];
    return `In ${locale}, "${key}" ${differences.join(", and ")}. Use the same variables in both.`;
  },
);

export const unknownReference = defineWarning(
  "unknown-reference",
  (kind: "message" | "term", key: string, locale: string) =>
    `${locale} does not define the ${kind} "${key}", so a message that needs it falls back. Define it in ${locale}.`,
);

export const unknownFunction = defineWarning(
  "unknown-function",
  (name: string) =>
    `There is no function ${name}(), so a message that needs it falls back. Use NUMBER() or DATETIME().`,
);

export const cyclicMessage = defineWarning(
  "cyclic-message",
  (key: string) => `"${key}" refers back to itself, so it cannot be formatted. Remove one of the references.`,
);
