import type { Matcher } from "./matcher.ts";

// Browsers send a handful. The limit keeps the work for one request small.
const mostRanges = 50;
const weightShape = /^q\s*=\s*(0(?:\.\d*)?|1(?:\.0*)?)$/i;

/** Picks a locale for a request, an `Accept-Language` value or a tag. */
export function negotiate(matcher: Matcher, base: string, input: Request | string | null | undefined): string {
  const locale =
    typeof input === "string"
      ? fromHeader(matcher, input)
      : (fromUrl(matcher, base, input?.url) ?? fromHeader(matcher, input?.headers?.get?.("accept-language") ?? ""));
  return locale ?? matcher.defaultLocale;
}

function fromUrl(matcher: Matcher, base: string, url: string | undefined): string | undefined {
  if (url === undefined || !URL.canParse(url)) return undefined;
  const { pathname } = new URL(url);
  const [segment = ""] = pathname.slice(pathname.startsWith(base) ? base.length : 1).split("/", 1);
  const match = matcher.match(segment);
  if (!match) return undefined;
  // Many ordinary paths are well-formed tags: "/spa" is an alias of Spanish, "/it-services" a variant of Italian, and
  // "/de-luxe" German in an unknown script.
  const { wanted, locale } = match;
  if (wanted.name.toLowerCase() !== segment.toLowerCase().replaceAll("_", "-")) return undefined;
  const isPlain = !wanted.hasVariant && wanted.script === locale.script;
  return isPlain || wanted.name === locale.name ? locale.name : undefined;
}

function fromHeader(matcher: Matcher, header: string): string | undefined {
  const ranges = header.split(",", mostRanges).flatMap(parseRange);
  ranges.sort((first, second) => second.weight - first.weight);
  const refused = new Set(ranges.filter(({ weight }) => weight === 0).map(({ range }) => range.toLowerCase()));
  for (const { range, weight } of ranges) {
    if (weight === 0) break;
    const locale = range === "*" ? matcher.defaultLocale : matcher.match(range)?.locale.name;
    if (locale && !refused.has(locale.toLowerCase())) return locale;
  }
  return undefined;
}

/** Gives nothing for a malformed entry, so that the others still count. */
function parseRange(entry: string): { range: string; weight: number }[] {
  const [range = "", parameter = "q=1", extra] = entry.split(";", 3).map((part) => part.trim());
  const weight = weightShape.exec(parameter)?.[1];
  return weight === undefined || extra !== undefined ? [] : [{ range, weight: Number(weight) }];
}
