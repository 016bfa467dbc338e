// Lets the editor complete the names and keyword values in a start tag. All that is written here is muted.
import { type Component, type Element, elementTypeName, type NamedAttribute, type Span } from "#compiler";
import { attributeKey } from "./prop.ts";
import type { Writer } from "./writer.ts";

export function writeElementCompletions(writer: Writer, element: Element): void {
  if (!writer.isForEditor || element.namespace === "xml") return;
  const tag = JSON.stringify(elementTypeName(element) ?? "any-element");
  writeOffers(writer, element, element.start + 1 + element.name.length, `${writer.checks}.element(${tag})`);
}

/** `props` names a value of the type of the component's props. */
export function writePropCompletions(writer: Writer, component: Component, props: string): void {
  if (writer.isForEditor) writeOffers(writer, component, component.expression.end + (component.dynamic ? 1 : 0), props);
}

/** Writes the tag as objects of the type of `model`: one with its attributes, and one with the places for another. */
function writeOffers(writer: Writer, node: Element | Component, nameEnd: number, model: string): void {
  const { source, checks } = writer;
  const named = node.attributes.filter((attribute) => attribute.type === "Attribute");
  const stops = [nameEnd, ...node.attributes.map(({ end }) => end)].flatMap((end) => cursorStops(source, end));
  // Keys are quoted too. For a bare one, TypeScript would insert `aria-label` into the markup with quotes around it.
  const writeString = (span: Span): Writer =>
    writer.write('"').map("completion", span, source.slice(span.start, span.end)).write('"');

  writer.mute(() => {
    if (named.length > 0) {
      writer.write(`void ${checks}.offer(${model}, [], {`);
      for (const attribute of named.filter(isWrittenOut)) {
        writeString(attributeKey(attribute).place).write(": ");
        // A prop's value is completed where it is checked.
        const value = node.type === "Element" ? quotedValue(source, attribute) : undefined;
        if (value) writeString(value).write(",");
        else writer.write(`${checks}.never,`);
      }
      writer.write("});\n");
    }
    if (stops.length > 0) {
      writer.write(`void ${checks}.offer(${model}, ${JSON.stringify(named.map(({ name }) => name))}, {`);
      for (const offset of stops) writeString({ start: offset, end: offset }).write(`: ${checks}.never,`);
      writer.write("});\n");
    }
  });
}

/** In `{title}` the name is the value's, and a backslash would start an escape in the key. */
function isWrittenOut({ name, nameStart, value }: NamedAttribute): boolean {
  return !(value?.kind === "expression" && value.expression.start === nameStart) && !/["\\]/.test(name);
}

/** The value, if it is in quotes and can stand in a string literal as it is. */
function quotedValue(source: string, { value, end }: NamedAttribute): Span | undefined {
  if (value?.kind !== "literal" || value.end === end) return undefined;
  return /^[\w /-]*$/.test(source.slice(value.start, value.end)) ? value : undefined;
}

/** Where a new attribute is typed in the whitespace at `start`: before a last space, a line's end or the tag's end. */
function cursorStops(source: string, start: number): number[] {
  const stops = [];
  for (let offset = start + 1; isSpace(source[offset - 1]); offset++) {
    const isLastSpace = source[offset] === " " && source[offset + 1] !== " ";
    if (isLastSpace || /[\r\n/>]/.test(source[offset] ?? ">")) stops.push(offset);
  }
  return stops;
}

function isSpace(character: string | undefined): boolean {
  return character !== undefined && " \t\n\f\r".includes(character);
}
