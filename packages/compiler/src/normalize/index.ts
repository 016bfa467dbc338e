// Rewrites each unit's markup into the form that is generated. The parsed tree is not changed: a node that differs is
// copied, and all else is shared, so attributes and `{const}`s can still be looked up in the analysis.
import type { Analysis } from "../analyze/analysis.ts";
import { type ComponentUnit, type RenderUnit, type TemplateUnit, unitsOfKind } from "../analyze/units.ts";
import type { Host } from "../host.ts";
import type { Node } from "../nodes.ts";
import { blockLineCuts } from "./block-lines.ts";
import { LoweringPass } from "./lower.ts";
import type { LoweredNode, LoweredSnippet } from "./lowered.ts";
import { rewriteOwnScripts, scriptsFor } from "./own-scripts.ts";
import { normalizePlainText } from "./plain-text.ts";
import { outermost } from "./position.ts";
import { ScriptOrder } from "./script-order.ts";
import { lowerDocument } from "./shell.ts";
import { WhitespacePass } from "./whitespace.ts";

export type Normalized<Unit extends RenderUnit = RenderUnit> = Unit & { readonly nodes: LoweredNode[] };

function normalizeComponent(unit: ComponentUnit, analysis: Analysis, host: Host): Normalized[] {
  const { tree } = unit;
  const cuts = blockLineCuts(tree.source.text, tree.blockTags);
  const spaced = tree.isText
    ? normalizePlainText(tree.nodes, cuts)
    : new WhitespacePass(analysis, cuts).run(tree.nodes, "always");
  const tidy = rewriteOwnScripts(spaced, analysis, host);
  const pass = new LoweringPass(analysis, new ScriptOrder(tidy, analysis, host));
  const lower = (nodes: Node[]): LoweredNode[] => pass.run(nodes, outermost);
  // A file's own styles come before those of its children, wherever in it they stand.
  const isStyle = (node: Node): boolean => node.type === "Element" && analysis.markup.styleElements.has(node);
  const rest = tidy.filter((node) => !isStyle(node));
  const nodes = [...lower(tidy.filter(isStyle)), ...(tree.isXml ? lower(rest) : lowerDocument(rest, lower))];

  const namedFragments = unitsOfKind(analysis.units, "named fragment").map((fragment) => {
    const { block, position } = pass.namedFragments.get(fragment.block.name)!;
    // It is sent without the scripts above it, so its own need not wait for those.
    const alone = new LoweringPass(analysis, new ScriptOrder([], analysis, host));
    return {
      ...fragment,
      nodes: alone.run([...block.children, ...scriptsFor(block.children, analysis, host)], position),
    };
  });
  // The snippets that the frontmatter needs are declared before it, and not among the markup.
  const isEarly = (node: LoweredNode): node is LoweredSnippet =>
    node.type === "SnippetBlock" && node.unit.scope !== "block";
  const snippets = nodes.filter(isEarly).map((snippet) => ({ ...snippet.unit, nodes: snippet.children }));
  return [{ ...unit, nodes: nodes.filter((node) => !isEarly(node)) }, ...namedFragments, ...snippets];
}

function normalizeTemplate(unit: TemplateUnit, analysis: Analysis, host: Host): Normalized {
  const { source, nodes, blockTags } = unit.tree;
  // Like a slot, a template is a part of some text: the space in html`${a} ` is meant.
  const tidy = new WhitespacePass(analysis, blockLineCuts(source.text, blockTags)).run(nodes, "with a line break");
  const pass = new LoweringPass(analysis, new ScriptOrder(tidy, analysis, host));
  return { ...unit, nodes: lowerDocument(tidy, (content) => pass.run(content, outermost)) };
}

export function normalize(analysis: Analysis, host: Host): Normalized[] {
  return [
    ...unitsOfKind(analysis.units, "component").flatMap((unit) => normalizeComponent(unit, analysis, host)),
    ...unitsOfKind(analysis.units, "template").map((unit) => normalizeTemplate(unit, analysis, host)),
  ];
}
