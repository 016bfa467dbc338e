import { resolveNames } from "../names/index.ts";
import type { ComponentTree } from "../parse/trees.ts";
import { scopeClass } from "../scope-class.ts";
import type { ComponentAnalysis } from "./analysis.ts";
import { Collector } from "./collector.ts";
import { checkDuplicateExports, checkExportedNames } from "./exports.ts";
import { analyzeFrontmatter } from "./frontmatter.ts";
import { findHtmlTag } from "./html-tag.ts";
import { analyzeMarkup } from "./markup.ts";
import { checkNamedFragments } from "./named-fragments.ts";
import { collectOwnScripts } from "./own-scripts.ts";
import { checkUsing } from "./using.ts";

export interface AnalyzeOptions {
  /** The text that is hashed for the file's class. By default the filename. */
  scopeId?: string | undefined;
  /** Wraps scoped CSS in this `@layer`. */
  cssLayer?: string | undefined;
}

/** Checks a component, all but its CSS, and gathers what the later phases need to know about it. */
export function analyze(tree: ComponentTree, { scopeId, cssLayer }: AnalyzeOptions): ComponentAnalysis {
  const { source, isXml, frontmatter } = tree;
  const statements = frontmatter?.code.ast.body ?? [];
  const names = resolveNames(tree);
  const { script } = names;
  const collector = new Collector(source, isXml, names, findHtmlTag(statements));
  checkExportedNames(collector, script, tree.nodes);
  checkDuplicateExports(collector, script);
  collector.addUnit({ kind: "component", tree }, () => {
    analyzeFrontmatter(collector, statements, script);
    analyzeMarkup(collector, tree, script.renderScope);
  });
  checkUsing(collector, tree, script);
  checkNamedFragments(source, tree.nodes);
  const className = scopeClass(scopeId ?? source.filename);
  collectOwnScripts(collector, tree.nodes, className);
  return { tree, script, ...collector.finish(className, cssLayer) };
}
