import { type AttributeReader, describeEntry, type EntryTraits } from "#runtime/facts";
import type { Element } from "./nodes.ts";
import { findAttribute, literalText } from "./tree.ts";

/** The element's traits as a head entry, unless they depend on a value. */
export function traitsOf(element: Element): EntryTraits | undefined {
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
