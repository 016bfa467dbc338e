// A Fluent bundle has one locale for both its grammar and its formats. A message from `de` on a `de-CH` page needs the
// plural rules that it was written for, and the page's numbers and dates, so these values bring their own formats.
import { FluentDateTime, FluentNumber, type FluentVariable, type Scope } from "@fluent/bundle";

const mostFormats = 200;
const formats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

/** Making a format costs far more than using one. Locales come from requests, so the cache has a bound. */
function formatFor<Format extends Intl.NumberFormat | Intl.DateTimeFormat>(
  Kind: new (locale: string, options: object) => Format,
  locale: string,
  options: object,
): Format {
  const key = `${Kind.name} ${locale} ${JSON.stringify(options)}`;
  if (!formats.has(key)) {
    if (formats.size >= mostFormats) formats.clear();
    formats.set(key, new Kind(locale, options));
  }
  return formats.get(key) as Format;
}

class RegionalNumber extends FluentNumber {
  readonly #locale: string;

  constructor({ value, opts }: FluentNumber, locale: string) {
    super(value, opts);
    this.#locale = locale;
  }

  override toString(scope?: Scope): string {
    try {
      return formatFor(Intl.NumberFormat, this.#locale, this.opts).format(this.value);
    } catch {
      // Fluent fails on the same options, and reports it.
      return super.toString(scope);
    }
  }
}

class RegionalDate extends FluentDateTime {
  readonly #locale: string;

  constructor(date: FluentDateTime, locale: string) {
    super(date);
    this.#locale = locale;
  }

  override toString(scope?: Scope): string {
    try {
      return formatFor(Intl.DateTimeFormat, this.#locale, this.opts).format(this.value as Date | number);
    } catch {
      return super.toString(scope);
    }
  }
}

/** Makes a number or a date print as `locale` writes it. Any other value, or no locale, changes nothing. */
export function inRegion<Value extends FluentVariable>(
  value: Value,
  locale: string | undefined,
): Value | FluentNumber | FluentDateTime {
  if (locale === undefined) return value;
  if (typeof value === "number") return new RegionalNumber(new FluentNumber(value), locale);
  if (value instanceof Date) return new RegionalDate(new FluentDateTime(value), locale);
  if (value instanceof FluentNumber) return new RegionalNumber(value, locale);
  return value instanceof FluentDateTime ? new RegionalDate(value, locale) : value;
}
