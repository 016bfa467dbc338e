// A component's own scripts: what each brings to the bundle, and the elements that its default export is called for.
import { nothingToMount } from "../diagnostics/browser-scripts.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Attribute, Component, Element, NamedAttribute, Node } from "../nodes.ts";
import { findDefaultExport, isOwnScript } from "../own-script.ts";
import { parseOwnScript } from "../parse/browser-module.ts";
import type { ComponentTree } from "../parse/trees.ts";
import { scopeClass } from "../scope-class.ts";
import { findAttribute, htmlName, isShadowRoot, parentsIn } from "../tree.ts";
import type { Collector } from "./collector.ts";

type Tag = Element | Component;

export interface OwnScript {
  readonly element: Element;
  /** Its index in `assets`. */
  readonly asset: number;
  /** The attribute that takes the place of its text. */
  readonly src: NamedAttribute;
  /** The name of the attribute that marks its elements, if it has a default export. */
  readonly marker: string | undefined;
  /** Their lists of attributes, which stay the same when `normalize` copies an element. */
  readonly marked: ReadonlySet<readonly Attribute[]>;
  /** The element that it stands in. At the top level it has none. */
  readonly owner: Node | undefined;
  /** Whether a block decides if it renders, after the start tags of those elements may have been written. */
  readonly isConditional: boolean;
}

/** These move to the head, or never show. */
const unseen = /^(head|title|meta|link|base|script|style|noscript|template)$/;

function childrenOf(node: Node): Node[] {
  return parentsIn(node).flatMap(({ children }) => children);
}

/** A browser makes no element of a shadow root's template, and a head's entries leave it. */
function holdsScripts(node: Node): node is Tag {
  if (node.type === "Component") return node.dynamic;
  return node.type === "Element" && htmlName(node) !== "head" && !isShadowRoot(node);
}

function outermost(nodes: readonly Node[]): Tag[] {
  return nodes.flatMap((node): Tag[] => {
    if (node.type === "Component" && node.dynamic) return [node];
    if (node.type !== "Element" || isShadowRoot(node)) return outermost(childrenOf(node));
    const name = htmlName(node) ?? "";
    // `<body class="sale" />` only gives attributes to the layout's element.
    const isBorrowed = (name === "html" || name === "body") && node.children.every(isBlankText);
    return unseen.test(name) || isBorrowed ? [] : [node];
  });
}

/** A streamed block renders after the start tag around it has been sent, so what happens in it cannot change that. */
function isConditional(blocks: readonly Node[]): boolean {
  if (blocks.some(({ type }) => type === "AwaitBlock")) return false;
  return blocks.some(({ type }) => type === "IfBlock" || type === "ForBlock" || type === "MatchBlock");
}

/** `path` has the nodes around the script, outermost first. */
function describe(
  collector: Collector,
  tree: ComponentTree,
  className: string,
  element: Element,
  path: Node[],
): OwnScript {
  const { source, dependencies, markup } = collector;
  const { text, start, end, ast } = parseOwnScript(source, element);
  const index = markup.ownScripts.length;
  // The name changes with the code, so in a tab that outlives a deployment each version mounts its own markup.
  const marker = findDefaultExport(ast) && scopeClass(`${className} ${index} ${text}`);
  const lang = findAttribute(element, "lang")!;
  const src: NamedAttribute = { ...lang, name: "src" };
  const asset = dependencies.assets.length;
  const script = { index, text, start, end, marker, scopeClass: className };
  dependencies.assets.push({ kind: "script", path: "", start: lang.start, end: lang.end, script });
  markup.assetAttributes.set(src, [asset]);

  const depth = path.findLastIndex(holdsScripts);
  const owner = path[depth];
  const marked = !marker ? [] : owner ? [owner as Tag] : outermost(tree.nodes);
  if (marker && marked.length === 0) collector.warnings.push(source.diagnose(nothingToMount(), lang));
  return {
    element,
    asset,
    src,
    marker,
    marked: new Set(marked.map(({ attributes }) => attributes)),
    owner,
    isConditional: marked.length > 0 && isConditional(path.slice(depth + 1)),
  };
}

export function collectOwnScripts(collector: Collector, tree: ComponentTree, className: string): void {
  const path: Node[] = [];
  function visit(node: Node): void {
    if (node.type === "Element" && isOwnScript(node))
      collector.markup.ownScripts.push(describe(collector, tree, className, node, path));
    path.push(node);
    childrenOf(node).forEach(visit);
    path.pop();
  }
  if (collector.hasOwnScript) tree.nodes.forEach(visit);
}
