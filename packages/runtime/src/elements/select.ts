import { nextTag, type Tag } from "../html/tokenizer.ts";
import type { Transform } from "../output/writer.ts";
import { attributeText } from "../values/conversions.ts";
import { filter } from "../values/filter.ts";
import type { Body, Printer } from "../values/printer.ts";

const named: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\xa0" };

/** The compiler spells out the other entities in an `<option>`, so that the runtime needs no table of them. */
function decodeEntities(markup: string): string {
  return markup.replace(
    /&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos|nbsp));/gi,
    (entity, code?: string, name?: string) =>
      code ? String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)) : (named[name!] ?? entity),
  );
}

function optionValue(markup: string, option: Tag): string {
  const attribute = option.attributes.get("value");
  if (attribute) return decodeEntities(attribute.value);
  let text = "";
  for (let offset = option.end; ; ) {
    const tag = nextTag(markup, offset);
    text += markup.slice(offset, tag?.start);
    if (!tag || /^(\/?opt(ion|group)|hr)$/.test(tag.name)) break;
    offset = tag.end;
  }
  return decodeEntities(text)
    .replace(/[\t\n\f\r ]+/g, " ")
    .replace(/^ | $/g, "");
}

function selectOptions(values: Set<string | undefined>): Transform {
  return (markup) => {
    let result = "";
    let copied = 0;
    for (let tag = nextTag(markup, 0); tag; tag = nextTag(markup, tag.end)) {
      if (tag.name !== "option") continue;
      const selected = tag.attributes.get("selected");
      if (values.has(optionValue(markup, tag)) === (selected !== undefined)) continue;
      const end = selected?.start ?? [...tag.attributes.values()].at(-1)?.end ?? tag.start + "<option".length;
      result += markup.slice(copied, end) + (selected ? "" : " selected");
      copied = selected?.end ?? end;
    }
    return result + markup.slice(copied);
  };
}

/** `<select value>`. It works on rendered markup, so that options from components, slots and raw HTML count too. */
export function selectValue(out: Printer, value: unknown, body: Body): void {
  if (value == null) return body(out);
  const list = Array.isArray(value) || value instanceof Set ? [...value] : [value];
  const select = selectOptions(new Set(list.map(attributeText)));
  filter(out, body, select, { ...out.surroundings, select });
}
