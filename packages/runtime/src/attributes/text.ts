import { escape, inAttribute } from "../output/escape.ts";
import type { Attributes, Printed } from "../values/types.ts";

export type { Attributes, Printed };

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
