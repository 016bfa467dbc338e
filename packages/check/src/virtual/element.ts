import { type Attribute, attributeKind, type Element, type NamedAttribute, unhandled } from "#compiler";
import type { Checks } from "../types/checks.ts";
import { writeElementCompletions } from "./completions.ts";
import type { Writer } from "./writer.ts";

export function writeAttributes(writer: Writer, element: Element): void {
  for (const attribute of element.attributes) writeAttribute(writer, element, attribute);
  writeElementCompletions(writer, element);
}

function writeAttribute(writer: Writer, element: Element, attribute: Attribute): void {
  switch (attribute.type) {
    case "Attribute":
      if (attribute.value?.kind !== "expression") return;
      writer
        .write("void ")
        .check(attribute.value.expression, ...checksFor(element, attribute))
        .write(";\n");
      return;
    case "Spread": {
      // An object literal that is itself the argument gets its errors at its keys.
      const through = attribute.expression.ast.type === "ObjectExpression" ? [] : (["asSpread"] as const);
      writer
        .write("void ")
        .check(attribute.expression, "spread", ...through)
        .write(";\n");
      return;
    }
    case "Defaults":
      // The compiler refuses `..` on an element.
      return;
    default:
      return unhandled(attribute);
  }
}

function checksFor(element: Element, { name, toggle }: NamedAttribute): (keyof Checks)[] {
  if (toggle) return ["condition"];
  const kind = attributeKind(element.name.toLowerCase(), name.toLowerCase(), element.namespace === "xml");
  if (kind !== "code") return ["attribute", "asAttribute"];
  return name.toLowerCase() === "srcdoc" ? ["srcdoc"] : ["handler"];
}
