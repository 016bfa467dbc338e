// Rewrites markup into the form that is generated. The parsed tree is not changed: a node whose children differ is
// copied, and all else is shared, so attributes and nodes without children can still be looked up in the analysis.
import type { Analysis } from "../analyze/analysis.ts";
import type { Node } from "../nodes.ts";
import type { ComponentTree, Markup, TemplateTree } from "../parse/trees.ts";
import { blockLineCuts } from "./block-lines.ts";
import { normalizePlainText } from "./plain-text.ts";
import { type Trim, WhitespacePass } from "./whitespace.ts";

export interface NormalizedTree {
  readonly nodes: Node[];
  readonly templates: readonly NormalizedTemplate[];
}

export interface NormalizedTemplate extends TemplateTree {
  readonly nodes: Node[];
}

function normalizeMarkup({ source, nodes, blockTags }: Markup, analysis: Analysis, trim: Trim): Node[] {
  return new WhitespacePass(analysis, blockLineCuts(source.text, blockTags)).run(nodes, trim);
}

export function normalizeTemplates(analysis: Analysis): NormalizedTemplate[] {
  // Like a slot, a template is a part of some text: the space in html`${a} ` is meant.
  return analysis.templates.map((template) => ({
    ...template,
    nodes: normalizeMarkup(template, analysis, "with a line break"),
  }));
}

export function normalize(tree: ComponentTree, analysis: Analysis): NormalizedTree {
  const nodes = tree.isText
    ? normalizePlainText(tree.nodes, blockLineCuts(tree.source.text, tree.blockTags))
    : normalizeMarkup(tree, analysis, "always");
  return { nodes, templates: normalizeTemplates(analysis) };
}
