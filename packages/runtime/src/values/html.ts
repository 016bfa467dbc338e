import { htmlBrand, rawBrand } from "../brands.ts";
import { htmlAsString, templateNotCompiled } from "../errors.ts";
import type { Body } from "./printer.ts";
import type { Html as HtmlValue, Raw } from "./types.ts";

export class Html {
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

/** A `Raw` value. Unlike `raw()`, it brings no tokenizer, so it serves for an attribute's text and not for markup. */
export function trusted(text: string, body: Body = (out) => out.raw(text)): Raw {
  const value = new Html(body);
  value[rawBrand] = text;
  return value;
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
