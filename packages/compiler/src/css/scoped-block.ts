import type { Stylesheet } from "./ast.ts";
import { hasLayerOrder, layerStatements } from "./layer-order.ts";
import { escapeEndTag } from "./minify.ts";
import { isPageWide } from "./page-wide.ts";
import { parseOutput } from "./parse.ts";
import { mapOfBlock, type Printed } from "./source-map.ts";
import type { ScopedBlock } from "./types.ts";

/** Describes the block that `sheet` was printed as. `layer` is the cascade layer that it was wrapped in. */
export function describeBlock(
  sheet: Stylesheet,
  { printed, warnings }: { printed: Printed; warnings: ScopedBlock["warnings"] },
  className: string,
  layer: string | undefined,
): ScopedBlock {
  const { css } = printed;
  const statements = escapeEndTag(layerStatements(sheet));
  const ordersLayers = hasLayerOrder(sheet);
  return {
    css,
    map: () => mapOfBlock(printed, sheet.tokens.block),
    warnings,
    layerStatements: statements && layer ? `@layer ${layer}{${statements}}` : statements,
    hasLayerOrder: ordersLayers,
    // A getter, because it parses the output, and only linked styles need it.
    get isPageWide() {
      if (sheet.tokens.block.global || ordersLayers) return true;
      const output = parseOutput(css);
      return !output || isPageWide(output, className);
    },
  };
}
