// Most components have no TypeScript but their `Props`. Leaving that out is far cheaper than stripping types.
import type * as babel from "@babel/types";
import { declaredNames, isTypeOnly } from "../bindings.ts";
import type { Analysis, ComponentAnalysis } from "./analysis.ts";

/** Whether the statement leaves nothing in JavaScript. */
export function isTypeStatement(statement: babel.Statement): boolean {
  return (
    statement.type === "TSInterfaceDeclaration" || statement.type === "TSTypeAliasDeclaration" || isTypeOnly(statement)
  );
}

/** Whether the node itself may be more than JavaScript. A class has too many places for modifiers to look at each. */
export function mayBeTypeSyntax(node: babel.Node): boolean {
  if (node.type.startsWith("TS") || node.type === "ClassBody" || ("declare" in node && node.declare)) return true;
  if (node.type === "Identifier" && node.name === "this") return true;
  if (node.type === "VariableDeclarator") return node.definite === true;
  return "optional" in node && node.optional === true && !node.type.startsWith("Optional");
}

/** TypeScript drops an import or an export of a name that turns out to be only a type. */
function mayNameType(statement: babel.Statement, { source, names }: Analysis): boolean {
  if (statement.type === "ExportNamedDeclaration")
    return !/^(Variable|Function)Declaration$/.test(statement.declaration?.type ?? "");
  if (statement.type !== "ImportDeclaration") return mayBeTypeSyntax(statement);
  if (statement.specifiers.length === 0)
    return source.text.slice(statement.start!, statement.source.start!).includes("{");
  return statement.specifiers.some(
    (specifier) => isTypeOnly(specifier) || !names.usedModuleNames.has(specifier.local.name),
  );
}

/** Whether all of a component's code, but for its type statements, is JavaScript as it stands. */
export function isPlainJavaScript(analysis: ComponentAnalysis): boolean {
  // A compiled template leaves the import of `html` unused.
  if (analysis.code.hasTypeSyntax || analysis.templates.length > 0) return false;
  const values = analysis.script.moduleStatements.filter((statement) => !isTypeStatement(statement));
  const names = values.flatMap(declaredNames);
  return new Set(names).size === names.length && !values.some((value) => mayNameType(value, analysis));
}
