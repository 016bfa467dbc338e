import { takesNonce, takesValue } from "../elements/facts.ts";
import { badAttributeName, badSpread } from "../errors.ts";
import { rawText } from "../html.ts";
import type { Writer } from "../output/writer.ts";
import { classText } from "./class.ts";
import { code, documentUrl, refresh, url, urlList } from "./guards.ts";
import { type AttributeKind, attributeKind } from "./kinds.ts";
import { styleText } from "./style.ts";
import { type Attributes, attributeText, type Printed } from "./text.ts";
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
  code,
  url: (value) => url(value),
  documentUrl,
  urlList,
};

const htmlName = /^[^\0- "'<>/=\x7f-\x9f\p{Noncharacter_Code_Point}\p{Surrogate}]+$/u;
const xmlName = /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u;

type Given = Map<string, [name: string, value: unknown]>;

/** The later of two wins, except that classes join. HTML ignores the case of names, so the merge must too. */
function collect(sources: unknown[], isXml: boolean): Given {
  const given: Given = new Map();
  for (const source of sources) {
    if (!source || source === true) continue;
    if (typeof source !== "object" || Symbol.iterator in source) throw badSpread(source);
    for (const name of Object.keys(source)) {
      if (name === "children") continue;
      if (!(isXml ? xmlName : htmlName).test(name)) throw badAttributeName(name);
      const key = isXml ? name : name.toLowerCase();
      const value: unknown = (source as Record<string, unknown>)[name];
      given.set(key, [name, key === "class" ? [given.get(key)?.[1], value === bare ? "" : value] : value]);
    }
  }
  return given;
}

function print(tag: string, given: Given, isXml: boolean): Attributes {
  const printed: Attributes = new Map();
  for (const [key, [name, value]] of given) {
    printed.set(key, [name, value === bare || rules[attributeKind(tag, name.toLowerCase(), isXml)](value, name)]);
  }
  const content = tag === "meta" && printed.get("content");
  if (content && typeof content[1] === "string" && /^refresh$/i.test(String(printed.get("http-equiv")?.[1]))) {
    if (rawText(given.get("content")![1]) === undefined) content[1] = refresh(content[1]);
  }
  return printed;
}

/** `tag` is in lower case. Each source is an object of names and values, in which literal text is `raw()`. */
export function mergeAttributes(tag: string, sources: unknown[], isXml: boolean): Attributes {
  return print(tag, collect(sources, isXml), isXml);
}

/** Writes the attributes of an element with spreads. Returns the `value` of a `<select>` or `<textarea>`. */
export function attributes(out: Writer, tag: string, sources: unknown[]): unknown {
  const isXml = out.context.escapeXml !== undefined;
  const given = collect(sources, isXml);
  let value: unknown;
  if (!isXml && takesValue(tag)) {
    value = given.get("value")?.[1];
    given.delete("value");
  }
  if (!isXml && out.page.nonce && takesNonce(tag)) given.set("nonce", ["nonce", out.page.nonce]);
  for (const [name, printed] of print(tag, given, isXml).values()) writeAttribute(out, name, printed);
  return value === bare ? "" : value;
}
