import { htmlBrand, rawBrand } from "../brands.ts";
import { htmlAsString, rawNeedsString, templateNotCompiled } from "../errors.ts";
import type { Body } from "./printer.ts";
import type { Html as HtmlValue, Raw } from "./types.ts";

class Html {
  declare [htmlBrand]: Body;
  declare [rawBrand]: string;

  constructor(body: Body) {
    this[htmlBrand] = body;
  }

  toString(): never {
    throw htmlAsString();
  }

  toJSON(): never {
    throw htmlAsString();
  }
}

/** Markup that is written when, and each time that, the value is rendered. */
export function slot(body: Body): HtmlValue {
  return new Html(body);
}

/** What writes the value, if it is `Html`. */
export function bodyOf(value: unknown): Body | undefined {
  return (value as Partial<Html> | null | undefined)?.[htmlBrand];
}

/**
 * Marks a string as markup that you trust. It is written unescaped.
 *
 * @example
 * html`<article>${raw(sanitize(markdown))}</article>`;
 */
export function raw(markup: string): Raw {
  if (typeof markup !== "string") throw rawNeedsString(markup);
  const value = new Html((out) => out.raw(markup));
  value[rawBrand] = markup;
  return value;
}

/** The value of `@html{…}`. A string is markup; nothing, a number and Html render as in any text. */
export function unescaped(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return typeof value === "string" ? raw(value) : value;
  if (bodyOf(value)) return value;
  if (typeof (value as PromiseLike<unknown>).then === "function")
    return Promise.resolve(value).then((late) => slot((out) => out.text(unescaped(late))));
  throw rawNeedsString(value);
}

/**
 * A template in TypeScript. The plugin compiles it, with the checks and escaping of a `.tidos` file.
 *
 * @example
 * const item = html`<li class=${kind}>${label}</li>`;
 */
export const html: (strings: TemplateStringsArray, ...values: unknown[]) => HtmlValue = () => {
  throw templateNotCompiled();
};
