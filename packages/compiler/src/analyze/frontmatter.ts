import type * as babel from "@babel/types";
import { declaredNames, isTypeOnly } from "../bindings.ts";
import { defaultExport, invalidTypeScript, moduleUsesRenderName, returnedValue } from "../diagnostics/script.ts";
import { spanOf } from "../tree.ts";
import type { Script } from "./analysis.ts";
import { builtIns, isAwait, scanCode } from "./code.ts";
import { NameScope } from "./name-scope.ts";
import type { Collector } from "./collector.ts";
import { type CodeVisitor, hoistedNames } from "./walk-code.ts";

/** Imports, exports, types and enums belong to the module. All else runs at each render. */
export function isModuleStatement(statement: babel.Statement): boolean {
  if ("declare" in statement && statement.declare) return true;
  return /^(Import|Export|TS(?!DeclareFunction))/.test(statement.type);
}

function nameOf(node: babel.Identifier | babel.StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}

function findExport(statement: babel.Statement, name: string): Script["defaults"] {
  if (statement.type !== "ExportNamedDeclaration" || isTypeOnly(statement)) return undefined;
  if (declaredNames(statement).includes(name)) return { name, from: undefined };
  const specifier = statement.specifiers.find((entry) => nameOf(entry.exported) === name && !isTypeOnly(entry));
  return specifier && { name: "local" in specifier ? nameOf(specifier.local) : "*", from: statement.source?.value };
}

function moduleChecks({ source }: Collector, renderStatements: babel.Statement[], renderScope: NameScope): CodeVisitor {
  const classes = new Set(renderStatements.filter(({ type }) => type === "ClassDeclaration").flatMap(declaredNames));
  return {
    node(node, { parent, scope }): void {
      if (node.type === "ExportDefaultDeclaration" || findExport(node as babel.Statement, "default")) {
        source.fail(defaultExport(), spanOf(node));
      }
      if (
        node.type === "TSExportAssignment" ||
        (node.type === "TSImportEqualsDeclaration" && "expression" in node.moduleReference)
      ) {
        source.fail(invalidTypeScript("This is CommonJS", "Use import and export."), spanOf(node));
      }
      const isClass = node.type === "Identifier" && parent?.type === "TSTypeReference" && classes.has(node.name);
      if (isClass && !scope.find(node.name)) source.fail(moduleUsesRenderName(node.name, false), spanOf(node));
    },
    reference(identifier, { scope }): void {
      const { name } = identifier;
      const isDeclared = renderScope.names.has(name);
      if ((isDeclared || builtIns.has(name)) && !scope.find(name)) {
        source.fail(moduleUsesRenderName(name, !isDeclared), spanOf(identifier));
      }
    },
  };
}

export function analyzeFrontmatter(
  collector: Collector,
  statements: babel.Statement[],
): { script: Script; renderScope: NameScope } {
  const moduleStatements = statements.filter(isModuleStatement);
  const renderStatements = statements.filter((statement) => !isModuleStatement(statement));
  for (const statement of moduleStatements) {
    // `declare const props: …` describes a name, and does not provide it.
    const isAmbient = "declare" in statement && statement.declare;
    for (const name of declaredNames(statement))
      if (!(isAmbient && builtIns.has(name))) collector.moduleScope.names.add(name);
  }
  const renderNames = renderStatements.flatMap((statement) => [
    ...declaredNames(statement),
    ...hoistedNames(statement),
  ]);
  const renderScope = new NameScope(collector.moduleScope, renderNames);
  let isAsync = false;
  const inModule = moduleChecks(collector, renderStatements, renderScope);
  const inRender: CodeVisitor["node"] = (node, { inFunction }) => {
    if (inFunction) return;
    isAsync ||= isAwait(node);
    if (node.type === "ReturnStatement" && node.argument) collector.source.fail(returnedValue(), spanOf(node));
  };
  for (const statement of statements) {
    if (!isModuleStatement(statement)) scanCode(collector, statement, renderScope, { node: inRender });
    else if (!("declare" in statement && statement.declare && statement.type === "VariableDeclaration")) {
      scanCode(collector, statement, collector.moduleScope, inModule);
    }
  }
  for (const statement of isAsync ? renderStatements : []) {
    if (statement.type !== "VariableDeclaration" || !statement.kind.endsWith("using")) continue;
    for (const name of declaredNames(statement)) collector.disposed.add(name);
  }
  const defaults = moduleStatements.map((statement) => findExport(statement, "defaults")).find(Boolean);
  return { script: { moduleStatements, renderStatements, isAsync, defaults }, renderScope };
}
