import { scopeStyles } from "../src/css/index.ts";
import type { CssBlock, ScopeOptions } from "../src/css/types.ts";
import { SourceFile } from "../src/source-file.ts";

/** A style block that is the whole of its file. */
export function block(css: string, overrides: Partial<CssBlock> = {}): CssBlock {
  return { css, global: false, source: new SourceFile("Card.tidos", css), start: 0, ...overrides };
}

/** Scopes blocks to the class `T`. `css` lists the text of each. */
export function scope(blocks: string | CssBlock[], options: Partial<ScopeOptions> = {}) {
  const defaults = {
    className: "T",
    passesClass: false,
    writesHtmlOrBody: false,
    inlineCss: [],
    possibleCss: [],
    hasTag: () => true,
  };
  const result = scopeStyles(typeof blocks === "string" ? [block(blocks)] : blocks, { ...defaults, ...options });
  return { ...result, css: result.blocks.map(({ css }) => css) };
}

export function scoped(css: string, options?: Partial<ScopeOptions>): string {
  return scope(css, options).css[0]!;
}
