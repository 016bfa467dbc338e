import { notAnAttributeValue } from "../errors.ts";
import { bodyOf, rawText } from "../html.ts";
import { escape, inAttribute } from "../output/escape.ts";
import { isThenable, ownString } from "../output/values.ts";

/** An attribute's text, `true` if it is bare, or `undefined` if it is absent. */
export type Printed = string | true | undefined;

/** Names and values, by the name in lower case. */
export type Attributes = Map<string, [name: string, value: Printed]>;

/** The rules for a value in an ordinary attribute. */
export function attributeText(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (value == null) return undefined;
  if (typeof value === "function" || typeof value === "symbol") throw notAnAttributeValue(value);
  if (typeof value !== "object") return String(value);
  const trusted = rawText(value);
  if (trusted !== undefined) return trusted;
  if (bodyOf(value) || isThenable(value)) throw notAnAttributeValue(value);
  if (value instanceof Date) return value.toISOString();
  const text = Array.isArray(value) ? undefined : ownString(value);
  if (text !== undefined) return text;
  // JSON has nothing but `{}` to say of a Map or a Set.
  if (!Array.isArray(value) && Symbol.iterator in value) throw notAnAttributeValue(value);
  return JSON.stringify(value);
}

export function printAttribute(name: string, value: Printed): string {
  return value === undefined ? "" : value === true ? ` ${name}` : ` ${name}="${escape(value, inAttribute)}"`;
}

export function printAttributes(attributes: Attributes): string {
  let markup = "";
  for (const [name, value] of attributes.values()) markup += printAttribute(name, value);
  return markup;
}

export function nonceAttribute(nonce: string | undefined): string {
  return printAttribute("nonce", nonce || undefined);
}
