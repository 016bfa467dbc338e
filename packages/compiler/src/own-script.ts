// `<script type="module" lang="ts">`, a component's own script. The checker and the formatter ask for it too.
import type * as babel from "@babel/types";
import { isBlankText } from "./html/whitespace.ts";
import type { Component, Element, Node, SnippetBlock } from "./nodes.ts";
import { findAttribute, flatten, htmlName, isShadowRoot, literalText, parentsIn } from "./tree.ts";

type Tag = Element | Component;

export interface PlacedScript {
  readonly element: Element;
  /** The element or the snippet that it stands in. At the file's top level it has none. */
  readonly owner: Tag | SnippetBlock | undefined;
  /** The elements that a default export is called for. */
  readonly targets: readonly Tag[];
  /** Whether a block decides if it renders, after the start tags of those elements may have been written. */
  readonly isConditional: boolean;
}

export function isModuleScript(script: Element): boolean {
  return literalText(findAttribute(script, "type"))?.trim().toLowerCase() === "module";
}

export function isOwnScript(node: Node): boolean {
  if (node.type !== "Element" || node.name !== "script" || node.namespace === "xml") return false;
  const isTypeScript = literalText(findAttribute(node, "lang"))?.toLowerCase() === "ts";
  return isTypeScript && isModuleScript(node) && !findAttribute(node, "src");
}

/** The statement that gives a module its default export. One that exports only a type does not count. */
export function findDefaultExport({ body }: babel.Program): babel.Statement | undefined {
  return body.find((statement) => {
    if (statement.type === "ExportDefaultDeclaration")
      return (statement.declaration as babel.Node).type !== "TSInterfaceDeclaration";
    if (statement.type !== "ExportNamedDeclaration" || statement.exportKind === "type") return false;
    return statement.specifiers.some(
      ({ exported }) => (exported.type === "Identifier" ? exported.name : exported.value) === "default",
    );
  });
}

/** These move to the head, or never show. */
const unseen = /^(head|title|meta|link|base|script|style|noscript|template)$/;

function childrenOf(node: Node): Node[] {
  return parentsIn(node).flatMap(({ children }) => children);
}

/** A browser makes no element of a shadow root's template, and a head's entries leave it. */
function holdsScripts(node: Node): node is Tag | SnippetBlock {
  if (node.type === "SnippetBlock") return true;
  if (node.type === "Component") return node.dynamic;
  return node.type === "Element" && htmlName(node) !== "head" && !isShadowRoot(node);
}

function outermost(nodes: readonly Node[]): Tag[] {
  return nodes.flatMap((node): Tag[] => {
    if (node.type === "SnippetBlock") return [];
    if (node.type === "Component" && node.dynamic) return [node];
    if (node.type !== "Element" || isShadowRoot(node)) return outermost(childrenOf(node));
    const name = htmlName(node) ?? "";
    // `<body class="sale" />` only gives attributes to the layout's element.
    const isBorrowed = (name === "html" || name === "body") && node.children.every(isBlankText);
    return unseen.test(name) || isBorrowed ? [] : [node];
  });
}

/** An outermost `<{tag}>` may turn out to be a component, and then the elements in its slots are outermost. */
function withSlots(tag: Tag): Tag[] {
  return tag.type === "Element" ? [tag] : [tag, ...outermost(tag.children).filter(({ type }) => type === "Element")];
}

function targetsOf(owner: PlacedScript["owner"], file: readonly Node[]): Tag[] {
  if (!owner) return outermost(file).flatMap(withSlots);
  if (owner.type === "SnippetBlock") return outermost(owner.children);
  return owner.type === "Component" && outermost(file).includes(owner) ? withSlots(owner) : [owner];
}

/** A streamed block renders after the start tag around it has been sent, so what happens in it cannot change that. */
function isConditional(blocks: readonly Node[]): boolean {
  // A `{#try}` around one may show its `{:catch}` as late.
  const deciding = blocks.flatMap((block) => (block.type === "TryBlock" ? flatten([block]) : block));
  if (deciding.some(({ type }) => type === "AwaitBlock" || type === "ForAwaitBlock")) return false;
  return blocks.some(({ type }) => /^(If|For|Match|Try)Block$/.test(type));
}

/** The own scripts in a file's markup, in source order. */
export function placeOwnScripts(nodes: readonly Node[]): PlacedScript[] {
  const found: PlacedScript[] = [];
  const path: Node[] = [];
  function visit(node: Node): void {
    if (node.type === "Element" && isOwnScript(node)) {
      const owner = path.findLast(holdsScripts);
      const blocks = owner ? path.slice(path.indexOf(owner) + 1) : path;
      found.push({ element: node, owner, targets: targetsOf(owner, nodes), isConditional: isConditional(blocks) });
    }
    path.push(node);
    childrenOf(node).forEach(visit);
    path.pop();
  }
  nodes.forEach(visit);
  return found;
}
