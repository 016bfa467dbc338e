// The rules for attributes that may be bare.
import type { Chunk } from "../output/buffer.ts";
import { isThenable, attributeText } from "../values/conversions.ts";
import { bodyOf } from "../values/html.ts";
import type { Printer } from "../values/printer.ts";
import type { Printed } from "./text.ts";

/** The rule for a boolean attribute, such as `disabled`. */
export function boolean(value: unknown): Printed {
  if (!value) return undefined;
  // A promise, a function or a slot is always truthy, and always a mistake, which `attributeText` reports.
  if (value !== true && (typeof value === "function" || isThenable(value) || bodyOf(value)))
    return attributeText(value);
  return true;
}

export function booleanOrText(value: unknown): Printed {
  return typeof value === "string" && value ? value : boolean(value);
}

export function textOrBoolean(value: unknown): Printed {
  return typeof value === "string" ? value : boolean(value);
}

export function textUnlessFalse(value: unknown): string | undefined {
  return value === false ? undefined : attributeText(value);
}

export function customBoolean(value: unknown): Printed {
  return value ? optionalValue(value) : undefined;
}

/** `true` is a bare attribute and `false` is none. Anything else is text. */
export function optionalValue(value: unknown): Printed {
  return value === true || (value === false ? undefined : attributeText(value));
}

/** Writes an attribute that may be bare, which XML spells `name=""`. `opening` is ` name="`. */
export function writeAttribute(out: Printer, opening: Chunk, value: Printed): void {
  if (value === undefined) return;
  if (typeof value === "string") out.attribute(opening, value);
  else if (out.context.syntax === "xml") out.attribute(opening, "");
  else out.raw(opening.text.slice(0, -'="'.length));
}
