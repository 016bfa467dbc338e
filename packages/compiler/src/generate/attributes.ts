import {
  type AttributeKind,
  attributeKind,
  directiveKind,
  escape,
  inAttribute,
  takesNonce,
  takesValue,
} from "#runtime/facts";
import type { Attribute, Element, NamedAttribute } from "../nodes.ts";
import { findAttribute, htmlName, literalText } from "../tree.ts";
import { attributeList } from "./attribute-list.ts";
import { assetValue, dynamicValue, piecesOf } from "./attribute-value.ts";
import type { Body } from "./body.ts";
import { generateClass } from "./class-attribute.ts";
import { type Classes, classItems } from "./classes.ts";
import { type Js, js, quote } from "./js.ts";
import { generateStyle } from "./style-attribute.ts";
import { xmlLiteral } from "./text.ts";

function literalAttribute(name: string, text: string): string {
  if (text.includes('"') && !text.includes("'")) return ` ${name}='${text}'`;
  return ` ${name}="${text.replaceAll('"', "&quot;")}"`;
}

/** Whether a URL that starts like this is relative or on the web, whatever follows. */
const harmlessStart = /^(https?:|mailto:|tel:|[\w.-]*[/?#])/i;

/** Writes a value with static text in it piece by piece, so that no string has to be built. Returns whether it could. */
function generatePieces(body: Body, attribute: NamedAttribute, kind: AttributeKind): boolean {
  const isUrl = kind === "url" || kind === "formAction" || kind === "htmxUrl";
  const pieces = kind === "text" || isUrl ? piecesOf(body.generator, attribute) : undefined;
  const first = pieces?.[0];
  if (!first || (isUrl && !("text" in first && harmlessStart.test(first.text)))) return false;
  body.markup(` ${attribute.name}="`);
  for (const piece of pieces) {
    if ("text" in piece) body.markup(escape(piece.text, inAttribute));
    else body.write(attribute.start, "quoted", piece.value);
  }
  body.markup('"');
  return true;
}

function generateAttribute(body: Body, element: Element, attribute: NamedAttribute): void {
  const { generator } = body;
  const { name, value, start } = attribute;
  const { isXml } = generator.analysis;
  const kind = attribute.toggle ? "boolean" : attributeKind(element.name.toLowerCase(), name.toLowerCase(), isXml);
  const asset = assetValue(generator, attribute);
  if (asset) return body.attribute(start, name, asset);
  if (!value) return body.markup(isXml ? ` ${name}=""` : ` ${name}`);
  if (value.kind === "literal") {
    if (isXml) return body.markup(literalAttribute(name, xmlLiteral(value.text)));
    const needsPlainEntities = element.name === "option" && value.text.includes("&");
    return body.markup(
      literalAttribute(name, needsPlainEntities ? escape(literalText(attribute)!, inAttribute) : value.text),
    );
  }
  if (!isXml && generatePieces(body, attribute, kind)) return;
  if (!isXml && kind === "style" && generateStyle(body, attribute)) return;
  generateByRule(body, attribute, kind, dynamicValue(generator, attribute, kind === "code")!);
}

/** Prints a value by the runtime's rule for its kind of attribute. Most rules have their kind's name. */
function generateByRule(body: Body, { name, start }: NamedAttribute, kind: AttributeKind, value: Js): void {
  const { generator } = body;
  // The guards for code name the attribute when they refuse a value.
  const takesName = kind === "code" || kind === directiveKind(name.toLowerCase());
  const values = takesName ? [value, quote(name)] : [value];
  switch (kind) {
    case "text":
      return body.attribute(start, name, value);
    case "class":
      return body.attribute(start, name, generator.call("classText", value));
    case "style":
      return body.attribute(start, name, generator.call("styleText", value));
    case "boolean":
      body.line(js`if (${generator.at(start)}${generator.call(kind, value)}) {`);
      body.markup(generator.analysis.isXml ? ` ${name}=""` : ` ${name}`);
      return body.line("}");
    case "booleanOrText":
    case "textOrBoolean":
    case "optionalValue":
    case "customBoolean":
    case "customUrl":
    case "htmxUrl":
    case "alpineData":
      // These may be bare.
      return body.callHelper(
        start,
        "writeAttribute",
        generator.module.chunk(` ${name}="`),
        generator.call(kind, ...values),
      );
    default:
      return body.attribute(start, name, generator.call(kind, ...values));
  }
}

/** Whether what one attribute prints depends on another, which only the runtime's merge works out. */
function needsMerge(element: Element, attributes: Attribute[]): boolean {
  if (attributes.some(({ type }) => type !== "Attribute")) return true;
  if (takesNonce(element.name)) return findAttribute(element, "nonce") !== undefined;
  if (element.name !== "meta" || !findAttribute(element, "http-equiv")) return false;
  return literalText(findAttribute(element, "content")) === undefined;
}

/** A `<link>` to a stylesheet or a script. With linked styles it gets the nonce, which may be all that a policy allows. */
function linksCode(element: Element): boolean {
  if (htmlName(element) !== "link" || findAttribute(element, "nonce")) return false;
  const relations = literalText(findAttribute(element, "rel"))?.toLowerCase().split(/\s+/) ?? [];
  return relations.some((relation) => ["stylesheet", "modulepreload", "preload"].includes(relation));
}

/** An attribute of an option that may stand in a `<select value>`. Returns the variable for a `value` that is not literal. */
function generateOptionAttribute(body: Body, element: Element, attribute: NamedAttribute): Js | undefined {
  const { generator } = body;
  const name = attribute.name.toLowerCase();
  const value = name === "value" ? dynamicValue(generator, attribute, false) : undefined;
  if (value) {
    const variable = generator.module.unique("value");
    body.line(js`const ${variable} = ${value};`);
    body.attribute(attribute.start, attribute.name, variable);
    return variable;
  }
  // In a `<select value>`, the value alone decides.
  if (name === "selected") body.line(`if (!${generator.out}.context.selection) {`);
  generateAttribute(body, element, attribute);
  if (name === "selected") body.line("}");
  return undefined;
}

/**
 * Generates an element's attributes. Returns the `value` on which its content depends: that of a `<select>` or a
 * `<textarea>`, where it is not printed, or with `isOption` that of the option, unless it is literal.
 */
export function generateAttributes(
  body: Body,
  element: Element,
  attributes: Attribute[],
  classes: Classes,
  isOption = false,
): Js | undefined {
  const { generator } = body;
  const tag = element.name.toLowerCase();
  const hasValue = element.namespace === "html" && takesValue(tag);
  if (needsMerge(element, attributes)) {
    const call = generator.call("attributes", generator.out, quote(tag), attributeList(generator, attributes, classes));
    const value = hasValue || isOption ? generator.module.unique("value") : undefined;
    body.line([generator.at(element.start), value ? `const ${value} = ` : "", call, ";"]);
    return value;
  }
  const value = hasValue ? findAttribute(element, "value") : undefined;
  const hasClasses = classItems(classes).length > 0;
  const ownClass = findAttribute(element, "class");
  let optionValue: Js | undefined;
  for (const attribute of attributes) {
    if (attribute.type !== "Attribute" || attribute === value) continue;
    const isClass =
      attribute === ownClass && !attribute.toggle && (hasClasses || attribute.value?.kind === "expression");
    if (isClass) generateClass(body, attribute.start, attribute, classes);
    else if (isOption) optionValue = generateOptionAttribute(body, element, attribute) ?? optionValue;
    else generateAttribute(body, element, attribute);
  }
  if (hasClasses && !ownClass) generateClass(body, element.start, undefined, classes);
  if ((takesNonce(tag) || (generator.linking && linksCode(element))) && !generator.analysis.isXml) {
    body.attribute(element.start, "nonce", `${generator.out}.page.nonce || null`);
  }
  return value ? (dynamicValue(generator, value, false) ?? quote(literalText(value)!)) : optionValue;
}
