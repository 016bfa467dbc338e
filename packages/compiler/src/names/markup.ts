// The scopes that blocks open, and the names that they bind.
import type * as babel from "@babel/types";
import { boundNames, patternBindings, subpatterns } from "../bindings.ts";
import { unhandled } from "../exhaustive.ts";
import type { Attribute, AttributeValue, Code, ConstBlock, MatchArm, Node, Parent, Pattern } from "../nodes.ts";
import { builtIns, type Resolver } from "./resolver.ts";
import { NameScope } from "./scope.ts";
import { resolveSnippets, snippetsIn } from "./snippets.ts";

function expressionIn(value: AttributeValue): Code | undefined {
  switch (value.kind) {
    case "expression":
      return value.expression;
    case "literal":
    // Only an `html` template has these, and its values are resolved with the code around it.
    case "interpolated":
      return undefined;
    default:
      return unhandled(value);
  }
}

function expressionOf(attribute: Attribute): Code | undefined {
  switch (attribute.type) {
    case "Attribute":
      return attribute.value ? expressionIn(attribute.value) : undefined;
    case "Spread":
      return attribute.expression;
    case "Defaults":
      return undefined;
    default:
      return unhandled(attribute);
  }
}

/** Resolves a part of a block, in which the names of `bindings` are in scope. */
function resolvePart(
  resolver: Resolver,
  part: Parent | null,
  outer: NameScope,
  ...bindings: (Code<babel.Node> | null)[]
): void {
  if (!part) return;
  const roots = bindings.flatMap((code) => code?.ast ?? []);
  const names = roots.flatMap((root) =>
    root.type === "FunctionExpression" ? root.params.flatMap(boundNames) : boundNames(root),
  );
  const scope = names.length > 0 ? new NameScope(outer, names) : outer;
  for (const root of roots) resolver.resolve(root, scope);
  resolveChildren(resolver, part.children, scope);
}

function resolvePattern(resolver: Resolver, pattern: Pattern, scope: NameScope): void {
  if (pattern.kind === "value") resolver.resolve(pattern.value.ast, scope);
  for (const inner of subpatterns(pattern)) resolvePattern(resolver, inner, scope);
}

function resolveArm(resolver: Resolver, { pattern, guard, children }: MatchArm, outer: NameScope): void {
  resolvePattern(resolver, pattern, outer);
  const scope = new NameScope(
    outer,
    patternBindings(pattern).map(({ name }) => name),
  );
  resolver.resolve(guard?.ast, scope);
  resolveChildren(resolver, children, scope);
}

/** Returns the scope of the nodes that follow. */
function resolveConst(
  resolver: Resolver,
  block: ConstBlock,
  before: NameScope,
  snippets: ReadonlySet<string>,
): NameScope {
  const names = boundNames(block.binding.ast);
  const redeclared = names.find((name) => before.declares(name) || snippets.has(name));
  if (redeclared) resolver.redeclared.set(block, redeclared);
  const after = before.extend(names);
  const shadows = (): boolean =>
    names.some((name) => before.find(name) || resolver.free.has(name) || builtIns.has(name));
  // A function may call itself by its new name. In any other value, that name still means the outer one.
  const seesItself = block.value.ast.type.endsWith("FunctionExpression") && !shadows();
  resolver.resolve(block.value.ast, seesItself ? after : before);
  if (shadows()) resolver.shadowing.add(block);
  resolver.resolve(block.binding.ast, after);
  return after;
}

function resolveNode(resolver: Resolver, node: Exclude<Node, ConstBlock>, scope: NameScope): void {
  switch (node.type) {
    case "Text":
    case "Comment":
    case "Doctype":
      return;
    case "Expression":
      return resolver.resolve(node.expression.ast, scope, node.expression.synthetic ? node.expression : undefined);
    case "Element":
    case "Component":
      if (node.type === "Component") resolver.resolve(node.expression.ast, scope);
      for (const attribute of node.attributes) resolver.resolve(expressionOf(attribute)?.ast, scope);
      return resolveChildren(resolver, node.children, scope);
    case "Fragment":
    case "FragmentBlock":
      return resolveChildren(resolver, node.children, scope);
    case "IfBlock":
      for (const { test, children } of node.branches) {
        resolver.resolve(test?.ast, scope);
        resolveChildren(resolver, children, scope);
      }
      return;
    case "ForBlock":
      resolver.resolve(node.iterable.ast, scope);
      resolvePart(resolver, node.body, scope, node.item, node.index);
      return resolvePart(resolver, node.empty, scope);
    case "MatchBlock":
      resolver.resolve(node.subject.ast, scope);
      for (const arm of node.arms) resolveArm(resolver, arm, scope);
      return;
    case "ForAwaitBlock":
      resolver.resolve(node.iterable.ast, scope);
      resolvePart(resolver, node.body, scope, node.item, node.index);
      for (const part of [node.pending, node.empty]) resolvePart(resolver, part, scope);
      return resolvePart(resolver, node.rejected, scope, node.rejected?.binding ?? null);
    case "TryBlock":
      resolvePart(resolver, node.body, scope);
      return resolvePart(resolver, node.rejected, scope, node.rejected.binding);
    case "SlotBlock":
    case "SnippetBlock":
      return resolvePart(resolver, node, scope, node.parameters);
    case "AwaitBlock":
      resolver.resolve(node.promise?.ast, scope);
      resolvePart(resolver, node.fallback, scope);
      for (const part of [node.fulfilled, node.rejected]) resolvePart(resolver, part, scope, part?.binding ?? null);
      return;
    default:
      return unhandled(node);
  }
}

/** The scope that declares the snippets among `nodes`. */
export function declareSnippets(resolver: Resolver, nodes: readonly Node[], outer: NameScope | undefined): NameScope {
  const names = new Set<string>();
  for (const snippet of snippetsIn(nodes)) {
    const name = snippet.name.text;
    if (names.has(name)) resolver.redeclared.set(snippet, name);
    names.add(name);
    resolver.mentioned.add(name);
  }
  return new NameScope(outer, names, "snippet");
}

/** Resolves a list of nodes whose snippets `first` can see. Returns the scope at its end. */
export function resolveList(resolver: Resolver, nodes: readonly Node[], first: NameScope): NameScope {
  let scope = first;
  let snippets: Set<string> | undefined;
  for (const node of nodes) {
    resolver.scopes.set(node, scope);
    if (node.type !== "ConstBlock") resolveNode(resolver, node, scope);
    else {
      snippets ??= new Set(snippetsIn(nodes).map(({ name }) => name.text));
      scope = resolveConst(resolver, node, scope === first ? new NameScope(first, []) : scope, snippets);
    }
  }
  return scope;
}

function resolveChildren(resolver: Resolver, nodes: readonly Node[], outer: NameScope): void {
  if (!nodes.some(({ type }) => type === "SnippetBlock")) return void resolveList(resolver, nodes, outer);
  const count = resolver.references.length;
  const first = declareSnippets(resolver, nodes, outer);
  const last = resolveList(resolver, nodes, first);
  resolveSnippets(resolver, { nodes, first, last, references: resolver.references.slice(count) });
}
