import type { Diagnostic, Problem } from "#compiler";
import { extraMessage, untranslatedMessage } from "../diagnostics.ts";
import { ancestors } from "../runtime/tags.ts";
import { messagesOf } from "./references.ts";
import type { Entry, Locale } from "./types.ts";

/** What some locales have in common: the default locale's messages that they lack, and those that only they have. */
interface Gap {
  locales: string[];
  missing: Entry[];
  extra: Entry[];
}

/**
 * Warns of missing and extra messages, in at most one line for each locale. A warning for each message would bury the
 * real mistakes of a catalogue that is partly translated.
 */
export function coverage(standard: Locale, others: Locale[]): Diagnostic[] {
  const expected = messagesOf(standard);
  const gaps = new Map<string, Gap>();
  for (const locale of others) {
    const missing = isRegional(locale, standard, others) ? [] : expected.filter(({ key }) => !locale.entries.has(key));
    const extra = messagesOf(locale).filter(({ key }) => !standard.entries.has(key));
    if (missing.length + extra.length === 0) continue;
    // Locales that lack the same messages, as all do after a new one is written, share a line.
    const identity = JSON.stringify([keysOf(missing), extra.length > 0 && locale.tag.name]);
    const gap = gaps.get(identity) ?? { locales: [], missing, extra };
    gap.locales.push(locale.tag.name);
    gaps.set(identity, gap);
  }
  return [...gaps.values()].map((gap) => {
    const first = (gap.missing[0] ?? gap.extra[0])!;
    return { ...first.source.diagnose(problemFor(gap, standard.tag.name), first), frame: "" };
  });
}

/** A regional locale holds only what differs: de-AT leaves the rest to de, and en-GB to a default of en-US. */
function isRegional({ tag }: Locale, standard: Locale, others: Locale[]): boolean {
  if (tag.language === standard.tag.language && tag.script === standard.tag.script) return true;
  const tags = others.map((other) => other.tag);
  return ancestors(tag, tags).some(({ script }) => script === tag.script);
}

function problemFor({ locales, missing, extra }: Gap, defaultLocale: string): Problem {
  return missing.length > 0
    ? untranslatedMessage(keysOf(missing), locales, defaultLocale, keysOf(extra))
    : extraMessage(keysOf(extra), locales[0]!, defaultLocale);
}

function keysOf(entries: Entry[]): string[] {
  return entries.map(({ key }) => key);
}
