import { attributeKind, escape, inAttribute, takesNonce, takesValue } from "../../../runtime/src/facts.ts";
import type { Attribute, Element, NamedAttribute } from "../nodes.ts";
import { findAttribute, literalText } from "../tree.ts";
import { attributeSources } from "./attribute-sources.ts";
import { assetValue, dynamicValue } from "./attribute-value.ts";
import type { Body } from "./body.ts";
import { type Classes, classItems } from "./classes.ts";
import { join, type Js, js, quote } from "./js.ts";

function literalAttribute(name: string, text: string): string {
  if (text.includes('"') && !text.includes("'")) return ` ${name}='${text}'`;
  return ` ${name}="${text.replaceAll('"', "&quot;")}"`;
}

function writeText(body: Body, offset: number, name: string, value: Js): void {
  body.write(offset, "attribute", body.generator.module.chunk(` ${name}="`), value);
}

function generateClass(body: Body, element: Element, attribute: NamedAttribute | undefined, classes: Classes): void {
  const { generator } = body;
  const { fixed, computed } = classes;
  const dynamic = attribute && dynamicValue(generator, attribute, false);
  const { start } = attribute ?? element;
  if (computed.length > 0) {
    const items = [dynamic ?? quote(literalText(attribute) ?? ""), ...classItems(classes)];
    writeText(body, start, "class", generator.call("classText", js`[${join(items)}]`));
  } else if (dynamic) {
    body.markup(' class="');
    body.help(start, "leadingClasses", dynamic);
    body.markup(`${fixed}"`);
  } else {
    const own = attribute?.value?.kind === "literal" ? attribute.value.text : "";
    body.markup(literalAttribute("class", own ? `${own} ${fixed}` : fixed));
  }
}

function generateAttribute(body: Body, element: Element, attribute: NamedAttribute): void {
  const { generator } = body;
  const { name, value, start } = attribute;
  const { isXml } = generator.facts;
  const kind = attribute.toggle ? "boolean" : attributeKind(element.name.toLowerCase(), name.toLowerCase(), isXml);
  const asset = assetValue(generator, attribute);
  if (asset) return writeText(body, start, name, asset);
  if (!value) return body.markup(isXml ? ` ${name}=""` : ` ${name}`);
  if (value.kind === "literal") {
    const needsPlainEntities = element.name === "option" && value.text.includes("&");
    return body.markup(
      literalAttribute(name, needsPlainEntities ? escape(literalText(attribute)!, inAttribute) : value.text),
    );
  }
  const dynamic = dynamicValue(generator, attribute, kind === "code")!;
  if (kind === "boolean" || kind === "booleanOrText" || kind === "custom" || kind === "customBoolean") {
    return body.help(start, "writeAttribute", quote(name), generator.call(kind, dynamic));
  }
  if (kind === "text") return writeText(body, start, name, dynamic);
  const rule = kind === "class" ? "classText" : kind === "style" ? "styleText" : kind;
  writeText(
    body,
    start,
    name,
    kind === "code" ? generator.call(rule, dynamic, quote(name)) : generator.call(rule, dynamic),
  );
}

/** Whether what one attribute prints depends on another, which only the runtime's merge works out. */
function needsMerge(element: Element, attributes: Attribute[]): boolean {
  if (attributes.some(({ type }) => type === "Spread")) return true;
  if (takesNonce(element.name)) return findAttribute(element, "nonce") !== undefined;
  if (element.name !== "meta" || !findAttribute(element, "http-equiv")) return false;
  return literalText(findAttribute(element, "content")) === undefined;
}

/** Writes an element's attributes. Returns the `value` of a `<select>` or `<textarea>`, which is not one. */
export function generateAttributes(
  body: Body,
  element: Element,
  attributes: Attribute[],
  classes: Classes,
): Js | undefined {
  const { generator } = body;
  const tag = element.name.toLowerCase();
  const hasValue = element.namespace === "html" && takesValue(tag);
  if (needsMerge(element, attributes)) {
    const call = generator.call(
      "attributes",
      generator.out,
      quote(tag),
      attributeSources(generator, tag, attributes, classes),
    );
    const value = hasValue ? generator.module.unique("value") : undefined;
    body.line([generator.at(element.start), value ? `const ${value} = ` : "", call, ";"]);
    return value;
  }
  const value = hasValue ? findAttribute(element, "value") : undefined;
  const hasClasses = classItems(classes).length > 0;
  const ownClass = findAttribute(element, "class");
  for (const attribute of attributes) {
    if (attribute.type !== "Attribute" || attribute === value) continue;
    if (attribute === ownClass && hasClasses) generateClass(body, element, attribute, classes);
    else generateAttribute(body, element, attribute);
  }
  if (hasClasses && !ownClass) generateClass(body, element, undefined, classes);
  if (takesNonce(tag) && !generator.facts.isXml)
    writeText(body, element.start, "nonce", `${generator.out}.page.nonce || null`);
  return value && (dynamicValue(generator, value, false) ?? quote(literalText(value)!));
}
