import type { Match, Matcher } from "./matcher.ts";
import { isAncestor, type Tag } from "./tags.ts";

/** One entry of the header. `match` is missing for `*`. */
interface LanguageRange {
  match: Match | undefined;
  weight: number;
}

// Browsers send a handful. The limit keeps the work for one request small.
const mostRanges = 50;
const weightShape = /^q\s*=\s*(0(?:\.\d*)?|1(?:\.0*)?)$/i;

/** The app's locale that an `Accept-Language` value prefers, if it accepts any. */
export function chooseLocale(matcher: Matcher, header: string): string | undefined {
  const ranges = header.split(",", mostRanges).flatMap((entry) => parseRange(matcher, entry));
  ranges.sort((first, second) => second.weight - first.weight);
  const accepted = ranges.filter(({ weight }) => weight > 0);
  const isRefused = (locale: Tag): boolean => weightOf(locale, ranges) === 0;

  for (const { match, weight } of accepted) {
    if (!match) {
      // `*` does not lift a language that the header ranks lower.
      const any = matcher.available.find((locale) => (weightOf(locale, ranges) ?? weight) >= weight);
      if (any) return any.name;
      continue;
    }
    const nearest = match.candidates.find((locale) => !isRefused(locale));
    if (!nearest) continue;
    if (nearest.name === match.wanted.name || isAncestor(nearest, match.wanted)) return nearest.name;
    // Another region's locale is only a guess, so one that the reader lists further on comes before it.
    const listed = accepted
      .flatMap((later) => match.candidates.filter(({ name }) => name === later.match?.wanted.name))
      .find((locale) => !isRefused(locale));
    return (listed ?? nearest).name;
  }
  return undefined;
}

/** The weight of the most specific range that covers a locale: `en` covers `en-US`, as in RFC 4647's basic filtering. */
function weightOf(locale: Tag, ranges: LanguageRange[]): number | undefined {
  let best: { length: number; weight: number } | undefined;
  for (const { match, weight } of ranges) {
    const name = match?.wanted.name;
    const covers = name !== undefined && (locale.name === name || locale.name.startsWith(`${name}-`));
    if (covers && name.length >= (best?.length ?? 0)) best = { length: name.length, weight };
  }
  return best?.weight;
}

/** Gives nothing for a malformed entry, so that the others still count. */
function parseRange(matcher: Matcher, entry: string): LanguageRange[] {
  const [range = "", parameter = "q=1", extra] = entry.split(";", 3).map((part) => part.trim());
  const weight = weightShape.exec(parameter)?.[1];
  if (weight === undefined || extra !== undefined) return [];
  const match = matcher.match(range);
  return match || range === "*" ? [{ match, weight: Number(weight) }] : [];
}
