import type * as babel from "@babel/types";
import { declaredNames } from "../bindings.ts";
import type { Problem } from "../diagnostics/define.ts";
import { defaultExport, invalidTypeScript, moduleUsesRenderName, returnedValue } from "../diagnostics/script.ts";
import { type CodePath, isReference } from "../names/code-paths.ts";
import { findExport, type Script } from "../names/frontmatter.ts";
import { builtIns } from "../names/resolver.ts";
import { scanCode } from "./code.ts";
import type { Collector } from "./collector.ts";

function isCommonJs(node: babel.Node): boolean {
  if (node.type === "TSImportEqualsDeclaration") return node.moduleReference.type === "TSExternalModuleReference";
  return node.type === "TSExportAssignment";
}

function moduleProblem(path: CodePath, script: Script, renderClasses: ReadonlySet<string>): Problem | undefined {
  const { node, parent, scope } = path;
  if (node.type === "ExportDefaultDeclaration" || findExport(node, "default")) return defaultExport();
  if (isCommonJs(node)) return invalidTypeScript("This is CommonJS", "Use import and export.");
  if (node.type !== "Identifier" || scope.find(node.name)) return undefined;
  const { name } = node;
  if (parent?.node.type === "TSTypeReference" && renderClasses.has(name)) return moduleUsesRenderName(name, false);
  const isDeclared = script.renderScope.declares(name);
  return isReference(path) && (isDeclared || builtIns.has(name)) ? moduleUsesRenderName(name, !isDeclared) : undefined;
}

function renderProblem({ node, inFunction }: CodePath): Problem | undefined {
  return !inFunction && node.type === "ReturnStatement" && node.argument ? returnedValue() : undefined;
}

export function analyzeFrontmatter(collector: Collector, statements: babel.Statement[], script: Script): void {
  const inModule = new Set(script.moduleStatements);
  const classes = script.renderStatements.filter(({ type }) => type === "ClassDeclaration");
  const renderClasses = new Set(classes.flatMap(declaredNames));
  for (const statement of statements) {
    scanCode(
      collector,
      statement,
      inModule.has(statement) ? (path) => moduleProblem(path, script, renderClasses) : renderProblem,
    );
  }
}
