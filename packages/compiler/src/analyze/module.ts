import { resolveModuleNames } from "../names/index.ts";
import type { ModuleTree } from "../parse/trees.ts";
import { scopeClass } from "../scope-class.ts";
import type { Analysis } from "./analysis.ts";
import { Collector } from "./collector.ts";
import { findHtmlTag, isHtmlTemplate } from "./html-tag.ts";
import { analyzeTemplate } from "./markup.ts";

export interface ModuleAnalysis extends Analysis {
  /** Where generated code may go: after a shebang and directives. */
  readonly headerEnd: number;
}

/** Checks the `html` templates in a TypeScript or JavaScript module. Gives `undefined` if it has none. */
export function analyzeModule({ source, program }: ModuleTree): ModuleAnalysis | undefined {
  const htmlTag = findHtmlTag(program.body.filter(Boolean));
  if (htmlTag.names.size + htmlTag.namespaces.size === 0) return undefined;
  const collector = new Collector(source, false, resolveModuleNames(program), htmlTag);
  for (const { node, scope } of collector.names.paths.get(program)!) {
    if (isHtmlTemplate(node, htmlTag, scope)) analyzeTemplate(collector, node, scope);
  }
  if (collector.units.length === 0) return undefined;
  const className = scopeClass(collector.dependencies.styles.map(({ text }) => text).join("\0"));
  const headerEnd = (program.directives.at(-1) ?? program.interpreter)?.end ?? 0;
  return { headerEnd, ...collector.finish(className, undefined) };
}
