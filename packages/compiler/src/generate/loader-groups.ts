// With linked styles, a fragment brings no `<script>` or `<link>`. Its elements carry a class in their place, for which
// the loader in the browser knows the files. This finds which files go together, and which elements carry their class.
import { isInert } from "#runtime/facts";
import type { Component, Element, Node } from "../nodes.ts";
import { isOwnScript } from "../own-script.ts";
import { findAttribute, htmlName, isShadowRoot, parentsIn } from "../tree.ts";

export type Carrier = Element | Component;

/** The scripts, or the style blocks, that always render together: those of one file, template, block or slot. */
export interface LoaderGroup {
  readonly kind: "script" | "style";
  /** Indexes into the file's `assets` or `styles`, in source order. */
  readonly members: readonly number[];
  readonly carriers: readonly Carrier[];
}

/** Each gives the index of an element that the loader can stand in for, and `undefined` for any other. */
export interface Loadable {
  script(element: Element): number | undefined;
  style(element: Element): number | undefined;
}

/** A fragment has no such element, or it moves to the head. */
const cannotCarry = new Set(["html", "head", "body", "title", "meta", "link", "base", "script", "style", "noscript"]);
/** A swap may take what is inside these, and leave the element itself behind. */
const envelopes = new Set(["html", "body", "template", "turbo-frame", "turbo-stream", "hx-partial"]);

function isEnvelope(element: Element): boolean {
  const outOfBand = findAttribute(element, "hx-swap-oob") ?? findAttribute(element, "data-hx-swap-oob");
  return outOfBand !== undefined || envelopes.has(htmlName(element) ?? "");
}

function childrenOf(node: Node): Node[] {
  return parentsIn(node).flatMap(({ children }) => children);
}

/** The outermost elements among `nodes`, through blocks and slots. */
export function outermost(nodes: readonly Node[]): Carrier[] {
  return nodes.flatMap((node): Carrier[] => {
    if (node.type !== "Element") {
      const inside = outermost(childrenOf(node));
      return node.type === "Component" && node.dynamic ? [node, ...inside] : inside;
    }
    // The loader cannot see into a shadow root.
    if (isShadowRoot(node)) return [];
    const inside = isEnvelope(node) ? outermost(node.children) : [];
    return cannotCarry.has(node.name) ? inside : [node, ...inside];
  });
}

/** The outermost elements of each `{#fragment}` and snippet, which may be sent without the rest of its file. */
function outermostInFragments(nodes: readonly Node[]): Carrier[] {
  return nodes.flatMap((node) => [
    ...(node.type === "FragmentBlock" || node.type === "SnippetBlock" ? outermost(childrenOf(node)) : []),
    ...outermostInFragments(childrenOf(node)),
  ]);
}

/** A snippet that is sent alone brings only its own scripts, so its elements serve only a block that has no others. */
function scriptCarriers(block: readonly Node[]): Carrier[] {
  const own = outermost(block.filter(({ type }) => type !== "SnippetBlock"));
  return own.length > 0 ? own : outermost(block);
}

/** Finds the groups in a component's markup, or in an `html` template's. Some may have no carrier. */
export function findLoaderGroups(markup: readonly Node[], loadable: Loadable): LoaderGroup[] {
  const groups: LoaderGroup[] = [];

  function visitBlock(block: readonly Node[], isKept: boolean): void {
    const scripts: number[] = [];
    const styles: number[] = [];
    function visit(node: Node, keeps: boolean): void {
      if (node.type === "Element") {
        const [script, style] = keeps && !isOwnScript(node) ? [] : [loadable.script(node), loadable.style(node)];
        if (script !== undefined) scripts.push(script);
        if (style !== undefined) styles.push(style);
        // Only a component's own script is hoisted out of `<template>`, `<noscript>` or `<svg>`.
        for (const child of node.children) visit(child, keeps || node.namespace !== "html" || isInert(node.name));
      } else if (node.type === "Fragment") for (const child of node.children) visit(child, keeps);
      else for (const { children } of parentsIn(node)) visitBlock(children, keeps);
    }
    for (const node of block) visit(node, isKept);

    if (scripts.length > 0) groups.push({ kind: "script", members: scripts, carriers: scriptCarriers(block) });
    if (styles.length === 0) return;
    const carriers = [...new Set([...outermost(block), ...outermostInFragments(block)])];
    groups.push({ kind: "style", members: styles, carriers });
  }

  visitBlock(markup, false);
  return groups;
}
