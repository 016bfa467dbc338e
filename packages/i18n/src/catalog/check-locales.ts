import type { Diagnostic } from "#compiler";
import * as problems from "../diagnostics.ts";
import { functions } from "../runtime/functions.ts";
import { coverage } from "./coverage.ts";
import { messagesOf, reachedFrom, variableReferences, variablesOf } from "./references.ts";
import type { Locale } from "./types.ts";

/** Warns of references that lead nowhere, and of what the other locales and the default one disagree on. */
export function checkLocales(standard: Locale, others: Locale[]): Diagnostic[] {
  return [
    ...[standard, ...others].flatMap((locale) => [...brokenReferences(locale)]),
    ...coverage(standard, others),
    ...others.flatMap((locale) => [...mismatchedVariables(standard, locale)]),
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

function* mismatchedVariables(standard: Locale, locale: Locale): Iterable<Diagnostic> {
  const names = [locale.tag.name, standard.tag.name] as const;
  for (const entry of messagesOf(locale)) {
    const original = standard.entries.get(entry.key);
    if (!original) continue;
    const expected = variablesOf(standard, original);
    const used = variablesOf(locale, entry);
    const added = used.filter((name) => !expected.includes(name));
    // A language without plurals or genders has no use for a variable that only chooses among them.
    const printed = variableReferences(standard, original).filter(({ inSelector }) => !inSelector);
    const dropped = expected.filter((name) => !used.includes(name) && printed.some((each) => each.name === name));
    if (added.length + dropped.length === 0) continue;
    const place = entry.references.find(({ kind, name }) => kind === "variable" && added.includes(name)) ?? entry;
    yield entry.source.diagnose(problems.mismatchedVariables(entry.key, ...names, added, dropped), place);
  }
}
