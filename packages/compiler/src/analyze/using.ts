// `using` disposes of its resource when the component's function returns. This warns of markup that may reach it later.
import type * as babel from "@babel/types";
import { boundNames, declaredNames } from "../bindings.ts";
import { disposedInMarkup } from "../diagnostics/script.ts";
import { type CodePath, type IdentifierPath, isReference } from "../names/code-paths.ts";
import type { Script } from "../names/frontmatter.ts";
import type { Declaration } from "../names/scope.ts";
import type { Node, Span } from "../nodes.ts";
import type { ComponentTree } from "../parse/trees.ts";
import { lastAtOrBefore } from "../source-file.ts";
import { flatten, parentsIn, spanOf } from "../tree.ts";
import type { Collector } from "./collector.ts";
import { type Access, followValue, isCallee } from "./value-flow.ts";

/** A variable through which a resource can be reached. */
interface Holder {
  resource: string;
  access: Access;
}

/** Markup that may run late; a prop, whose value the child may read late; or work that an `{#await}` waits for. */
interface Region extends Span {
  kind: "deferred" | "prop" | "awaited";
}

/** The outermost regions, in source order. */
function findRegions(nodes: readonly Node[], regions: Region[] = []): Region[] {
  const add = (kind: Region["kind"], { start, end }: Span): unknown => regions.push({ kind, start, end });
  for (const node of nodes) {
    if (node.type === "Component") {
      for (const attribute of node.attributes) add("prop", attribute);
      for (const child of node.children) add("deferred", child);
    } else if (node.type === "AwaitBlock") {
      if (node.promise) add("awaited", node.promise);
      findRegions(node.fallback.children, regions);
      for (const part of [node.fulfilled, node.rejected]) if (part) add("deferred", part);
    } else if (node.type === "ForAwaitBlock") {
      add("awaited", node.iterable);
      add("deferred", { start: node.iterable.end, end: node.end });
    } else if (node.type === "TryBlock") {
      findRegions(node.body.children, regions);
      add("deferred", node.rejected);
    } else if (node.type === "SnippetBlock") add("deferred", node);
    else for (const { children } of parentsIn(node)) findRegions(children, regions);
  }
  return regions;
}

function groupReferences({ names }: Collector): Map<Declaration, IdentifierPath[]> {
  const references = new Map<Declaration, IdentifierPath[]>();
  for (const path of [...names.paths.values()].flat().filter(isReference)) {
    const declaration = path.scope.find(path.node.name);
    if (!declaration) continue;
    if (references.has(declaration)) references.get(declaration)!.push(path);
    else references.set(declaration, [path]);
  }
  return references;
}

/** The pattern that the value of `path` is stored in, if there is one. */
function targetOf({ node, parent }: CodePath): babel.Node | null | undefined {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return node.id;
  if (parent?.node.type === "VariableDeclarator" && parent.node.init === node) return parent.node.id;
  return parent?.node.type === "AssignmentExpression" && parent.node.right === node ? parent.node.left : undefined;
}

/** Whether a call gets the value, as its receiver or as an argument. */
function isGivenToCall({ node, parent }: CodePath): boolean {
  if (parent?.node.type.endsWith("MemberExpression")) return isCallee(parent);
  return parent !== undefined && "arguments" in parent.node && parent.node.arguments.some((each) => each === node);
}

/** The value and the pattern of a block that binds names. */
function bindingOf(node: Node): [babel.Node, babel.Node][] {
  if (node.type === "ForBlock" || node.type === "ForAwaitBlock") return [[node.iterable.ast, node.item.ast]];
  return node.type === "ConstBlock" ? [[node.value.ast, node.binding.ast]] : [];
}

export function checkUsing(collector: Collector, { frontmatter, nodes }: ComponentTree, script: Script): void {
  const holders = new Map<Declaration, Holder>();
  for (const statement of script.renderStatements) {
    if (statement.type !== "VariableDeclaration" || !statement.kind.endsWith("using")) continue;
    for (const resource of declaredNames(statement)) {
      holders.set(script.renderScope.find(resource)!, { resource, access: "value" });
    }
  }
  if (holders.size === 0) return;

  const references = groupReferences(collector);
  const constants = new Map(flatten(nodes).flatMap(bindingOf));
  const regions = findRegions(nodes);
  const starts = regions.map(({ start }) => start);
  const late: { path: IdentifierPath; resource: string }[] = [];

  // A loop over a map also visits what is added during it.
  for (const [declaration, { resource, access }] of holders) {
    for (const path of references.get(declaration) ?? []) {
      if (access === "wrapped" && !isCallee(path)) continue;
      const flow = followValue(path, access);
      const binding = flow && constants.get(flow.path.node);
      const target = flow && (binding ?? targetOf(flow.path));
      // Destructuring the resource itself only reads from it.
      if (target && (flow.access !== "value" || target.type === "Identifier")) {
        const { scope } = binding ? collector.names.paths.get(binding)![0]! : flow.path;
        for (const stored of boundNames(target).flatMap((name) => scope.find(name) ?? [])) {
          if (!holders.has(stored)) holders.set(stored, { resource, access: flow.access });
        }
      }

      const offset = path.node.start!;
      if (offset < frontmatter!.end) continue;
      const region = regions[lastAtOrBefore(starts, offset)];
      const kind = script.isAsync ? "deferred" : region && offset < region.end && region.kind;
      const isPassed = kind === "prop" && flow !== undefined && flow.access !== "wrapped" && !flow.path.parent;
      const isAwaited = kind === "awaited" && (isCallee(path) || isGivenToCall(path));
      if (kind === "deferred" || isPassed || isAwaited || flow?.access === "async") late.push({ path, resource });
    }
  }
  for (const { path, resource } of late.sort((first, second) => first.path.node.start! - second.path.node.start!)) {
    collector.warnings.push(collector.source.diagnose(disposedInMarkup(resource, path.node.name), spanOf(path.node)));
  }
}
