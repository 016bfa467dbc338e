import { type Attribute, isHandlerProp, literalText, type NamedAttribute, type Span } from "#compiler";
import { type Key, writeKey } from "./key.ts";
import type { Writer } from "./writer.ts";

/** Literals and functions are left out: they take their types from the prop, and so must stand right at it. */
const mayBeUndefined = /^Identifier|(Member|Call|Conditional|Logical|TSAs|Parenthesized)Expression$/;

export function attributeKey({ name, nameStart }: NamedAttribute): Key {
  return { name, place: { start: nameStart, end: nameStart + name.length } };
}

/** Writes an attribute of a component as the prop that it arrives as. `defaults` is an expression, if the tag has `..`. */
export function writeProp(writer: Writer, attribute: Attribute, defaults: string | undefined): void {
  if (attribute.type === "Defaults") return;
  if (attribute.type === "Spread") writer.anchor(attribute.expression, "...").expression(attribute.expression);
  else {
    const { name, nameStart, value } = attribute;
    const { place } = attributeKey(attribute);
    // In `{title}` the editor's features belong to the value.
    if (value?.kind === "expression" && value.expression.start === nameStart) writer.anchor(place, name);
    else writeKey(writer, { name, place });
    writer.write(": ");
    writeValue(writer, attribute, place, defaults);
  }
  writer.write(",");
}

function writeValue(writer: Writer, attribute: NamedAttribute, place: Span, defaults: string | undefined): void {
  const { name, toggle, value } = attribute;
  if (value?.kind === "expression") {
    if (toggle) writer.check(value.expression, "condition");
    else if (name === "class") writer.check(value.expression, "classes");
    else if (defaults && mayBeUndefined.test(value.expression.ast.type)) {
      writer.anchor(value, `${writer.checks}.filled(`).expression(value.expression);
      writer.mute(`, ${JSON.stringify(name)}, ${defaults}`).anchor(value, ")");
    } else writer.expression(value.expression);
  } else if (value?.kind !== "literal") writer.anchor(place, "true");
  else if (name === "class") writer.anchor(value, `${writer.checks}.classes("")`);
  else if (isHandlerProp(name)) writer.anchor(value, `${writer.checks}.raw`);
  else {
    const literal = JSON.stringify(literalText(attribute));
    const quoted = { start: value.start - 1, end: value.end + 1 };
    // A copy lets the editor complete the members of a union of strings.
    if (writer.source.slice(quoted.start, quoted.end) === literal) writer.copy(quoted);
    else writer.anchor(value, literal);
  }
}
