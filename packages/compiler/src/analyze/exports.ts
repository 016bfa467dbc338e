// The mistakes in `export { … }` that the parser lets pass.
import { declaredNames, isTypeOnly } from "../bindings.ts";
import { invalidTypeScript } from "../diagnostics/script.ts";
import { nestedSnippetExport } from "../diagnostics/snippets.ts";
import { nameOf, type Script } from "../names/frontmatter.ts";
import type { Node } from "../nodes.ts";
import { flatten, spanOf } from "../tree.ts";
import type { Collector } from "./collector.ts";

/** Babel cannot know the snippets, so it leaves the names in `export { … }` unchecked. */
export function checkExportedNames({ source }: Collector, script: Script, nodes: readonly Node[]): void {
  for (const statement of script.moduleStatements) {
    if (statement.type !== "ExportNamedDeclaration" || statement.source) continue;
    for (const { local } of statement.specifiers.filter((specifier) => "local" in specifier)) {
      if (script.moduleNames.has(local.name) || script.renderScope.find(local.name)) continue;
      const nested = flatten(nodes).find((node) => node.type === "SnippetBlock" && node.name.text === local.name);
      const problem = nested
        ? nestedSnippetExport(local.name, source.lineNumberAt(nested.start))
        : invalidTypeScript(`Export '${local.name}' is not defined`, "Declare it, or write a snippet of that name.");
      source.fail(problem, spanOf(local));
    }
  }
}

/** In TypeScript, neither Babel nor oxc refuses two values under one exported name. */
export function checkDuplicateExports({ source }: Collector, { moduleStatements, renderScope }: Script): void {
  const exports = moduleStatements
    .filter((each) => each.type === "ExportNamedDeclaration")
    .filter((each) => !isTypeOnly(each));
  const taken = new Set(
    exports.filter(({ declaration }) => declaration?.type !== "TSModuleDeclaration").flatMap(declaredNames),
  );
  for (const statement of exports) {
    for (const specifier of statement.specifiers) {
      const isLocalType = !statement.source && "local" in specifier && !renderScope.find(specifier.local.name);
      if (isTypeOnly(specifier) || isLocalType) continue;
      const name = nameOf(specifier.exported);
      if (taken.has(name))
        source.fail(invalidTypeScript(`${name} is exported twice`, "Remove or rename one."), spanOf(specifier));
      taken.add(name);
    }
  }
}
