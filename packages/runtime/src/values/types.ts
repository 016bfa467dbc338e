import type { htmlBrand, rawBrand, scriptBrand } from "../brands.ts";

/** Markup that is safe to write: a slot, an `html` template or `raw()`. */
export interface Html {
  readonly [htmlBrand]: unknown;
}

/** What `raw()` returns. */
export interface Raw extends Html {
  readonly [rawBrand]: string;
}

/** What the `js` tag returns. It is code in an attribute that holds some, and text anywhere else. */
export interface Script extends Html {
  readonly [scriptBrand]: string;
}

/** An attribute's text, `true` if it is bare, or `undefined` if it is absent. */
export type Printed = string | true | undefined;

/** Names and values, by the name in lower case. */
export type Attributes = Map<string, [name: string, value: Printed]>;
