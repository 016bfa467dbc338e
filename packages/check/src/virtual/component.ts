import {
  type Attribute,
  type Component,
  isContent,
  isHandlerProp,
  literalText,
  type NamedAttribute,
  type Node,
  type Span,
} from "../../../compiler/src/index.ts";
import { writeNodes } from "./nodes.ts";
import { type Key, writeEachKey, writeKey } from "./key.ts";
import { writeSlotProp } from "./slot.ts";
import type { Writer } from "./writer.ts";

/** Writes a component's tag as a call with its props, and then its children. */
export function writeComponent(writer: Writer, node: Component): void {
  const { expression: tag, attributes, children } = node;
  const props = writer.newName();
  writer.mute(`const ${props} = `).check(tag, node.dynamic ? "dynamic" : "component");
  // A missing prop is reported on the braces, and so at the tag's name.
  writer.anchor(tag, "({");
  if (attributes.some(({ type }) => type === "Defaults")) writeDefaults(writer, node);
  writeGap(writer, tag.end + (node.dynamic ? 1 : 0));
  // Classes join, so a spread does not overwrite this one.
  const isClass = (attribute: Attribute): number =>
    Number(attribute.type === "Attribute" && attribute.name === "class");
  for (const attribute of attributes.toSorted((first, second) => isClass(first) - isClass(second))) {
    writeAttribute(writer, attribute);
    writeGap(writer, attribute.end);
  }
  const keys = attributes.filter((attribute) => attribute.type === "Attribute").map(attributeKey);
  for (const child of children) if (child.type === "SlotBlock") keys.push(writeSlotProp(writer, child));
  const content = children.find(isContent);
  if (content) writer.anchor(firstLine(writer.source, content), `children: ${writer.checks}.html`);
  writer.anchor(tag, "})").write(";\n");
  writeEachKey(writer, keys, props);
  writeNodes(writer, children, props);
  writeEndTag(writer, node);
}

function writeDefaults(writer: Writer, { expression, attributes }: Component): void {
  const dots = attributes.find(({ type }) => type === "Defaults")!;
  writer.anchor(dots, "...(").mute(expression.text).anchor(dots, ").defaults,");
}

function attributeKey({ name, nameStart }: NamedAttribute): Key {
  return { name, place: { start: nameStart, end: nameStart + name.length } };
}

function writeAttribute(writer: Writer, attribute: Attribute): void {
  if (attribute.type === "Defaults") return;
  if (attribute.type === "Spread") writer.anchor(attribute.expression, "...").expression(attribute.expression);
  else {
    const { name, nameStart, value } = attribute;
    const { place } = attributeKey(attribute);
    // In `{title}` the editor's features belong to the value.
    if (value?.kind === "expression" && value.expression.start === nameStart) writer.anchor(place, name);
    else writeKey(writer, { name, place });
    writer.write(": ");
    writeValue(writer, attribute, place);
  }
  writer.write(",");
}

function writeValue(writer: Writer, attribute: NamedAttribute, place: Span): void {
  const { name, toggle, value } = attribute;
  if (value?.kind === "expression") {
    if (toggle) writer.check(value.expression, "condition");
    else if (name === "class") writer.check(value.expression, "classes");
    else writer.expression(value.expression);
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

/** Lets the editor offer props in the space that starts at `offset`. */
function writeGap(writer: Writer, offset: number): void {
  const end = skipSpace(writer.source, offset);
  if (end > offset) writer.write(" ").map("gap", { start: offset, end }, writer.source.slice(offset, end)).write(" ");
}

/** Mentions the name once more, so that renaming a component changes both tags. */
function writeEndTag(writer: Writer, { name, dynamic, start, end }: Component): void {
  const nameStart = end - 1 - name.length;
  if (dynamic || nameStart <= start + 1 || !writer.source.startsWith(`</${name}>`, nameStart - 2)) return;
  writer.mute(() =>
    writer
      .write("void ")
      .copy({ start: nameStart, end: end - 1 })
      .write(";\n"),
  );
}

function firstLine(source: string, node: Node): Span {
  const start = skipSpace(source, node.start);
  return { start, end: start + /^.*/.exec(source.slice(start, node.end))![0].trimEnd().length };
}

function skipSpace(source: string, offset: number): number {
  while (offset < source.length && " \t\n\f\r".includes(source[offset]!)) offset++;
  return offset;
}
