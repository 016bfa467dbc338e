import { Features, type Targets, transform } from "lightningcss";

export interface LinkedCssOptions {
  /** The oldest version of each browser to support, in lightningcss's format. With none, nothing is lowered. */
  readonly targets: Targets | undefined;
  readonly minify: boolean;
}

/**
 * Lowering these changes the page in browsers that support them. `light-dark()` would work only under a `color-scheme`
 * that was lowered too, and `:dir()` would go by language. Scoped selectors need `:where()`, and so can count on `:is()`.
 */
const neverLowered = Features.LightDark | Features.DirSelector | Features.IsSelector;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Returns undefined for CSS that lightningcss cannot parse, which a browser may well understand. */
export function runLightningCss(css: string, { targets, minify }: LinkedCssOptions): string | undefined {
  try {
    const options = { filename: "", code: encoder.encode(css), minify, exclude: neverLowered };
    return decoder.decode(transform(targets ? { ...options, targets } : options).code);
  } catch {
    return undefined;
  }
}
