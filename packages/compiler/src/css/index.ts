import type { CssNode, Stylesheet } from "./ast.ts";
import { checkAtRules } from "./check-at-rules.ts";
import { type KeyframeEdits, renameKeyframes } from "./keyframes.ts";
import { printInLayer } from "./layer.ts";
import { lintStylesheet } from "./lint/index.ts";
import { parseStylesheet } from "./parse.ts";
import { PrefixedSelectors } from "./prefixed-selectors.ts";
import { StylesheetPrinter } from "./print.ts";
import { ScopeClasses } from "./scope-classes.ts";
import { describeBlock } from "./scoped-block.ts";
import { ScopedSelectors } from "./scoped-selectors.ts";
import { type SelectorPrinter, unscoped } from "./selector-printer.ts";
import type { Printed } from "./source-map.ts";
import type { CssBlock, ScopedBlock, ScopedCss, ScopeOptions } from "./types.ts";

export { endOfStyle } from "./end-of-style.ts";
export { type LinkedCssOptions, lowerInlineCss, optimizeLinkedCss, optimizeMappedCss } from "./linked/index.ts";
export { recoverCss } from "./recover.ts";
export { type AttributeTest, replaceSimpleSelectors, type SelectorToken } from "./replace-selectors.ts";
export { raisedClass } from "./scope-classes.ts";
export { chainMaps, joinCss, mapOf } from "./source-map.ts";
export { reachesWholePage } from "./unscoped.ts";
export { type CssUrl, findUrls } from "./urls.ts";
export type { CssBlock, ScopedBlock, ScopedCss, ScopeOptions };

/** Scopes the style blocks of one file. They are scoped together because they share their keyframes. */
export function scopeStyles(blocks: readonly CssBlock[], options: ScopeOptions): ScopedCss {
  const sheets = blocks.map((block) => parseAndCheck(block, false));
  const edits = renameKeyframes(sheets, options);
  const classes = new ScopeClasses(options);
  let hasMixedSubject = false;

  function printAll(raisesDocumentRules: boolean): Printed[] {
    const scoped = new ScopedSelectors({
      classes,
      raisesDocumentRules,
      onMixedSubject: () => (hasMixedSubject = true),
    });
    return sheets.map((sheet, index) =>
      sheet.tokens.block.global
        ? print(sheet, edits[index]!, unscoped, undefined)
        : print(sheet, edits[index]!, scoped, options.cssLayer),
    );
  }

  let printed = printAll(false);
  // A selector such as `:is(body, p)` changes how the rules before it are printed. It is rare, so just print again.
  if (hasMixedSubject) printed = printAll(true);
  const scopedBlocks = sheets.map((sheet, index) => {
    const { global } = sheet.tokens.block;
    const warnings = lintStylesheet(sheet, false, global ? undefined : options);
    return describeBlock(
      sheet,
      { printed: printed[index]!, warnings },
      options.className,
      global ? undefined : options.cssLayer,
    );
  });
  return {
    blocks: scopedBlocks,
    warnings: scopedBlocks.flatMap((block) => block.warnings),
    tags: classes.tags,
    raisedTags: classes.raisedTags,
    rootClass: classes.rootClass,
    passedClass: classes.passedClass,
  };
}

/** Nests the file of a `scopedCss()` call under its class. */
export function scopeStylesheet(block: CssBlock, options: Pick<ScopeOptions, "className" | "cssLayer">): ScopedBlock {
  const sheet = parseAndCheck({ ...block, global: false }, true);
  const [edits] = renameKeyframes([sheet], { className: options.className, inlineCss: [], possibleCss: [] });
  const printed = print(sheet, edits!, new PrefixedSelectors(options.className), options.cssLayer);
  const warnings = lintStylesheet(sheet, true, undefined);
  return describeBlock(sheet, { printed, warnings }, options.className, options.cssLayer);
}

function parseAndCheck(block: CssBlock, isNested: boolean): Stylesheet {
  const sheet = parseStylesheet(block, isNested);
  checkAtRules(sheet);
  return sheet;
}

function print(
  sheet: Stylesheet,
  edits: KeyframeEdits,
  selectors: SelectorPrinter,
  layer: string | undefined,
): Printed {
  const printer = new StylesheetPrinter(sheet.tokens, edits);
  const printNodes = (nodes: readonly CssNode[]): Printed => printer.print(nodes, selectors);
  return layer ? printInLayer(sheet, layer, printNodes) : printNodes(sheet.nodes);
}
