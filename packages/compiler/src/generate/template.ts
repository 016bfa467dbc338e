import type { Code, Node } from "../nodes.ts";
import { flatten } from "../tree.ts";
import { Body, detachedContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import type { Generator } from "./generator.ts";
import { type Js, js } from "./js.ts";

/** The values that are copied when the template is evaluated, since it prints them later. Props are not copied. */
function readInPlace(nodes: Node[]): Set<Code> {
  const codes = flatten(nodes).flatMap((node) => {
    if (node.type === "Expression") return [node.expression];
    return ("attributes" in node ? node.attributes : []).flatMap((attribute) => {
      if (attribute.type === "Spread") return [attribute.expression];
      if (attribute.type === "Attribute" && attribute.value?.kind === "interpolated") {
        return attribute.value.parts.flatMap((part) => (part.kind === "literal" ? [] : [part.expression]));
      }
      const isOwn = node.type === "Element" && attribute.type === "Attribute";
      return isOwn && attribute.value?.kind === "expression" ? [attribute.value.expression] : [];
    });
  });
  return new Set(codes);
}

/** A function for each `html` template, which takes the template's values and returns its `Html`. */
export function templateFunctions(generator: Generator): Js {
  const { toFile } = generator;
  const functions = [...generator.templates].map(([unit, functionName]) => {
    const { tree, nodes } = unit;
    const names = tree.interpolations.map((code, index) => {
      generator.interpolations.set(code, generator.module.name(String(index)));
      return generator.module.name(String(index));
    });
    generator.toFile = tree.toFile;
    const html = new Body(generator, undefined, unit).slot(
      (body) => {
        body.callHelper(0, "expectHtml");
        generateChildren(body, nodes, detachedContext);
      },
      { hasOrigin: false },
    );
    const copied = readInPlace(nodes);
    const spreads = new Set(
      flatten(nodes).flatMap((node) =>
        node.type === "Component"
          ? node.attributes.flatMap((each) => (each.type === "Spread" ? each.expression : []))
          : [],
      ),
    );
    const handling = names.map((name, index) => {
      const value = generator.call(spreads.has(tree.interpolations[index]!) ? "storedMembers" : "handled", name);
      return copied.has(tree.interpolations[index]!)
        ? js`${name} = ${generator.call("snapshot", value)};\n`
        : js`${value};\n`;
    });
    return js`${generator.at(0)}function ${functionName}(${names.join(", ")}) {\n${handling}return ${html};\n}\n`;
  });
  generator.toFile = toFile;
  return functions;
}
