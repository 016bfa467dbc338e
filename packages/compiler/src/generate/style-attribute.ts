import { propertyName } from "#runtime/facts";
import type { NamedAttribute } from "../nodes.ts";
import { spanOf } from "../tree.ts";
import { fixedEntries, ownTree } from "./attribute-value.ts";
import type { Generator } from "./generator.ts";
import { type Js, js, quote } from "./js.ts";

/** The text of a style object that is written in place with fixed keys, so that no render has to take it apart. */
export function styleValue(generator: Generator, attribute: NamedAttribute): Js | undefined {
  const entries = fixedEntries(ownTree(generator, attribute));
  if (!entries) return undefined;
  const parts: Js[] = [];
  for (const [key, value] of entries) {
    const name = propertyName(key);
    // The runtime reports a bad name, if it gets a value.
    if (name === undefined) return undefined;
    parts.push(quote(`${name}:`), js`(${generator.copy(spanOf(value))})`);
  }
  return generator.call("declarations", ...parts);
}
