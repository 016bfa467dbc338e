import { Body, nowhere } from "./body.ts";
import { generateChildren } from "./children.ts";
import type { Generator } from "./generator.ts";
import { type Js, js } from "./js.ts";

/** A function for each `html` template, which takes the template's values and returns its `Html`. */
export function templateFunctions(generator: Generator): Js {
  const { toFile } = generator;
  const functions = generator.facts.templates.map((template, templateIndex) => {
    const names = template.holes!.map((hole, index) => {
      generator.holes.set(hole, generator.module.name(String(index)));
      return generator.module.name(String(index));
    });
    generator.toFile = template.toFile;
    const html = new Body(generator).slot((body) => generateChildren(body, template.nodes, nowhere));
    const handling = names.map((name) => [generator.call("handled", name), ";\n"]);
    return js`${generator.at(0)}function ${generator.templates[templateIndex]!}(${names.join(", ")}) {\n${handling}return ${html};\n}\n`;
  });
  generator.toFile = toFile;
  return functions;
}
