// The doctype and the elements that give their content to the page, rather than write it in place.
import { isHtmlDoctype } from "../html/doctype.ts";
import type { Attribute, Doctype, Element, Node } from "../nodes.ts";
import { findAttribute } from "../tree.ts";
import { attributeSources } from "./attribute-sources.ts";
import { dynamicValue } from "./attribute-value.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { classesFor, classItems } from "./classes.ts";
import { toHead } from "./head.ts";
import { js, quote } from "./js.ts";
import { findDeferredScripts } from "./script-order.ts";
import { takeShellComments } from "./shell-comments.ts";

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

/** A doctype with another name than `html` leaves nothing, as a browser ignores one in the body. */
export function generateDoctype(body: Body, doctype: Doctype): void {
  if (body.generator.analysis.isXml) body.markup(doctype.value);
  else if (isHtmlDoctype(doctype)) body.callHelper(doctype.start, "doctype", quote(doctype.value));
}

/** All the markup of an HTML file or of a template, either of which may spell out a whole document. */
export function generateDocument(body: Body, nodes: Node[], context: EmitContext): void {
  findDeferredScripts(body.generator, nodes);
  const { rest, comments, beforeDoctype } = takeShellComments(nodes);
  const doctype = rest.find(isHtmlDoctype);
  const generateComments = (areLast: boolean): void => {
    for (const { position, node } of comments) {
      if ((position === "afterBody" || position === "afterHtml") !== areLast) continue;
      body.callHelper(node.start, "shellComment", quote(position), quote(node.value), String(doctype !== undefined));
    }
  };
  if (doctype) body.callHelper(doctype.start, "doctype", quote(beforeDoctype + doctype.value));
  generateComments(false);
  generateChildren(
    body,
    rest.filter((node) => node !== doctype),
    context,
  );
  generateComments(true);
}
