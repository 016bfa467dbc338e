// A type such as `(typeof rows)[number]` has to stand where `rows` does. It leaves no code, so moving it costs nothing.
import type * as babel from "@babel/types";
import type { CodePath } from "./code-paths.ts";
import { builtIns } from "./resolver.ts";
import type { NameScope } from "./scope.ts";

/** The name of a type that only this file sees. `Props` is not one: the component's callers see it. */
function privateTypeName(statement: babel.Statement): string | undefined {
  const isType = statement.type === "TSTypeAliasDeclaration" || statement.type === "TSInterfaceDeclaration";
  return isType && statement.id.name !== "Props" ? statement.id.name : undefined;
}

/** The names in a statement that it does not declare itself, and that are none of the module's values. */
function unresolvedNames(paths: readonly CodePath[]): string[] {
  return paths.flatMap(({ node, scope }) =>
    node.type === "Identifier" && (scope.find(node.name)?.level ?? "snippet") === "snippet" ? node.name : [],
  );
}

function addEdge(graph: Map<string, string[]>, from: string, to: string): void {
  if (graph.has(from)) graph.get(from)!.push(to);
  else graph.set(from, [to]);
}

function reachableFrom(start: Iterable<string>, graph: ReadonlyMap<string, string[]>): Set<string> {
  const reached = new Set(start);
  // A loop over a set also visits what is added during it.
  for (const name of reached) for (const next of graph.get(name) ?? []) reached.add(next);
  return reached;
}

/** The module's type declarations that depend on a name of the render, and that the rest of the module does not use. */
export function findRenderTypes(
  moduleStatements: ReadonlyMap<babel.Statement, readonly CodePath[]>,
  renderScope: NameScope,
): babel.Statement[] {
  const types = [...moduleStatements.keys()].filter(privateTypeName);
  if (types.length === 0) return [];
  const uses = new Map<string, string[]>();
  const usedBy = new Map<string, string[]>();
  const usedByModule = new Set<string>();
  for (const [statement, paths] of moduleStatements) {
    const type = privateTypeName(statement);
    for (const name of unresolvedNames(paths)) {
      if (type === undefined) usedByModule.add(name);
      else if (name !== type) {
        addEdge(uses, type, name);
        addEdge(usedBy, name, type);
      }
    }
  }
  const renderNames = [...usedBy.keys()].filter((name) => renderScope.find(name) || builtIns.has(name));
  const dependOnRender = reachableFrom(renderNames, usedBy);
  const stayInModule = reachableFrom(usedByModule, uses);
  return types.filter((statement) => {
    const name = privateTypeName(statement)!;
    return dependOnRender.has(name) && !stayInModule.has(name);
  });
}
