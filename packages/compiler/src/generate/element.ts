import { dropsFirstNewline, hasEscapableText, isInert, isVoid, shapesTable } from "#runtime/facts";
import { unhandled } from "../exhaustive.ts";
import type { Element } from "../nodes.ts";
import type { LoweredElement } from "../normalize/lowered.ts";
import { findAttribute, htmlName, isShadowRoot } from "../tree.ts";
import { generateAttributes } from "./attributes.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import { classesFor } from "./classes.ts";
import { generateHead, generateShell } from "./document.ts";
import { generateBodyScript, generateEntry, generatePossibleEntry, toHead } from "./head.ts";
import { type Js, quote } from "./js.ts";
import { generateOptionContent, isPlainList, mayBeSelected } from "./option.ts";
import { announceOwnScript, generateMarkers } from "./own-scripts.ts";
import { withValuesEvaluated } from "./text.ts";

function contextInside(element: Element, context: EmitContext): EmitContext {
  const name = htmlName(element) ?? "";
  return {
    isRoot: false,
    inHead: context.inHead,
    textOnly: hasEscapableText(name) || (element.namespace === "svg" && element.name === "title"),
    inOption: context.inOption || name === "option",
    inPlainList: isPlainList(element, context),
  };
}

/** Tells the runtime of a row or a section that may be rendered directly in a table with no `<tbody>`. */
function announceTag(body: Body, element: LoweredElement, slash: "" | "/"): void {
  const tag = slash + (htmlName(element) ?? "");
  if (element.mayBeInOpenTable && shapesTable(tag)) body.callHelper(element.start, "tableTag", quote(tag));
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

function generateContent(body: Body, element: LoweredElement, context: EmitContext, value: Js | undefined): void {
  const { start, children } = element;
  const name = htmlName(element) ?? "";
  const plain = (inner: Body): void => generateChildren(inner, children, context, true);
  const content = dropsFirstNewline(name) ? (inner: Body): void => generatePreformatted(inner, element, plain) : plain;
  if (value) body.callHelper(start, name === "select" ? "selectValue" : "textareaValue", value, body.closure(content));
  else if (element.isOpenTable) {
    const { fixed } = classesFor(body, { name: "tbody", namespace: "html" }, context);
    body.callHelper(start, "impliedBody", quote(fixed ? `<tbody class="${fixed}">` : "<tbody>"), body.closure(content));
  } else if (isInert(name) && children.length > 0) {
    if (isShadowRoot(element)) body.callHelper(start, "shadowRoot", body.closureWithStyles(content));
    else body.callHelper(start, "inert", body.closure(content));
  } else content(body);
}

function generateInPlace(body: Body, element: LoweredElement, context: EmitContext): void {
  const { generator } = body;
  const { name, namespace, start } = element;
  const json = name === "script" && namespace !== "xml" ? findAttribute(element, "json") : undefined;
  const data = json?.value?.kind === "expression" ? json.value.expression : undefined;
  const attributes = data ? element.attributes.filter((attribute) => attribute !== json) : element.attributes;
  const isOption = mayBeSelected(element, context);
  const inside = contextInside(element, context);
  announceTag(body, element, "");
  body.markup(`<${name}`);
  const value = generateAttributes(body, element, attributes, classesFor(body, element, context), isOption);
  generateMarkers(body, element, context);
  if (namespace === "xml" && element.selfClosing) return body.markup("/>");
  if (!isOption) body.markup(">");
  if (namespace === "html" && isVoid(name)) return;
  if (data) body.write(start, "raw", generator.call("json", generator.code(data)));
  else if (!isOption) generateContent(body, element, inside, value);
  else generateOptionContent(body, element, value, (inner) => generateContent(inner, element, inside, undefined));
  announceTag(body, element, "/");
  body.markup(`</${name}>`);
}

export function generateElement(body: Body, element: LoweredElement, context: EmitContext): void {
  const { name, start, placement } = element;
  if (name === "script") announceOwnScript(body, element);
  switch (placement.kind) {
    case "in place":
      return generateInPlace(body, element, context);
    case "style":
      // The runtime brings an SVG file's further styles, with a copy that needs them.
      if (placement.index >= (body.generator.analysis.svg?.styleCount ?? Infinity)) return;
      return body.useStyle(body.generator.styles[placement.index]!);
    case "shell":
      return generateShell(body, element, context);
    case "head":
      return generateHead(body, element, context, placement.inHtml);
    case "head entry":
      return generateEntry(body, element, context, generateInPlace);
    case "possible head entry":
      return generatePossibleEntry(body, element, context, generateInPlace, placement.canRepeat);
    case "moved to the head":
      return toHead(body, start, (inner, inHead) => generateEntry(inner, element, inHead, generateInPlace));
    case "body script":
      return generateBodyScript(body, element, placement.traits, generateInPlace);
    case "implied start tag":
      announceTag(body, element, "");
      body.markup(`<${name}`);
      generateAttributes(body, element, [], classesFor(body, element, context));
      return body.markup(">");
    case "implied end tag":
      return body.markup(`</${name}>`);
    default:
      return unhandled(placement);
  }
}
