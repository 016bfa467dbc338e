// `tidos/i18n`. The plugin puts a module that holds the app's messages in its place, so this one gives the types, and
// runs only where the plugin did not.
import type { MessageArguments, Negotiable } from "./runtime/types.ts";

declare global {
  /** `tidos check` and the editor fill this in from the project's messages. */
  interface TidosTranslations {}
}

type Translate = TidosTranslations extends { translate: infer Checked }
  ? Checked
  : (lang: string, key: string, args?: MessageArguments) => string;

function withoutPlugin(): never {
  throw new Error(
    '"tidos/i18n" was loaded without the tidos plugin, which fills it with your messages. Build this module with ' +
      'tidos({ i18n: {} }), and do not list "tidos/i18n" as external.',
  );
}

/**
 * The app's locales as canonical tags: the default one, then the others in alphabetical order.
 *
 * @example
 * const links = locales.map((locale) => `/${locale}/`);
 */
export const locales: readonly string[] = withoutPlugin();

/**
 * Picks one of `locales` from the URL's first segment, else from `Accept-Language`, else the default. It takes a
 * fetch `Request` or Node's, that header's value, or one tag. Anything malformed gives the default.
 *
 * @example
 * page(Home, {}, { lang: negotiate(request) });
 */
export const negotiate: (request: Negotiable) => string = withoutPlugin();

/**
 * Formats a message outside a component. The result is plain text, not yet escaped.
 *
 * @example
 * translate("de", "order-shipped.subject", { number: 42 });
 */
export const translate: Translate = withoutPlugin();
