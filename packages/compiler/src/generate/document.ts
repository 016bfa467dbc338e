// The elements that give their content to the page, rather than write it in place.
import { isBlankText } from "../html/whitespace.ts";
import type { Attribute, Element, Node } from "../nodes.ts";
import { findAttribute } from "../tree.ts";
import { attributeSources } from "./attribute-sources.ts";
import { dynamicValue } from "./attribute-value.ts";
import { type Body, detachedContext, type EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { classesFor, classItems } from "./classes.ts";
import { type Js, js, quote } from "./js.ts";

function giveAttributes(body: Body, element: Element, attributes: Attribute[], context: EmitContext): void {
  const { generator } = body;
  const classes = classesFor(body, element, context);
  if (attributes.length + classItems(classes).length === 0) return;
  body.callHelper(
    element.start,
    "shellAttributes",
    quote(element.name),
    attributeSources(generator, element.name, attributes, classes),
  );
}

/** Moves what `fill` generates to the page's head. */
export function toHead(
  body: Body,
  offset: number,
  fill: (body: Body, context: EmitContext) => void,
  isDefault?: Js,
): void {
  const content = body.closure((inner) => fill(inner, { ...detachedContext, inHead: true }));
  body.callHelper(offset, "head", ...(isDefault ? [content, isDefault] : [content]));
}

export function generateHead(body: Body, head: Element, context: EmitContext): void {
  const mark = findAttribute(head, "default");
  const condition = mark && dynamicValue(body.generator, mark, false);
  const others = head.attributes.filter((attribute) => attribute !== mark);
  giveAttributes(body, head, others, context);
  const isDefault = context.inHtml || (mark && !condition) ? "true" : condition && js`!!(${condition})`;
  toHead(body, head.start, (inner, inHead) => generateChildren(inner, head.children, inHead, true), isDefault);
}

/** `<html>` or `<body>` */
export function generateShell(body: Body, element: Element, context: EmitContext): void {
  giveAttributes(body, element, element.attributes, context);
  generateChildren(body, element.children, {
    ...context,
    isRoot: false,
    inHtml: context.inHtml || element.name === "html",
  });
}

/** Comments before a doctype stay before it, and do not move to the body. */
export function withLeadingComments(nodes: Node[]): Node[] {
  const index = nodes.findIndex((node) => node.type !== "Comment" && !isBlankText(node));
  const doctype = nodes[index];
  if (doctype?.type !== "Doctype") return nodes;
  const comments = nodes.slice(0, index).map((node) => (node.type === "Comment" ? node.value : ""));
  const rest = nodes.slice(index + 1);
  return [
    { ...doctype, value: comments.join("") + doctype.value },
    ...rest.slice(rest[0] && isBlankText(rest[0]) ? 1 : 0),
  ];
}
