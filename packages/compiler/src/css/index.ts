import { checkAtRules } from "./check-at-rules.ts";
import { type Dialect, unscoped } from "./dialect.ts";
import { renameKeyframes, type Sheet } from "./keyframes.ts";
import { printInLayer } from "./layer.ts";
import { Markers } from "./markers.ts";
import { escapeEndTag } from "./minify.ts";
import { NestedDialect } from "./nested-dialect.ts";
import { Printer } from "./print.ts";
import { type Item, parseItems } from "./rules.ts";
import { ScopedDialect } from "./scoped-dialect.ts";
import { Tokens } from "./tokens.ts";
import type { CssBlock, ScopedCss, ScopeOptions } from "./types.ts";

export { endOfStyle } from "./end-of-style.ts";
export type { CssBlock, ScopedCss, ScopeOptions };

/** Scopes all of one file's style blocks, which share their keyframes. */
export function scopeStyles(blocks: CssBlock[], options: ScopeOptions): ScopedCss {
  const sheets = blocks.map((block) => parseSheet(block, false));
  const edits = renameKeyframes(sheets, options.className, options.styleAttributes);
  const markers = new Markers(options);
  const file = { markers, weighsShell: options.writesShell, mixesShell: false };
  const printAll = (): string[] =>
    sheets.map((sheet, index) => {
      const printer = new Printer(sheet.tokens, edits[index]!, false);
      if (sheet.tokens.block.global) return printSheet(sheet, printer, unscoped, undefined);
      return printSheet(sheet, printer, new ScopedDialect(file), options.cssLayer);
    });

  let css = printAll();
  if (file.mixesShell && !file.weighsShell) {
    file.weighsShell = true;
    css = printAll();
  }
  return { css, tags: markers.tags, rootClass: markers.rootClass, passedClass: markers.passedClass };
}

/** Nests the file of a `scopedCss()` call under its class. */
export function scopeStylesheet(block: CssBlock, options: Pick<ScopeOptions, "className" | "cssLayer">): string {
  const sheet = parseSheet({ ...block, global: false }, true);
  const [edits] = renameKeyframes([sheet], options.className, []);
  const printer = new Printer(sheet.tokens, edits!, true);
  return printSheet(sheet, printer, new NestedDialect(options.className), options.cssLayer);
}

function parseSheet(block: CssBlock, isNested: boolean): Sheet {
  const tokens = new Tokens(block);
  const items = parseItems(tokens, { from: 0, to: tokens.length }, isNested);
  checkAtRules(tokens, items);
  return { tokens, items };
}

function printSheet({ tokens, items }: Sheet, printer: Printer, dialect: Dialect, layer: string | undefined): string {
  const print = (some: Item[]): string => printer.print(some, dialect);
  return escapeEndTag(layer ? printInLayer(tokens.block, layer, items, print) : print(items));
}
