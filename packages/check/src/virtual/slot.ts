import { certainSlots, findAttribute, literalText, namedSlots, type Node, parentsIn, type SlotBlock } from "#compiler";
import { type Key, writeKey } from "./key.ts";
import { writeNodes } from "./nodes.ts";
import type { Writer } from "./writer.ts";

/** Writes a slot as the prop that it arrives as, without its content. */
export function writeSlotProp(writer: Writer, { name, parameters, start }: SlotBlock): Key {
  const nameStart = writer.source.indexOf(name, writer.source.indexOf(":", start));
  const place = { start: nameStart, end: nameStart + name.length };
  writeKey(writer, { name, place });
  writer.write(": ");
  if (parameters) writer.anchor(place, "(").mute(parameters.text.slice(1)).write(" => ");
  writer.anchor(place, `${writer.checks}.html`).write(",");
  return { name, place };
}

/**
 * Writes a prop for each name among the slots in `{#if}` and `{#match}`, and returns those slots. The props say only
 * whether a slot is sure to be passed: one name may have a slot in each branch, so `checkSlotProp` checks their types.
 */
export function writeConditionalProps(writer: Writer, children: Node[]): SlotBlock[] {
  const slots = namedSlots(children.filter(({ type }) => type !== "SlotBlock"));
  const certain = certainSlots(children);
  for (const name of new Set(slots.map(({ name }) => name))) {
    const prop = `{ ${JSON.stringify(name)}: ${writer.checks}.never }`;
    writer.mute(certain.has(name) ? `...${prop},` : `...(${writer.checks}.maybe && ${prop}),`);
  }
  return slots;
}

export function checkSlotProp(writer: Writer, slot: SlotBlock, props: string): void {
  writer.write("void ({ ");
  writeSlotProp(writer, slot);
  writer.mute(`} satisfies globalThis.Partial<typeof ${props}>);\n`);
}

/** Asks of each `slot="name"` directly in a component's tag whether the component takes a slot of that name. */
export function checkSlotAttributes(writer: Writer, tag: string, children: Node[], props: string): void {
  for (const child of children) {
    if (child.type === "Element" || child.type === "Component") {
      const attribute = findAttribute(child, "slot");
      const name = literalText(attribute);
      if (!name || name === "children") continue;
      writer.write(`${writer.checks}.`).anchor(attribute!.value!, "slotAttribute");
      writer
        .write("(")
        .mute(`(${tag})`)
        .write(`, ${props}, ${JSON.stringify(name)});\n`);
    } else if (child.type !== "SlotBlock") {
      for (const part of parentsIn(child)) checkSlotAttributes(writer, tag, part.children, props);
    }
  }
}

/**
 * Writes a slot's content. With parameters that is a function, called at once: only then does TypeScript keep inside
 * it what was narrowed outside. Its arguments have the types that the component passes.
 */
export function writeSlot(writer: Writer, { name, parameters, children }: SlotBlock, props: string | undefined): void {
  if (!parameters) return writeNodes(writer, children);
  const values = writer.newName();
  const slot = props ? `${props}[${JSON.stringify(name)}]` : "null";
  const list = parameters.ast.params.map(({ type }, index) =>
    type === "RestElement"
      ? `...${writer.checks}.rest(${values}, ${index})`
      : `${writer.checks}.item(${values}, ${index})`,
  );
  writer.mute(`const ${values} = ${writer.checks}.parameters(${slot});\nvoid (`).copy(parameters).write(" => {\n");
  writeNodes(writer, children);
  writer.mute(`})(${list.join(", ")});\n`);
}
