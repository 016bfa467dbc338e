// This folder goes into the app's server bundle. It imports `@fluent/bundle` and nothing else.
import { type Fallback, Matcher } from "./matcher.ts";
import { Messages } from "./messages.ts";
import { negotiate } from "./negotiate.ts";
import type { MessageArguments, Negotiable, Runtime, Settings } from "./types.ts";

export interface Translations<Page> {
  locales: readonly string[];
  negotiate(input: Negotiable): string;
  translate(lang: string, key: string, values?: MessageArguments): string;
  /** Makes a component's `i18n`. */
  translator(page: Page): (key: string, values?: MessageArguments) => string;
}

export function createTranslations<Page extends { readonly lang: string }>(
  { defaultLocale, sources, isolate, base = "/" }: Settings,
  runtime: Runtime<Page>,
): Translations<Page> {
  const locales = Object.freeze(Object.keys(sources));
  const matcher = new Matcher(locales, defaultLocale);
  const messages = new Messages(sources, (locale) => isolate ?? runtime.isRightToLeft(locale));
  const chainFor = (lang: string): readonly Fallback[] => matcher.match(lang)?.chain ?? [{ locale: defaultLocale }];
  return {
    locales,
    negotiate: (input) => negotiate(matcher, base, input),
    translate: (lang, key, values) => messages.format(chainFor(lang), key, values, (error) => console.error(error)),
    translator: (page) => (key, values) =>
      messages.format(chainFor(page.lang), key, values, (error) => runtime.reportError(page, error)),
  };
}
