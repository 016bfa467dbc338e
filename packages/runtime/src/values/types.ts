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
