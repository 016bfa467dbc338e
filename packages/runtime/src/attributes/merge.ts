import { badSpread } from "../errors.ts";
import { takesNonce, takesValue } from "../html/elements.ts";
import { rawText, attributeText } from "../values/conversions.ts";
import type { Printer } from "../values/printer.ts";
import { classText, joinClasses } from "./class.ts";
import { code, customUrl, documentUrl, refresh, url, urlList } from "./guards.ts";
import type { AttributeKind } from "./kinds.ts";
import { type Name, namesOn } from "./names.ts";
import { styleText } from "./style.ts";
import type { Attributes, Printed } from "./text.ts";
import { boolean, booleanOrText, custom, customBoolean, writeAttribute } from "./toggles.ts";

/** Stands for an attribute that was written without a value. */
export const bare: unique symbol = Symbol.for("tidos.bare");

const rules: Record<AttributeKind, (value: unknown, name: string) => Printed> = {
  text: attributeText,
  class: classText,
  style: styleText,
  boolean,
  booleanOrText,
  custom,
  customBoolean,
  customUrl,
  code,
  url: (value) => url(value),
  documentUrl,
  urlList,
};

/** One attribute of an element, not yet printed. */
interface Given {
  name: Name;
  value: unknown;
}

/** The later of two wins, except that classes join. */
function collect(tag: string, sources: unknown[], isXml: boolean): Map<string, Given> {
  const given = new Map<string, Given>();
  const known = namesOn(tag, isXml);
  for (const source of sources) {
    if (!source || source === true) continue;
    if (typeof source !== "object" || Symbol.iterator in source) throw badSpread(source);
    for (const written of Object.keys(source)) {
      if (written === "children") continue;
      const name = known(written);
      let value: unknown = (source as Record<string, unknown>)[written];
      if (name.key === "class")
        value = joinClasses(given.get("class")?.value as string | undefined, classText(value === bare || value));
      given.set(name.key, { name, value });
    }
  }
  const content = tag === "meta" && given.get("content");
  if (content && content.value !== bare && rawText(content.value) === undefined) {
    const text = attributeText(content.value);
    const equivalent = given.get("http-equiv");
    if (text && equivalent && /^refresh$/i.test(String(print(equivalent)))) content.value = refresh(text);
  }
  return given;
}

function print({ name, value }: Given): Printed {
  return value === bare || rules[name.kind](value, name.written);
}

/** `tag` is in lower case. Each source is an object of names and values, in which literal text is `raw()`. */
export function mergeAttributes(tag: string, sources: unknown[]): Attributes {
  return new Map([...collect(tag, sources, false)].map(([key, entry]) => [key, [entry.name.written, print(entry)]]));
}

/** Writes the attributes of an element with spreads. Returns the `value` of a `<select>` or `<textarea>`. */
export function attributes(out: Printer, tag: string, sources: unknown[]): unknown {
  const isXml = out.surroundings.syntax === "xml";
  const { nonce } = out.page;
  let ownValue: unknown;
  for (const entry of collect(
    tag,
    nonce && !isXml && takesNonce(tag) ? [...sources, { nonce }] : sources,
    isXml,
  ).values()) {
    const { name, value } = entry;
    if (name.key === "value" && !isXml && takesValue(tag)) ownValue = value === bare ? "" : value;
    else {
      const printed = print(entry);
      if (printed === true) writeAttribute(out, name.written, printed);
      else out.attribute(name.opening, printed);
    }
  }
  return ownValue;
}
