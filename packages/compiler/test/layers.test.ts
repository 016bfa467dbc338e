import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parse } from "@babel/parser";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "../src");

/** For each folder of the source, and each file outside one, those that it imports. Imports of types count too. */
function importGraph() {
  const graph = new Map<string, Set<string>>();
  for (const name of readdirSync(root, { recursive: true, encoding: "utf8" })) {
    if (!/(?<!\.test|\.d)\.ts$/.test(name)) continue;
    const file = name.replaceAll("\\", "/");
    const [part] = file.split("/");
    const imported = graph.get(part) ?? new Set();
    graph.set(part, imported);
    const { program } = parse(readFileSync(join(root, file), "utf8"), {
      sourceType: "module",
      plugins: ["typescript"],
    });
    for (const statement of program.body) {
      const from = "source" in statement ? statement.source?.value : undefined;
      if (from?.startsWith(".")) imported.add(posix.join(posix.dirname(file), from).split("/")[0]);
    }
    imported.delete(part);
  }
  return graph;
}

function findCircle(graph: Map<string, Set<string>>) {
  const cleared = new Set<string>();
  function visit(part: string, path: string[]): string[] | undefined {
    if (path.includes(part)) return [...path.slice(path.indexOf(part)), part];
    if (cleared.has(part)) return undefined;
    for (const next of graph.get(part) ?? []) {
      const circle = visit(next, [...path, part]);
      if (circle) return circle;
    }
    cleared.add(part);
  }
  return [...graph.keys()].map((part) => visit(part, [])).find(Boolean);
}

test("the compiler's folders import each other in one direction", () => {
  const graph = importGraph();
  expect(findCircle(graph)).toBeUndefined();
  graph.get("parse")!.add("generate");
  expect(findCircle(graph)).toContain("generate");
});
