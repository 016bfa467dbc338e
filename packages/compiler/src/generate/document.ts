// The nodes that give their content to the page, rather than write it in place.
import { describeComment } from "#runtime/facts";
import type { Attribute, Element } from "../nodes.ts";
import type { LoweredComment, LoweredDoctype, LoweredElement } from "../normalize/lowered.ts";
import { findAttribute } from "../tree.ts";
import { attributeSources } from "./attribute-sources.ts";
import { dynamicValue } from "./attribute-value.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { classesFor, classItems } from "./classes.ts";
import { generateStaticEntry, toHead } from "./head.ts";
import { js, quote } from "./js.ts";
import { withMarkers } from "./own-scripts.ts";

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

export function generateHead(body: Body, head: LoweredElement, context: EmitContext, inHtml: boolean): void {
  const mark = findAttribute(head, "default");
  const condition = mark && dynamicValue(body.generator, mark, false);
  const others = head.attributes.filter((attribute) => attribute !== mark);
  giveAttributes(body, head, others, context);
  const isDefault = inHtml || (mark && !condition) ? "true" : condition && js`!!(${condition})`;
  toHead(body, head.start, (inner, inHead) => generateChildren(inner, head.children, inHead, true), isDefault);
}

/** `<html>` or `<body>` */
export function generateShell(body: Body, element: LoweredElement, context: EmitContext): void {
  giveAttributes(body, element, withMarkers(body, element), context);
  generateChildren(body, element.children, { ...context, isRoot: false });
}

export function generateDoctype(body: Body, { start, value, placement }: LoweredDoctype): void {
  if (placement === "in place") body.markup(value);
  else if (placement === "shell") body.callHelper(start, "doctype", quote(value));
}

export function generateComment(body: Body, { start, value, placement, leadsToRow }: LoweredComment): void {
  if (leadsToRow) body.callHelper(start, "tableTag", quote("tr"));
  if (placement.kind === "shell") {
    body.callHelper(start, "shellComment", quote(placement.position), quote(value), String(placement.hasDoctype));
  } else if (placement.kind === "in place") body.markup(value);
  else generateStaticEntry(body, start, describeComment(value), value);
}
