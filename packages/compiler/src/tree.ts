// Questions about the syntax tree that several phases ask.
import type * as babel from "@babel/types";
import { decodeHTMLAttribute } from "entities/decode";
import { isInert } from "#runtime/facts";
import { unhandled } from "./exhaustive.ts";
import type { Component, ConstBlock, Element, NamedAttribute, Node, Parent, SnippetBlock, Span } from "./nodes.ts";

export function spanOf(node: babel.Node): Span {
  return { start: node.start!, end: node.end! };
}

/** The parts of `node` that have children, such as the branches of an `{#if}`, in source order. */
export function parentsIn(node: Node): Parent[] {
  switch (node.type) {
    case "Element":
    case "Component":
    case "Fragment":
    case "FragmentBlock":
    case "SlotBlock":
    case "SnippetBlock":
      return [node];
    case "IfBlock":
      return node.branches;
    case "MatchBlock":
      return node.arms;
    case "ForBlock":
      return node.empty ? [node.body, node.empty] : [node.body];
    case "AwaitBlock":
      return [node.fallback, node.fulfilled, node.rejected].filter((part) => part !== null);
    case "ForAwaitBlock":
      return [node.body, node.pending, node.empty, node.rejected]
        .filter((part) => part !== null)
        .sort((first, second) => first.start - second.start);
    case "TryBlock":
      return [node.body, node.rejected];
    case "Text":
    case "Comment":
    case "Doctype":
    case "Expression":
    case "ConstBlock":
      return [];
    default:
      return unhandled(node);
  }
}

export function flatten(nodes: readonly Node[], list: Node[] = []): Node[] {
  for (const node of nodes) {
    list.push(node);
    for (const parent of parentsIn(node)) flatten(parent.children, list);
  }
  return list;
}

/** Whether the node only gives something a name, and renders nothing where it stands. */
export function isDeclaration<Given extends Node>(node: Given): node is Extract<Given, ConstBlock | SnippetBlock> {
  return node.type === "ConstBlock" || node.type === "SnippetBlock";
}

/** The node's name, if it is an element in HTML's namespace. */
export function htmlName(node: Node | undefined): string | undefined {
  return node?.type === "Element" && node.namespace === "html" ? node.name : undefined;
}

/** Whether a `<style>` in this node stays where it is, unscoped: in `<head>`, `<svg>`, `<template>` or `<noscript>`. */
export function keepsStyle(node: Node | undefined): boolean {
  const name = htmlName(node) ?? "";
  return name === "head" || isInert(name) || (node?.type === "Element" && node.namespace === "svg");
}

/** A `<template>` whose content becomes a declarative shadow root. */
export function isShadowRoot(node: Node): boolean {
  return node.type === "Element" && htmlName(node) === "template" && !!findAttribute(node, "shadowrootmode");
}

/** The attribute of that name, in any case. `name` must be in lower case. */
export function findAttribute(node: Element | Component, name: string): NamedAttribute | undefined {
  for (const attribute of node.attributes) {
    if (attribute.type === "Attribute" && attribute.name.toLowerCase() === name) return attribute;
  }
  return undefined;
}

/** The text of a literal or bare attribute, as a browser reads it. */
export function literalText(attribute: NamedAttribute | undefined): string | undefined {
  if (attribute?.value === null) return "";
  return attribute?.value.kind === "literal" ? decodeHTMLAttribute(attribute.value.text) : undefined;
}
