import { attributeKind, type Element, type NamedAttribute } from "../../../compiler/src/index.ts";
import type { Checks } from "../types/checks.ts";
import type { Writer } from "./writer.ts";

export function writeAttributes(writer: Writer, element: Element): void {
  for (const attribute of element.attributes) {
    if (attribute.type === "Spread") writer.write("void ").check("spread", attribute.expression).write(";\n");
    else if (attribute.type === "Attribute" && attribute.value?.kind === "expression") {
      writer.write("void ").check(checkFor(element, attribute), attribute.value.expression).write(";\n");
    }
  }
}

function checkFor(element: Element, { name, toggle }: NamedAttribute): keyof Checks {
  if (toggle) return "condition";
  return attributeKind(element.name.toLowerCase(), name.toLowerCase(), element.namespace === "xml") === "code"
    ? "handler"
    : "attribute";
}
