import { ancestors, closest, longestTag, parseTag, type Tag } from "./tags.ts";

/** What the app has for a language that someone asked for. */
export interface Match {
  wanted: Tag;
  locale: Tag;
  /** Where to look for a message, in order. It includes the default locale. */
  chain: readonly string[];
}

export const rememberedTags = 500;

/** Finds the app's locale for any text. Parsing a tag costs more than formatting a message, so answers are kept. */
export class Matcher {
  readonly defaultLocale: string;
  readonly #available: Tag[];
  readonly #answers = new Map<string, Match | undefined>();

  constructor(locales: readonly string[], defaultLocale: string) {
    this.defaultLocale = defaultLocale;
    this.#available = locales.flatMap((locale) => parseTag(locale) ?? []);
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
    const locale = wanted && closest(wanted, this.#available);
    if (!wanted || !locale) return undefined;
    const names = [locale, ...ancestors(locale, this.#available)].map(({ name }) => name);
    return { wanted, locale, chain: [...new Set([...names, this.defaultLocale])] };
  }
}
