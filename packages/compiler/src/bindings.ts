// The names that TypeScript's declarations and our patterns bind.
import type * as babel from "@babel/types";
import type { Pattern } from "./nodes.ts";

export function boundNames(node: babel.Node | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ObjectPattern":
      return node.properties.flatMap((property) => boundNames("value" in property ? property.value : property));
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    case "TSParameterProperty":
      return boundNames(node.parameter);
    default:
      return [];
  }
}

export function isTypeOnly(node: babel.Node): boolean {
  return ("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type");
}

/** The values that a statement declares in its own block. */
export function declaredNames(statement: babel.Node | null | undefined): string[] {
  switch (statement?.type) {
    case "ImportDeclaration":
      if (isTypeOnly(statement)) return [];
      return statement.specifiers.filter((specifier) => !isTypeOnly(specifier)).map(({ local }) => local.name);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredNames(statement.declaration);
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ id }) => boundNames(id));
    case "FunctionDeclaration":
    case "TSDeclareFunction":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return boundNames(statement.id);
    default:
      return [];
  }
}

export type PatternBinding = Extract<Pattern, { kind: "binding" }>;

/** Of alternatives, which all bind the same names, only the first counts. */
export function patternBindings(pattern: Pattern | null): PatternBinding[] {
  switch (pattern?.kind) {
    case "binding":
      return [pattern];
    case "alternatives":
      return patternBindings(pattern.patterns[0]!);
    case "object":
      return [...pattern.properties.map((property) => property.pattern), pattern.rest].flatMap(patternBindings);
    case "array":
      return [...pattern.before, pattern.rest, ...pattern.after].flatMap(patternBindings);
    default:
      return [];
  }
}
