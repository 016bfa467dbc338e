import type { htmlBrand, rawBrand } from "../brands.ts";

/** Markup that is safe to write: a slot, an `html` template or `raw()`. */
export interface Html {
  readonly [htmlBrand]: unknown;
}

/** What `raw()` returns. */
export interface Raw extends Html {
  readonly [rawBrand]: string;
}
