import { isThenable, attributeText } from "../values/conversions.ts";
import { bodyOf } from "../values/html.ts";
import type { Printer } from "../values/printer.ts";
import type { Printed } from "./text.ts";

/** A promise, a function or a slot is always truthy, and always a mistake. */
export function boolean(value: unknown): Printed {
  if (!value) return undefined;
  if (value !== true && (typeof value === "function" || isThenable(value) || bodyOf(value)))
    return attributeText(value);
  return true;
}

export function booleanOrText(value: unknown): Printed {
  return typeof value === "string" && value ? value : boolean(value);
}

export function customBoolean(value: unknown): Printed {
  return value ? custom(value) : undefined;
}

export function custom(value: unknown): Printed {
  return value === true || (value === false ? undefined : attributeText(value));
}

/** Writes an attribute that may be bare, which XML spells `name=""`. */
export function writeAttribute(out: Printer, name: string, value: Printed): void {
  if (value === undefined) return;
  out.raw(` ${name}`);
  if (value === true && out.surroundings.syntax !== "xml") return;
  out.raw('="');
  if (value !== true) out.quoted(value);
  out.raw('"');
}
