// The attributes of an element with a spread or a dynamic tag. What is written becomes a constant of the module, so that
// a render passes only the values.
import { holdsCode } from "#runtime/facts";
import { unhandled } from "../exhaustive.ts";
import type { Attribute, NamedAttribute } from "../nodes.ts";
import { literalText } from "../tree.ts";
import { toggleValue } from "./attribute-sources.ts";
import { assetValue, dynamicValue } from "./attribute-value.ts";
import { withAuthoredCode } from "./authored-code.ts";
import { classListItems, itemValue } from "./class-attribute.ts";
import type { Classes } from "./classes.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js, quote } from "./js.ts";
import { styleValue } from "./style-attribute.ts";

/** The code for one of the runtime's `WrittenAttribute`s, and for the value that it takes, if any. */
interface Entry {
  written: string;
  value?: Js;
}

const literalEntry = (name: string, text: string): Entry => ({ written: `[${quote(name)}, ${quote(text)}]` });
const valueEntry = (name: string, value: Js): Entry => ({ written: `[${quote(name)}]`, value });

/** Classes add up, so each item of a list can be an entry of its own. */
function classEntries(generator: Generator, attribute: NamedAttribute): Entry[] {
  const { name } = attribute;
  const items = attribute.toggle ? [] : classListItems(generator, attribute);
  // Even an empty one decides where the attribute stands.
  if (items.length === 0) return [literalEntry(name, "")];
  return items.map((item) =>
    "names" in item && !item.test ? literalEntry(name, item.names) : valueEntry(name, itemValue(item)),
  );
}

function namedEntries(generator: Generator, attribute: NamedAttribute): Entry[] {
  const { name } = attribute;
  const key = generator.analysis.isXml ? name : name.toLowerCase();
  if (key === "class") return classEntries(generator, attribute);
  const style = key === "style" && !attribute.toggle ? styleValue(generator, attribute) : undefined;
  const dynamic = style ?? dynamicValue(generator, attribute, holdsCode(name.toLowerCase()));
  if (dynamic) return [valueEntry(name, attribute.toggle ? toggleValue(generator, dynamic) : dynamic)];
  if (!attribute.value) return [{ written: `[${quote(name)}, true]` }];
  const asset = assetValue(generator, attribute);
  return [asset ? valueEntry(name, generator.call("trusted", asset)) : literalEntry(name, literalText(attribute)!)];
}

/** Two arguments, with a comma between them: the element's `AttributeList` and its values. */
export function attributeList(generator: Generator, attributes: Attribute[], { fixed, computed }: Classes): Js {
  const { module } = generator;
  const entries = attributes.flatMap((attribute): Entry[] => {
    switch (attribute.type) {
      case "Attribute":
        return namedEntries(generator, attribute);
      case "Spread":
        return [
          { written: '"..."', value: withAuthoredCode(generator, attribute) ?? generator.code(attribute.expression) },
        ];
      case "Defaults":
        // Only a component takes these.
        return [];
      default:
        return unhandled(attribute);
    }
  });
  if (fixed) entries.push(literalEntry("class", fixed));
  for (const value of computed) entries.push(valueEntry("class", value));
  const written = entries.map((entry) => entry.written).join(", ");
  const list = module.constant("attributes", `${module.helper("attributeList")}([${written}])`);
  return js`${list}, [${join(entries.flatMap(({ value }) => (value === undefined ? [] : [value])))}]`;
}
