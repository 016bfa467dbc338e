// A template is written later than it is evaluated, and must not see what is done to its values meanwhile.
import { bodyOf } from "./html.ts";

function isData(value: object): value is Record<string, unknown> {
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  return !("toRender" in value || "then" in value || Symbol.iterator in value || Object.hasOwn(value, "toString"));
}

/** A copy of lists, records and the built-in objects that loops step through. A user's own class stays as it is. */
export function snapshot(value: unknown, copies?: Map<object, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  const type = Object.getPrototypeOf(value)?.constructor;
  if (type === Date || type === URL || type === URLSearchParams) return new type(value);
  if (type === Set) return new Set(value as Set<unknown>);
  const copy = Array.isArray(value) ? value.slice() : isData(value) ? { ...value } : undefined;
  if (!copy) return value;
  const entries = copy as Record<string | number, unknown>;
  for (const key of Array.isArray(copy) ? copy.keys() : Object.keys(copy)) {
    const item = entries[key];
    if (typeof item !== "object" || item === null || bodyOf(item)) continue;
    // Data may refer to itself.
    (copies ??= new Map()).set(value, copy);
    entries[key] = copies.get(item) ?? snapshot(item, copies);
  }
  return copy;
}
