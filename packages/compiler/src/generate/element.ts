import { dropsFirstNewline, hasEscapableText, isInert, isVoid } from "#runtime/facts";
import type { Element } from "../nodes.ts";
import { findAttribute, htmlName, isShadowRoot } from "../tree.ts";
import { generateAttributes } from "./attributes.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { classesFor } from "./classes.ts";
import { generateHead, generateShell } from "./document.ts";
import { generateHoistable } from "./head.ts";
import { mayNeedBody } from "./implied-tags.ts";
import { type Js, quote } from "./js.ts";

function contextInside(element: Element, context: EmitContext): EmitContext {
  const name = htmlName(element) ?? "";
  return {
    isRoot: false,
    inHtml: context.inHtml,
    inHead: context.inHead,
    inElement: true,
    preventsHoisting: context.preventsHoisting || isInert(name) || element.namespace !== "html",
    textOnly: hasEscapableText(name) || (element.namespace === "svg" && element.name === "title"),
    inOption: context.inOption || name === "option",
    inTable: name === "table",
  };
}

function generateContent(body: Body, element: Element, context: EmitContext, value: Js | undefined): void {
  const { start, children } = element;
  const name = htmlName(element) ?? "";
  const plain = (inner: Body): void => generateChildren(inner, children, context, true);
  const mayStartWithNewline = dropsFirstNewline(name) && children[0] && !/^(Text|Comment)$/.test(children[0].type);
  const content =
    mayStartWithNewline && !(children[0]!.type === "Element" && children[0]!.name !== "head")
      ? (inner: Body): void => inner.callHelper(start, "keepNewline", inner.closure(plain))
      : plain;
  if (value) body.callHelper(start, name === "select" ? "selectValue" : "textareaValue", value, body.closure(content));
  else if (name === "table" && mayNeedBody(children)) {
    const { fixed } = classesFor(body, { name: "tbody", namespace: "html" }, context);
    body.callHelper(start, "impliedBody", quote(fixed ? `<tbody class="${fixed}">` : "<tbody>"), body.closure(content));
  } else if (isInert(name) && children.length > 0) {
    body.callHelper(start, isShadowRoot(element) ? "shadowRoot" : "inert", body.closure(content));
  } else content(body);
}

function generateInPlace(body: Body, element: Element, context: EmitContext): void {
  const { generator } = body;
  const { name, namespace, start } = element;
  const json = name === "script" && namespace !== "xml" ? findAttribute(element, "json") : undefined;
  const data = json?.value?.kind === "expression" ? json.value.expression : undefined;
  const attributes = data ? element.attributes.filter((attribute) => attribute !== json) : element.attributes;
  body.markup(`<${name}`);
  const value = generateAttributes(body, element, attributes, classesFor(body, element, context));
  if (namespace === "xml" && element.selfClosing) return body.markup("/>");
  body.markup(">");
  if (namespace === "html" && isVoid(name)) return;
  if (data) body.write(start, "raw", generator.call("json", generator.code(data)));
  else generateContent(body, element, contextInside(element, context), value);
  body.markup(`</${name}>`);
}

export function generateElement(body: Body, element: Element, context: EmitContext): void {
  const { generator } = body;
  const name = htmlName(element);
  const style = generator.analysis.markup.styleElements.get(element);
  if (style !== undefined) body.useStyle(generator.styles[style]!);
  else if (name === "head") generateHead(body, element, context);
  else if (name === "html" || name === "body") generateShell(body, element, context);
  else generateHoistable(body, element, context, generateInPlace);
}
