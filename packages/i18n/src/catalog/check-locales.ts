import type { Diagnostic } from "#compiler";
import * as problems from "../diagnostics.ts";
import { functions } from "../runtime/functions.ts";
import { ancestors } from "../runtime/tags.ts";
import { messagesOf, reachedFrom, variablesOf } from "./references.ts";
import type { Locale } from "./types.ts";

/** Warns of references that lead nowhere, and of what the other locales and the default one disagree on. */
export function checkLocales(standard: Locale, others: Locale[]): Diagnostic[] {
  return [
    ...[standard, ...others].flatMap((locale) => [...brokenReferences(locale)]),
    ...untranslated(standard, others),
    ...others.flatMap((locale) => [...disagreements(standard, locale)]),
  ];
}

function* brokenReferences(locale: Locale): Iterable<Diagnostic> {
  for (const entry of locale.entries.values()) {
    for (const reference of entry.references) {
      const { kind, name } = reference;
      if (kind === "function") {
        if (!Object.hasOwn(functions, name)) yield entry.source.diagnose(problems.unknownFunction(name), reference);
      } else if (kind !== "variable" && !locale.entries.has(name)) {
        yield entry.source.diagnose(problems.unknownReference(kind, name, locale.tag.name), reference);
      }
    }
    if (reachedFrom(locale, entry, ["message", "term"]).has(entry)) {
      yield entry.source.diagnose(problems.cyclicMessage(entry.key), entry);
    }
  }
}

function* untranslated(standard: Locale, others: Locale[]): Iterable<Diagnostic> {
  // A regional locale holds only what differs: de-AT leaves the rest to de, and en-GB to a default of en-US.
  const tags = others.map(({ tag }) => tag);
  const complete = others.filter(({ tag }) => {
    const sharesDefault = tag.language === standard.tag.language && tag.script === standard.tag.script;
    return !sharesDefault && !ancestors(tag, tags).some(({ script }) => script === tag.script);
  });
  for (const entry of messagesOf(standard)) {
    const lacking = complete.filter(({ entries }) => !entries.has(entry.key)).map(({ tag }) => tag.name);
    if (lacking.length > 0) yield entry.source.diagnose(problems.untranslatedMessage(entry.key, lacking), entry);
  }
}

function* disagreements(standard: Locale, locale: Locale): Iterable<Diagnostic> {
  const names = [locale.tag.name, standard.tag.name] as const;
  for (const entry of messagesOf(locale)) {
    const original = standard.entries.get(entry.key);
    if (!original) {
      yield entry.source.diagnose(problems.extraMessage(entry.key, ...names), entry);
      continue;
    }
    const expected = variablesOf(standard, original);
    const used = variablesOf(locale, entry);
    const added = used.filter((name) => !expected.includes(name));
    const dropped = expected.filter((name) => !used.includes(name));
    if (added.length + dropped.length === 0) continue;
    const place = entry.references.find(({ kind, name }) => kind === "variable" && added.includes(name)) ?? entry;
    yield entry.source.diagnose(problems.mismatchedVariables(entry.key, ...names, added, dropped), place);
  }
}
