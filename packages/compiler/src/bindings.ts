// The names that TypeScript's declarations and our patterns bind.
import type * as babel from "@babel/types";
import { unhandled } from "./exhaustive.ts";
import type { Pattern } from "./nodes.ts";

/** Adds the names that a pattern or a variable declaration binds. */
function collectBound(node: babel.Node | null | undefined, names: string[]): void {
  switch (node?.type) {
    case "Identifier":
      names.push(node.name);
      return;
    case "ObjectPattern":
      for (const property of node.properties) collectBound("value" in property ? property.value : property, names);
      return;
    case "ArrayPattern":
      for (const element of node.elements) collectBound(element, names);
      return;
    case "AssignmentPattern":
      return collectBound(node.left, names);
    case "RestElement":
      return collectBound(node.argument, names);
    case "TSParameterProperty":
      return collectBound(node.parameter, names);
    case "VariableDeclaration":
      for (const { id } of node.declarations) collectBound(id, names);
  }
}

export function boundNames(node: babel.Node | null | undefined): string[] {
  const names: string[] = [];
  collectBound(node, names);
  return names;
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
      return boundNames(statement);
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
