import { invalidCssLayer } from "../diagnostics/css.ts";
import type { CssNode, Stylesheet } from "./ast.ts";
import { concat, type Printed } from "./source-map.ts";

const layerName = /^(?:--|-?[a-z_\u0080-\uffff])[\w\u0080-\uffff-]*$/i;
const topLevelOnly = new Set(["charset", "import", "namespace"]);

/** Wraps a stylesheet in `@layer`. Rules such as `@import`, which a browser ignores in a block, stay before it. */
export function printInLayer(
  { tokens, nodes }: Stylesheet,
  layer: string,
  print: (nodes: readonly CssNode[]) => Printed,
): Printed {
  const { source, start } = tokens.block;
  if (!layer.split(".").every((name) => layerName.test(name))) source.fail(invalidCssLayer(layer), start);
  // A `@layer` statement before an `@import` orders the layers of both the import and the rules, so it is printed twice.
  const outside = nodes.slice(0, nodes.findLastIndex(isTopLevelOnly) + 1).filter(isStatement);
  const inside = nodes.filter((node) => !isTopLevelOnly(node));
  return inside.length > 0 ? concat([print(outside), `@layer ${layer}{`, print(inside), "}"]) : print(outside);
}

function isTopLevelOnly(node: CssNode): boolean {
  return node.type === "at-rule" && topLevelOnly.has(node.name);
}

function isStatement(node: CssNode): boolean {
  return node.type === "at-rule" && !node.hasBlock;
}
