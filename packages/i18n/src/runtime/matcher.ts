import { ancestors, longestTag, parseTag, ranked, type Tag } from "./tags.ts";

/** What the app has for a language that someone asked for. */
export interface Match {
  wanted: Tag;
  /** The app's locales in that language, the best first. */
  candidates: readonly Tag[];
  /** Where to look for a message, in order. It includes the default locale. */
  chain: readonly Fallback[];
}

export interface Fallback {
  locale: string;
  /** The locale whose numbers and dates to write, if the reader's region is not the message's. */
  region?: string | undefined;
}

export const rememberedTags = 500;

/** Finds the app's locale for any text. Parsing a tag costs more than formatting a message, so answers are kept. */
export class Matcher {
  readonly defaultLocale: string;
  /** The default locale comes first. */
  readonly available: readonly Tag[];
  readonly #answers = new Map<string, Match | undefined>();

  constructor(locales: readonly string[], defaultLocale: string) {
    this.defaultLocale = defaultLocale;
    this.available = locales.flatMap((locale) => parseTag(locale) ?? []);
  }

  get remembered(): number {
    return this.#answers.size;
  }

  match(text: unknown): Match | undefined {
    if (typeof text !== "string" || text.length > longestTag) return undefined;
    const known = this.#answers.get(text);
    if (known || this.#answers.has(text)) return known;
    // The texts come from requests, so there is no end to them.
    if (this.#answers.size >= rememberedTags) this.#answers.clear();
    const match = this.#find(text);
    this.#answers.set(text, match);
    return match;
  }

  #find(text: string): Match | undefined {
    const wanted = parseTag(text);
    if (!wanted) return undefined;
    const candidates = ranked(wanted, this.available);
    const [nearest] = candidates;
    const related = nearest ? [nearest, ...ancestors(nearest, this.available)] : [];
    const standard = this.available.filter(({ name }) => name === this.defaultLocale);
    const chain = [...new Set([...related, ...standard])].map((locale) => {
      // A sentence in another language or script keeps its own digits and month names.
      const isReadersLanguage = candidates.includes(locale) && locale.script === wanted.script;
      const isOtherRegion = wanted.region !== undefined && wanted.region !== locale.region;
      return { locale: locale.name, region: isReadersLanguage && isOtherRegion ? wanted.name : undefined };
    });
    return { wanted, candidates, chain };
  }
}
