// A style object that is written in place with fixed keys, which no render has to take apart.
import { propertyName } from "#runtime/facts";
import type { NamedAttribute } from "../nodes.ts";
import { spanOf } from "../tree.ts";
import { fixedEntries, ownTree } from "./attribute-value.ts";
import type { Body } from "./body.ts";
import type { Generator } from "./generator.ts";
import { type Js, js, quote } from "./js.ts";

function declarationsOf(generator: Generator, attribute: NamedAttribute): [name: string, value: Js][] | undefined {
  const entries = fixedEntries(ownTree(generator, attribute));
  if (!entries) return undefined;
  const declarations: [string, Js][] = [];
  for (const [key, value] of entries) {
    const name = propertyName(key);
    // The runtime reports a bad name, if it gets a value.
    if (name === undefined) return undefined;
    declarations.push([name, js`(${generator.copy(spanOf(value))})`]);
  }
  return declarations;
}

/** The style as a string, for where a spread may yet replace it. */
export function styleValue(generator: Generator, attribute: NamedAttribute): Js | undefined {
  const parts = declarationsOf(generator, attribute)?.flatMap(([name, value]) => [quote(`${name}:`), value]);
  return parts && generator.call("declarations", ...parts);
}

/** Prints the declarations one by one, so that no string has to be built. Returns whether it could. */
export function generateStyle(body: Body, attribute: NamedAttribute): boolean {
  const { generator } = body;
  const { module, out } = generator;
  const declarations = declarationsOf(generator, attribute);
  if (!declarations) return false;
  // The first declaration that has a value opens the attribute.
  const isOpen = module.unique("hasStyle");
  body.line(`let ${isOpen} = false;`);
  for (const [name, value] of declarations) {
    const opening = `${isOpen} ? ${module.chunk(`;${name}:`)} : ${module.chunk(` ${attribute.name}="${name}:`)}`;
    body.line(
      js`if (${generator.at(attribute.start)}${generator.call("printDeclaration", out, opening, value)}) ${isOpen} = true;`,
    );
  }
  body.line(`if (${isOpen}) {`);
  body.markup('"');
  body.line("}");
  return true;
}
