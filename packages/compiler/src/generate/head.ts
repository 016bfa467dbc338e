// Head entries. The runtime gets each with its key, so that it never has to read a head's markup back.
import {
  type AttributeReader,
  dependsOnOthers,
  describeComment,
  describeEntry,
  type EntryTraits,
  isHeadContent,
  isInert,
} from "#runtime/facts";
import type { Attribute, Comment, Component, Element } from "../nodes.ts";
import { findAttribute, htmlName, literalText } from "../tree.ts";
import { attributeList } from "./attribute-list.ts";
import { attributeSources } from "./attribute-sources.ts";
import { Body, detachedContext, type EmitContext } from "./body.ts";
import { type Classes, classesFor, classItems } from "./classes.ts";
import type { Generator } from "./generator.ts";
import { isBundledScript, mustStayInBody } from "./script-order.ts";
import { type Js, js, quote } from "./js.ts";
import { StringBody } from "./string-body.ts";

/** Generates an element as it is written. */
type InPlace = (body: Body, element: Element, context: EmitContext) => void;

const inHead: EmitContext = { ...detachedContext, inHead: true };
const noClasses: Classes = { fixed: "", computed: [] };

/** Moves what `fill` generates to the page's head. */
export function toHead(
  body: Body,
  offset: number,
  fill: (body: Body, context: EmitContext) => void,
  isDefault?: Js,
): void {
  const content = body.closure((inner) => fill(inner, inHead));
  body.callHelper(offset, "head", ...(isDefault ? [content, isDefault] : [content]));
}

/** Whether a node here may turn out to be a child of a head. */
function mayBeEntry(body: Body, context: EmitContext): boolean {
  return !context.inElement && !body.generator.analysis.isXml;
}

/** The code that tells whether it has. */
function rendersInHead({ generator }: Body): string {
  return `${generator.out}.context.inHead`;
}

/** The element's traits, unless they depend on a value. */
function traitsOf(element: Element): EntryTraits | undefined {
  let isKnown = element.attributes.every(({ type }) => type === "Attribute");
  const read: AttributeReader = (name) => {
    const attribute = findAttribute(element, name);
    const text = literalText(attribute);
    if (attribute && text === undefined) isKnown = false;
    return text;
  };
  const traits = describeEntry(element.name, read);
  return isKnown ? traits : undefined;
}

/** Only an entry that depends on others brings the rules for that. */
function traitsCode({ module }: Generator, { key, role, family }: EntryTraits): string {
  const optional = (text: string | undefined): string => (text === undefined ? "void 0" : quote(text));
  const merge = dependsOnOthers(role) ? module.helper("mergeDependent") : "void 0";
  return `{ key: ${optional(key)}, role: ${quote(role)}, family: ${optional(family)}, mergeDependent: ${merge} }`;
}

function generateStaticEntry(body: Body, offset: number, traits: EntryTraits, markup: string): void {
  const { module } = body.generator;
  const value = `/* @__PURE__ */ ${module.helper("entry")}(${traitsCode(body.generator, traits)}, ${quote(markup)})`;
  body.callHelper(offset, "printEntry", module.constant("entry", value));
}

function withAttributes(element: Element, keeps: (attribute: Attribute) => boolean): Element {
  return { ...element, attributes: element.attributes.filter(keeps) };
}

function generateEntry(body: Body, element: Element, context: EmitContext, inPlace: InPlace): void {
  const { generator } = body;
  const { name, start } = element;
  const traits = traitsOf(element);
  if (!traits) {
    const json = name === "script" ? findAttribute(element, "json") : undefined;
    const isContent = (attribute: Attribute): boolean => attribute === json && json.value?.kind === "expression";
    const attributes = element.attributes.filter((attribute) => !isContent(attribute));
    const sources = attributeSources(generator, name, attributes, noClasses);
    const rest = body.closure((inner) => inPlace(inner, withAttributes(element, isContent), context));
    return body.callHelper(start, "computedEntry", quote(name), sources, rest);
  }
  const key = findAttribute(element, "key");
  const printed = withAttributes(element, (attribute) => attribute !== key);
  const content = new Body(generator, body);
  inPlace(content, printed, context);
  const markup = content.staticMarkup();
  if (markup !== undefined) return generateStaticEntry(body, start, traits, markup);
  const constant = generator.module.constant("traits", traitsCode(body.generator, traits));
  if (context.inHead && element.children.every(({ type }) => type === "Text")) {
    const string = new StringBody(generator, body);
    inPlace(string, printed, context);
    const expression = string.expression();
    if (expression) return body.callHelper(start, "printEntry", generator.call("entry", constant, expression));
  }
  body.callHelper(start, "dynamicEntry", constant, js`(${generator.out}) => {\n${content.finish()}}`);
}

/** An element that is not inside another, so that it is an entry if it is rendered in a head. */
function generatePossibleEntry(body: Body, element: Element, context: EmitContext, inPlace: InPlace): void {
  const isSameInHead =
    traitsOf(element) && !findAttribute(element, "key") && classItems(classesFor(body, element, context)).length === 0;
  if (context.inHead || isSameInHead) return generateEntry(body, element, context, inPlace);
  // In a slot within a <template> or <noscript>, two forms of each level would double the code again and again.
  if (context.preventsHoisting && element.children.some(({ type }) => type !== "Text"))
    return inPlace(body, element, context);
  // A `key` is for the head alone, and the file's class would keep an entry from counting as a repeat.
  body.line(`if (${rendersInHead(body)}) {`);
  // What a <template> holds is bound for the body, and so needs its classes.
  generateEntry(body, element, isInert(element.name) ? context : inHead, inPlace);
  body.line("} else {");
  inPlace(body, element, context);
  body.line("}");
}

/** Generates an element, which may go to the head and not stay where it is. */
export function generateHoistable(body: Body, element: Element, context: EmitContext, inPlace: InPlace): void {
  const { generator } = body;
  const name = htmlName(element) ?? "";
  if (!isHeadContent(name)) return inPlace(body, element, context);
  const canMove = name === "script" && !context.inHead && !context.preventsHoisting;
  const isBundled = canMove && isBundledScript(generator, element);
  const traits = canMove && !findAttribute(element, "key") ? traitsOf(element) : undefined;
  if (traits && (isBundled ? mustStayInBody(generator, element) : traits.role === "import map")) {
    const content = body.closure((inner) => inPlace(inner, element, inHead));
    body.callHelper(
      element.start,
      "bodyScript",
      generator.module.constant("traits", traitsCode(body.generator, traits)),
      content,
    );
  } else if (isBundled) toHead(body, element.start, (inner) => generateEntry(inner, element, inHead, inPlace));
  else if (mayBeEntry(body, context)) generatePossibleEntry(body, element, context, inPlace);
  else inPlace(body, element, context);
}

/** `<{tag}>`, where the variable `tag` holds a string. */
export function generateDynamicEntry(
  body: Body,
  { start, attributes }: Component,
  tag: string,
  context: EmitContext,
  inPlace: (body: Body, list: Js) => void,
  list: Js,
): void {
  if (!mayBeEntry(body, context)) return inPlace(body, list);
  body.line(`if (${rendersInHead(body)}) {`);
  const unscoped = attributeSources(body.generator, undefined, attributes, noClasses);
  const rest = body.closure((inner) => inPlace(inner, attributeList(body.generator, [], noClasses)));
  body.callHelper(start, "computedEntry", tag, unscoped, rest);
  body.line("} else {");
  inPlace(body, list);
  body.line("}");
}

export function generateComment(body: Body, { start, value }: Comment, context: EmitContext): void {
  if (mayBeEntry(body, context)) generateStaticEntry(body, start, describeComment(value), value);
  else body.markup(value);
}
