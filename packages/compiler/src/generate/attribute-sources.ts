// Attributes as objects for the runtime to merge: a component's props, and those of elements that go to the document.
import { attributeKind, holdsCode } from "#runtime/facts";
import { unhandled } from "../exhaustive.ts";
import type { Attribute, NamedAttribute, SpreadAttribute } from "../nodes.ts";
import { literalText } from "../tree.ts";
import { assetValue, dynamicValue } from "./attribute-value.ts";
import { withAuthoredCode } from "./authored-code.ts";
import { type Classes, classItems } from "./classes.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js, property, quote } from "./js.ts";

/** The spreads among `attributes`, and the object entry that `toEntry` makes of each named attribute. */
export function sourceItems(
  attributes: Attribute[],
  toEntry: (attribute: NamedAttribute) => Js,
): (Js | SpreadAttribute)[] {
  return attributes.flatMap((attribute): (Js | SpreadAttribute)[] => {
    switch (attribute.type) {
      case "Attribute":
        return [toEntry(attribute)];
      case "Spread":
        return [attribute];
      case "Defaults":
        // The component's call applies these.
        return [];
      default:
        return unhandled(attribute);
    }
  });
}

/** An expression for each spread, and an object literal for each run of entries between them. */
export function groupSources(generator: Generator, items: (Js | SpreadAttribute)[]): Js[] {
  const sources: Js[] = [];
  let entries: Js[] | undefined;
  for (const item of items) {
    if (typeof item === "object" && "type" in item) {
      sources.push(withAuthoredCode(generator, item) ?? generator.code(item.expression));
      entries = undefined;
    } else if (entries) entries.push(", ", item);
    else sources.push(["{ ", (entries = [item]), " }"]);
  }
  return sources;
}

/** The value for `:name={test}`. */
export function toggleValue(generator: Generator, test: Js): Js {
  return js`${generator.call("boolean", test)} ? ${generator.module.helper("bare")} : null`;
}

function valueOf(generator: Generator, tag: string | undefined, attribute: NamedAttribute): Js {
  const name = attribute.name.toLowerCase();
  const dynamic = dynamicValue(generator, attribute, holdsCode(name));
  if (dynamic) return attribute.toggle ? toggleValue(generator, dynamic) : dynamic;
  if (!attribute.value) return generator.module.helper("bare");
  const text = assetValue(generator, attribute) ?? quote(literalText(attribute)!);
  const isPlain =
    name === "class" || (tag !== undefined && tag !== "meta" && attributeKind(tag, name, false) === "text");
  return isPlain ? text : generator.call("trusted", text);
}

/** `tag` is `undefined` if only the render knows it. */
export function attributeSources(
  generator: Generator,
  tag: string | undefined,
  attributes: Attribute[],
  classes: Classes,
): Js {
  const items = sourceItems(attributes, (attribute) => property(attribute.name, valueOf(generator, tag, attribute)));
  const sources = groupSources(generator, items);
  const own = classItems(classes);
  if (own.length > 0) sources.push(js`{ class: [${join(own)}] }`);
  return js`[${join(sources)}]`;
}
