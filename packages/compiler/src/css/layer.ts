import { invalidCssLayer } from "../diagnostics/css.ts";
import type { Item } from "./rules.ts";
import type { CssBlock } from "./types.ts";

const layerName = /^(?:--|-?[a-z_\u0080-\uffff])[\w\u0080-\uffff-]*$/i;
const mustLead = new Set(["charset", "import", "namespace"]);

/** Prints `items` inside `@layer`, but for the leading rules that only work outside any. */
export function printInLayer(block: CssBlock, layer: string, items: Item[], print: (items: Item[]) => string): string {
  if (!layer.split(".").every((name) => layerName.test(name))) block.source.fail(invalidCssLayer(layer), block.start);
  const leads = (item: Item): boolean => item.type === "at-rule" && mustLead.has(item.name);
  const outside = items.slice(0, items.findLastIndex(leads) + 1).filter(isStatement);
  const inside = items.filter((item) => !leads(item));
  return print(outside) + (inside.length > 0 ? `@layer ${layer}{${print(inside)}}` : "");
}

function isStatement(item: Item): boolean {
  return item.type === "at-rule" && !item.hasBlock;
}
