// The names that TypeScript's declarations and our patterns bind.
import type * as babel from "@babel/types";
import { unhandled } from "./exhaustive.ts";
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

/** The patterns directly inside a pattern. */
export function subpatterns(pattern: Pattern): Pattern[] {
  switch (pattern.kind) {
    case "alternatives":
      return pattern.patterns;
    case "object":
      return [...pattern.properties.map((property) => property.pattern), pattern.rest].filter((each) => each !== null);
    case "array":
      return [...pattern.before, pattern.rest, ...pattern.after].filter((each) => each !== null);
    case "wildcard":
    case "binding":
    case "value":
      return [];
    default:
      return unhandled(pattern);
  }
}

/** The names that a pattern binds. Alternatives all bind the same names, so only the first is read. */
export function patternBindings(pattern: Pattern): PatternBinding[] {
  if (pattern.kind === "binding") return [pattern];
  return pattern.kind === "alternatives"
    ? patternBindings(pattern.patterns[0]!)
    : subpatterns(pattern).flatMap(patternBindings);
}
