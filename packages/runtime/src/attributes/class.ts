import { htmlBrand } from "../brands.ts";
import { chunk } from "../output/buffer.ts";
import { inAttribute } from "../output/escape.ts";
import { isThenable, ownString, attributeText } from "../values/conversions.ts";
import type { Printer } from "../values/printer.ts";

export function joinClasses(first: string | undefined, second: string | undefined): string | undefined {
  return first && second ? `${first} ${second}` : first || second || undefined;
}

/** Whether `class` and `style` read the object's entries, as opposed to its text. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || htmlBrand in value || Symbol.iterator in value) return false;
  return !isThenable(value) && ownString(value) === undefined;
}

/** The rules for `class`. An empty class is `undefined`. */
export function classText(value: unknown): string | undefined {
  if (typeof value === "string") return value || undefined;
  if (!value || value === true) return undefined;
  let text: string | undefined;
  if (Array.isArray(value) || value instanceof Set) for (const item of value) text = joinClasses(text, classText(item));
  else if (!isRecord(value)) text = attributeText(value) || undefined;
  else for (const name of Object.keys(value)) if (value[name]) text = joinClasses(text, name);
  return text;
}

const space = /* @__PURE__ */ chunk(" ");

/** Writes a value's classes, with a space on the side of a class that the attribute is sure to have. */
export function moreClasses(out: Printer, value: unknown, isBefore: boolean): void {
  const text = classText(value);
  if (text === undefined) return;
  if (!isBefore) out.markup(space);
  out.string(text, inAttribute);
  if (isBefore) out.markup(space);
}
