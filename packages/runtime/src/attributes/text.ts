import { escape, inAttribute } from "../output/escape.ts";

/** An attribute's text, `true` if it is bare, or `undefined` if it is absent. */
export type Printed = string | true | undefined;

/** Names and values, by the name in lower case. */
export type Attributes = Map<string, [name: string, value: Printed]>;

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
