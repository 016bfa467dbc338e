// Cascade layers rank by the order in which a page first mentions them, so that order reaches beyond one file.
import type { AtRule, CssNode, Stylesheet } from "./ast.ts";
import { minify } from "./minify.ts";
import { type Tokens, Type } from "./tokens.ts";

/**
 * The stylesheet's `@layer a, b;` statements, to be sent ahead of all styles. Layers that are mentioned before a
 * statement come along, without their rules, so that the file's own order stays. Empty if there is no statement.
 */
export function layerStatements({ tokens, nodes }: Stylesheet): string {
  const print = (siblings: readonly CssNode[]): string => siblings.map(printNode).join("");
  const printNode = (node: CssNode): string => {
    if (node.type === "declaration") return "";
    if (node.type !== "at-rule" || node.scope) return print(node.children);
    const prelude = minify(tokens, { from: node.range.from, to: node.prelude.to });
    if (node.name === "import") return importedLayer(tokens, node);
    if (node.name === "layer" && !node.hasBlock) return `${prelude};`;
    // Nothing outside an anonymous layer can add to it.
    if (node.kind !== "group" || (node.name === "layer" && !layerName(tokens, node))) return "";
    const inner = print(node.children);
    return inner ? `${prelude}{${inner}}` : node.name === "layer" ? `${prelude};` : "";
  };
  return print(nodes.slice(0, nodes.findLastIndex(hasStatement) + 1));
}

/** Whether the stylesheet ranks layers: with a statement, or by having blocks for two layers of one parent. */
export function hasLayerOrder({ tokens, nodes }: Stylesheet): boolean {
  const sublayerOf = new Map<string, string>();
  const ranksLayers = (siblings: readonly CssNode[], outerPath: string): boolean =>
    siblings.some((node) => {
      if (node.type === "declaration") return false;
      let path = outerPath;
      const name = node.type === "at-rule" && node.name === "layer" ? layerName(tokens, node) : "";
      for (const segment of name ? name.split(".") : []) {
        if ((sublayerOf.get(path) ?? segment) !== segment) return true;
        sublayerOf.set(path, segment);
        path += `.${segment}`;
      }
      return ranksLayers(node.children, path);
    });
  return nodes.some(hasStatement) || ranksLayers(nodes, "");
}

function hasStatement(node: CssNode): boolean {
  if (node.type === "declaration") return false;
  return (node.type === "at-rule" && node.name === "layer" && !node.hasBlock) || node.children.some(hasStatement);
}

function layerName(tokens: Tokens, { prelude }: AtRule): string {
  return minify(tokens, prelude);
}

/** The statement that declares the layer of `@import "a.css" layer(name)`. */
function importedLayer(tokens: Tokens, { prelude }: AtRule): string {
  const index = tokens.skipTrivia(tokens.after(prelude.from));
  const isLayer = index < prelude.to && tokens.type(index) === Type.Function && tokens.keyword(index) === "layer";
  return isLayer ? `@layer ${minify(tokens, tokens.inside(index))};` : "";
}
