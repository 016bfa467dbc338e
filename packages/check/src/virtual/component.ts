import { type Attribute, type Component, isContent, type Node, type Span } from "#compiler";
import { writePropCompletions } from "./completions.ts";
import { writeNodes } from "./nodes.ts";
import { writeEachKey } from "./key.ts";
import { attributeKey, writeProp } from "./prop.ts";
import { checkSlotAttributes, checkSlotProp, writeConditionalProps, writeSlotProp } from "./slot.ts";
import type { Writer } from "./writer.ts";

/** Writes a component's tag as a call with its props, and then its children. */
export function writeComponent(writer: Writer, node: Component): void {
  const { expression: tag, attributes, children } = node;
  const props = writer.newName();
  writer.mute(`const ${props} = `).check(tag, node.dynamic ? "dynamic" : "component");
  // A missing prop is reported on the braces, and so at the tag's name.
  writer.anchor(tag, "({");
  const dots = attributes.find(({ type }) => type === "Defaults");
  const defaults = dots && `(${tag.text}).defaults`;
  if (dots) writer.anchor(dots, "...(").mute(tag.text).anchor(dots, ").defaults,");
  // Classes join, so a spread does not overwrite this one.
  const isClass = (attribute: Attribute): number =>
    Number(attribute.type === "Attribute" && attribute.name === "class");
  for (const attribute of attributes.toSorted((first, second) => isClass(first) - isClass(second))) {
    writeProp(writer, tag.text, attribute, defaults);
  }
  const keys = attributes.filter((attribute) => attribute.type === "Attribute").map(attributeKey);
  for (const child of children) if (child.type === "SlotBlock") keys.push(writeSlotProp(writer, child));
  const conditional = writeConditionalProps(writer, children);
  const content = children.find(isContent);
  if (content) writer.anchor(firstLine(writer.source, content), `children: ${writer.checks}.html`);
  writer.anchor(tag, "})").write(";\n");
  writeEachKey(writer, keys, props);
  writePropCompletions(writer, node, props);
  for (const slot of conditional) checkSlotProp(writer, slot, props);
  checkSlotAttributes(writer, tag.text, children, props);
  writeNodes(writer, children, props);
  writeEndTag(writer, node);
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
