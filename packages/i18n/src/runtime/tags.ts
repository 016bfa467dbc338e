/** A language tag, taken apart. */
export interface Tag {
  /** Canonical, without extensions: `pt-BR` for `pt_br`. */
  name: string;
  language: string;
  /** As written, else the likely one: `Hant` for `zh-TW`. */
  script: string | undefined;
  region: string | undefined;
  /** Whether more follows the region, as in `ca-ES-valencia`. */
  hasVariant: boolean;
}

export const longestTag = 64;

// BCP 47 also reserves languages of five to eight letters. None exists, and words such as "shared" would pass for one.
const tagShape = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8})*$/i;

/** Gives `undefined` for anything that is no language tag. */
export function parseTag(text: unknown): Tag | undefined {
  if (typeof text !== "string" || text.length > longestTag || !tagShape.test(text)) return undefined;
  try {
    const locale = new Intl.Locale(text.replaceAll("_", "-"));
    const { baseName: name, language, script, region } = locale;
    const hasVariant = name !== [language, script, region].filter(Boolean).join("-");
    return { name, language, script: locale.maximize().script, region, hasVariant };
  } catch {
    return undefined;
  }
}

/** The locale that suits a reader of `wanted` best, if any is in that language. The earlier one wins a tie. */
export function closest(wanted: Tag, available: readonly Tag[]): Tag | undefined {
  let best: Tag | undefined;
  let shortest = Number.POSITIVE_INFINITY;
  for (const candidate of available) {
    const length = distance(wanted, candidate);
    if (length < shortest) [best, shortest] = [candidate, length];
  }
  return best;
}

function distance(wanted: Tag, candidate: Tag): number {
  if (candidate.language !== wanted.language) return Number.POSITIVE_INFINITY;
  if (candidate.name === wanted.name) return 0;
  if (candidate.script !== wanted.script) return candidate.name === candidate.language ? 6 : Number.POSITIVE_INFINITY;
  if (candidate.hasVariant) return 5;
  if (candidate.region === wanted.region) return 1;
  if (candidate.region === undefined) return 2;
  return candidate.region === homeRegion(wanted) ? 3 : 4;
}

function homeRegion({ language, script }: Tag): string | undefined {
  return new Intl.Locale(language, { script }).maximize().region;
}

/** The more general locales that `tag` falls back to, the nearest first: `de` for `de-AT`. */
export function ancestors(tag: Tag, available: readonly Tag[]): Tag[] {
  const isAncestor = (other: Tag): boolean => {
    if (other.name === tag.name || other.language !== tag.language || other.hasVariant) return false;
    if (other.name === other.language) return true;
    if (other.script !== tag.script) return false;
    if (other.region === undefined) return tag.region !== undefined || tag.hasVariant;
    return other.region === tag.region && tag.hasVariant;
  };
  const generality = (other: Tag): number => (other.region ? 0 : other.name === other.language ? 2 : 1);
  return available.filter(isAncestor).sort((first, second) => generality(first) - generality(second));
}
