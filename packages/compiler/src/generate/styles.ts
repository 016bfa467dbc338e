import type { Analysis } from "../analyze/analysis.ts";
import { unitsOfKind } from "../analyze/units.ts";
import type { ScopedBlock } from "../css/index.ts";
import type { Host } from "../host.ts";
import type { LinkedFiles } from "../linked-files.ts";
import { quote } from "./js.ts";
import type { Module } from "./module.ts";

/** The id of a file's style block. Ids sort in source order. */
export function styleId(className: string, index: number, count: number): string {
  return index === 0 ? className : `${className}-${String(index).padStart(String(count - 1).length, "0")}`;
}

/** The indexes of the style blocks at the top level of a component's file. */
export function topLevelStyles({ units, markup }: Analysis): number[] {
  const nodes = unitsOfKind(units, "component").flatMap(({ tree }) => tree.nodes);
  return nodes.flatMap((node) => (node.type === "Element" ? (markup.styleElements.get(node) ?? []) : []));
}

/** Declares a constant for each style block, and returns their names. */
export function declareStyles(
  { styles, className, cssLayer, markup }: Analysis,
  module: Module,
  blocks: readonly ScopedBlock[],
  linked: LinkedFiles | undefined,
  host: Host,
): string[] {
  return styles.map(({ media, global }, index) => {
    const { layerStatements } = blocks[index]!;
    const { css, mapComment } = host.inlineCss?.(blocks[index]!) ?? { css: blocks[index]!.css };
    const fields = [`id: ${quote(styleId(className, index, styles.length))}`, `css: ${quote(css)}`];
    if (mapComment) fields.push(`mapComment: ${quote(mapComment)}`);
    if (media) fields.push(`media: ${quote(media)}`);
    if (global) fields.push("global: true");
    if (markup.writesHtml) fields.push("writesHtml: true");
    if (layerStatements) fields.push(`layerStatements: ${quote(layerStatements)}`);
    if (linked) fields.push(`linked: ${JSON.stringify(linked.styles[index]!.linked)}`);
    const callee =
      cssLayer && !global ? `${module.helper("layeredStyle")}(${quote(cssLayer)}, ` : `${module.helper("style")}(`;
    return module.constant("style", `${callee}{ ${fields.join(", ")} })`);
  });
}
