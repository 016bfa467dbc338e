// Head entries. The runtime gets each with its key, so that it never has to read a head's markup back.
import { dependsOnOthers, type EntryTraits, isInert } from "#runtime/facts";
import { traitsOf } from "../entry-traits.ts";
import type { Attribute } from "../nodes.ts";
import type { LoweredComponent, LoweredElement } from "../normalize/lowered.ts";
import { findAttribute } from "../tree.ts";
import { attributeList } from "./attribute-list.ts";
import { attributeSources } from "./attribute-sources.ts";
import { assetValue } from "./attribute-value.ts";
import { type Body, detachedContext, type EmitContext } from "./body.ts";
import { type Classes, classesFor, classItems } from "./classes.ts";
import type { Generator } from "./generator.ts";
import { type Js, js, quote } from "./js.ts";
import { StringBody } from "./string-body.ts";

/** Generates an element as it is written. */
type InPlace = (body: Body, element: LoweredElement, context: EmitContext) => void;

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

/** The code that tells whether a head renders this place. */
function rendersInHead({ generator }: Body): string {
  return `${generator.out}.context.inHead`;
}

/** With linked styles, the URL of a bundled script, by which a fragment knows that the loader runs it. */
function bundledSource(generator: Generator, element: LoweredElement): string | undefined {
  const source = generator.linking && element.name === "script" && findAttribute(element, "src");
  return source ? assetValue(generator, source) : undefined;
}

/** Only an entry that depends on others brings the rules for that. */
function traitsCode(
  generator: Generator,
  { key, role, family, effect }: EntryTraits,
  element?: LoweredElement,
): string {
  const fields = Object.entries({ key, role, family, effect }).flatMap(([name, text]) =>
    text === undefined ? [] : `${name}: ${quote(text)}`,
  );
  const source = element && bundledSource(generator, element);
  if (source) fields.push(`src: ${source}`);
  if (dependsOnOthers(role)) fields.push(`mergeDependent: ${generator.module.helper("mergeDependent")}`);
  return `{ ${fields.join(", ")} }`;
}

export function generateStaticEntry(body: Body, offset: number, traits: EntryTraits, markup: string): void {
  const { module } = body.generator;
  const value = `${module.helper("entry")}(${traitsCode(body.generator, traits)}, ${quote(markup)})`;
  body.callHelper(offset, "printEntry", module.constant("entry", value));
}

function withAttributes(element: LoweredElement, keeps: (attribute: Attribute) => boolean): LoweredElement {
  return { ...element, attributes: element.attributes.filter(keeps) };
}

export function generateEntry(body: Body, element: LoweredElement, context: EmitContext, inPlace: InPlace): void {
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
  const content = body.inner();
  inPlace(content, printed, context);
  const markup = content.staticMarkup();
  if (markup !== undefined) return generateStaticEntry(body, start, traits, markup);
  const constant = generator.module.constant("traits", traitsCode(generator, traits, element));
  if (context.inHead && element.children.every(({ type }) => type === "Text")) {
    const string = new StringBody(generator, body, body.unit);
    inPlace(string, printed, context);
    const expression = string.expression();
    if (expression) return body.callHelper(start, "printEntry", generator.call("entry", constant, expression));
  }
  body.callHelper(start, "dynamicEntry", constant, js`(${generator.out}) => {\n${content.finish()}}`);
}

/** An element that is not inside another, so that it is an entry if it is rendered in a head. */
export function generatePossibleEntry(
  body: Body,
  element: LoweredElement,
  context: EmitContext,
  inPlace: InPlace,
  canRepeat: boolean,
): void {
  const isSameInHead =
    traitsOf(element) && !findAttribute(element, "key") && classItems(classesFor(body, element, context)).length === 0;
  if (isSameInHead) return generateEntry(body, element, context, inPlace);
  if (!canRepeat) return inPlace(body, element, context);
  // A `key` is for the head alone, and the file's class would keep an entry from counting as a repeat.
  body.line(`if (${rendersInHead(body)}) {`);
  // What a <template> holds is bound for the body, and so needs its classes.
  generateEntry(body, element, isInert(element.name) ? context : inHead, inPlace);
  body.line("} else {");
  inPlace(body, element, context);
  body.line("}");
}

export function generateBodyScript(body: Body, script: LoweredElement, traits: EntryTraits, inPlace: InPlace): void {
  const content = body.closure((inner) => inPlace(inner, script, inHead));
  const constant = body.generator.module.constant("traits", traitsCode(body.generator, traits, script));
  body.callHelper(script.start, "bodyScript", constant, content);
}

/** `<{tag}>`, where the variable `tag` holds a string. */
export function generateDynamicEntry(
  body: Body,
  { start, attributes, mayBeHeadEntry }: LoweredComponent,
  tag: string,
  inPlace: (body: Body, list: Js) => void,
  list: Js,
): void {
  if (!mayBeHeadEntry) return inPlace(body, list);
  body.line(`if (${rendersInHead(body)}) {`);
  const unscoped = attributeSources(body.generator, undefined, attributes, noClasses);
  const rest = body.closure((inner) => inPlace(inner, attributeList(body.generator, [], noClasses)));
  body.callHelper(start, "computedEntry", tag, unscoped, rest);
  body.line("} else {");
  inPlace(body, list);
  body.line("}");
}
