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

/** The locales that a reader of `wanted` can read, the best first. The earlier one wins a tie. */
export function ranked(wanted: Tag, available: readonly Tag[]): Tag[] {
  return available
    .map((locale) => ({ locale, distance: distance(wanted, locale) }))
    .filter((each) => Number.isFinite(each.distance))
    .sort((first, second) => first.distance - second.distance)
    .map(({ locale }) => locale);
}

/** Norwegian has a tag of its own, and one for each of its written forms. This is the order of stand-ins. */
const norwegian = ["no", "nb", "nn"];

function distance(wanted: Tag, candidate: Tag): number {
  if (candidate.language !== wanted.language) {
    const isKin = norwegian.includes(wanted.language) && norwegian.includes(candidate.language);
    return isKin ? 7 + norwegian.indexOf(candidate.language) : Number.POSITIVE_INFINITY;
  }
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

/** Whether `general` is a less specific form of `tag`, as `de` is of `de-AT`. */
export function isAncestor(general: Tag, tag: Tag): boolean {
  if (general.name === tag.name || general.language !== tag.language || general.hasVariant) return false;
  if (general.name === general.language) return true;
  if (general.script !== tag.script) return false;
  if (general.region === undefined) return tag.region !== undefined || tag.hasVariant;
  return general.region === tag.region && tag.hasVariant;
}

/** The more general locales that `tag` falls back to, the nearest first. */
export function ancestors(tag: Tag, available: readonly Tag[]): Tag[] {
  const generality = (other: Tag): number => (other.region ? 0 : other.name === other.language ? 2 : 1);
  return available
    .filter((other) => isAncestor(other, tag))
    .sort((first, second) => generality(first) - generality(second));
}
