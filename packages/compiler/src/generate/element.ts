import { dropsFirstNewline, hasEscapableText, isInert, isVoid } from "#runtime/facts";
import type { Element } from "../nodes.ts";
import { findAttribute, htmlName, isShadowRoot } from "../tree.ts";
import { generateAttributes } from "./attributes.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { classesFor } from "./classes.ts";
import { generateHead, generateShell } from "./document.ts";
import { generateHoistable } from "./head.ts";
import { announceTag, mayNeedBody } from "./implied-tags.ts";
import { type Js, quote } from "./js.ts";
import { generateOptionContent, isPlainList, mayBeSelected } from "./option.ts";
import { withValuesEvaluated } from "./text.ts";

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
    inOpenTable: name === "table" && mayNeedBody(element.children),
    inPlainList: isPlainList(element, context),
  };
}

/** The content of `<pre>` or `<textarea>`. If only the render knows its first character, that may be a newline to keep. */
function generatePreformatted(body: Body, { start, children }: Element, generate: (body: Body) => void): void {
  const [first] = children;
  const isKnown =
    !first || first.type === "Text" || first.type === "Comment" || (first.type === "Element" && first.name !== "head");
  if (isKnown) generate(body);
  else if (first.type !== "Expression" || first.raw) body.callHelper(start, "keepNewline", body.closure(generate));
  else {
    withValuesEvaluated(body, [first], () =>
      body.callHelper(start, "keepNewline", body.closure(generate), body.generator.code(first.expression)),
    );
  }
}

function generateContent(body: Body, element: Element, context: EmitContext, value: Js | undefined): void {
  const { start, children } = element;
  const name = htmlName(element) ?? "";
  const plain = (inner: Body): void => generateChildren(inner, children, context, true);
  const content = dropsFirstNewline(name) ? (inner: Body): void => generatePreformatted(inner, element, plain) : plain;
  if (value) body.callHelper(start, name === "select" ? "selectValue" : "textareaValue", value, body.closure(content));
  else if (context.inOpenTable) {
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
  const isOption = mayBeSelected(element, context);
  const inside = contextInside(element, context);
  announceTag(body, htmlName(element) ?? "", start, context);
  body.markup(`<${name}`);
  const value = generateAttributes(body, element, attributes, classesFor(body, element, context), isOption);
  if (namespace === "xml" && element.selfClosing) return body.markup("/>");
  if (!isOption) body.markup(">");
  if (namespace === "html" && isVoid(name)) return;
  if (data) body.write(start, "raw", generator.call("json", generator.code(data)));
  else if (!isOption) generateContent(body, element, inside, value);
  else generateOptionContent(body, element, value, (inner) => generateContent(inner, element, inside, undefined));
  announceTag(body, `/${htmlName(element) ?? ""}`, start, context);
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
