import { attributeKind, type Element, type NamedAttribute } from "#compiler";
import type { Checks } from "../types/checks.ts";
import type { Writer } from "./writer.ts";

export function writeAttributes(writer: Writer, element: Element): void {
  for (const attribute of element.attributes) {
    if (attribute.type === "Spread") {
      // Standing right in the call, a literal has its errors at their keys.
      const through = attribute.expression.ast.type === "ObjectExpression" ? [] : (["asSpread"] as const);
      writer
        .write("void ")
        .check(attribute.expression, "spread", ...through)
        .write(";\n");
    } else if (attribute.type === "Attribute" && attribute.value?.kind === "expression") {
      writer
        .write("void ")
        .check(attribute.value.expression, ...checksFor(element, attribute))
        .write(";\n");
    }
  }
}

function checksFor(element: Element, { name, toggle }: NamedAttribute): (keyof Checks)[] {
  if (toggle) return ["condition"];
  const kind = attributeKind(element.name.toLowerCase(), name.toLowerCase(), element.namespace === "xml");
  return kind === "code" ? ["handler"] : ["attribute", "asAttribute"];
}
