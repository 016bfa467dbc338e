import { type AttributeKind, attributeKind, escape, inAttribute, takesNonce, takesValue } from "#runtime/facts";
import type { Attribute, Element, NamedAttribute } from "../nodes.ts";
import { findAttribute, literalText } from "../tree.ts";
import { attributeSources } from "./attribute-sources.ts";
import { assetValue, dynamicValue, piecesOf } from "./attribute-value.ts";
import type { Body } from "./body.ts";
import { generateClass } from "./class-attribute.ts";
import { type Classes, classItems } from "./classes.ts";
import { type Js, js, quote } from "./js.ts";
import { xmlLiteral } from "./text.ts";

function literalAttribute(name: string, text: string): string {
  if (text.includes('"') && !text.includes("'")) return ` ${name}='${text}'`;
  return ` ${name}="${text.replaceAll('"', "&quot;")}"`;
}

/** Whether a URL that starts like this is relative or on the web, whatever follows. */
const harmlessStart = /^(https?:|mailto:|tel:|[\w.-]*[/?#])/i;

/** Writes a value with static text in it piece by piece, so that no string has to be built. Returns whether it could. */
function generatePieces(body: Body, attribute: NamedAttribute, kind: AttributeKind): boolean {
  const pieces = kind === "text" || kind === "url" ? piecesOf(body.generator, attribute) : undefined;
  const first = pieces?.[0];
  if (!first || (kind === "url" && !("text" in first && harmlessStart.test(first.text)))) return false;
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
  const dynamic = dynamicValue(generator, attribute, kind === "code")!;
  if (kind === "boolean") {
    body.line(js`if (${generator.at(start)}${generator.call(kind, dynamic)}) {`);
    body.markup(isXml ? ` ${name}=""` : ` ${name}`);
    body.line("}");
  } else if (kind === "booleanOrText" || kind === "custom" || kind === "customBoolean" || kind === "customUrl") {
    body.callHelper(start, "writeAttribute", quote(name), generator.call(kind, dynamic));
  } else if (kind === "text") body.attribute(start, name, dynamic);
  else if (kind === "code") body.attribute(start, name, generator.call(kind, dynamic, quote(name)));
  else
    body.attribute(
      start,
      name,
      generator.call(kind === "class" ? "classText" : kind === "style" ? "styleText" : kind, dynamic),
    );
}

/** Whether what one attribute prints depends on another, which only the runtime's merge works out. */
function needsMerge(element: Element, attributes: Attribute[]): boolean {
  if (attributes.some(({ type }) => type !== "Attribute")) return true;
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
    const isClass =
      attribute === ownClass && !attribute.toggle && (hasClasses || attribute.value?.kind === "expression");
    if (isClass) generateClass(body, attribute.start, attribute, classes);
    else generateAttribute(body, element, attribute);
  }
  if (hasClasses && !ownClass) generateClass(body, element.start, undefined, classes);
  if (takesNonce(tag) && !generator.analysis.isXml) {
    body.attribute(element.start, "nonce", `${generator.out}.page.nonce || null`);
  }
  return value && (dynamicValue(generator, value, false) ?? quote(literalText(value)!));
}
