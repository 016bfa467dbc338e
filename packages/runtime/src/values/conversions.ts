// How a value that is no string becomes one.
import { htmlBrand, rawBrand, scriptBrand } from "../brands.ts";
import { notAnAttributeValue } from "../errors.ts";

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/** The text of a `raw()` value. */
export function rawText(value: unknown): string | undefined {
  return (value as { [rawBrand]?: string } | null | undefined)?.[rawBrand];
}

/** The code of a `js` template. */
export function scriptText(value: unknown): string | undefined {
  return (value as { [scriptBrand]?: string } | null | undefined)?.[scriptBrand];
}

/** The object's string, if it has a `toString` other than `Object`'s, of this realm or another. */
export function ownString(value: object): string | undefined {
  const inherited = Object.prototype.toString;
  if (typeof value.toString !== "function" || value.toString === inherited) return undefined;
  const text = String(value.toString());
  return text === inherited.call(value) ? undefined : text;
}

/** The rules for a value in an ordinary attribute. */
export function attributeText(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (value == null) return undefined;
  if (typeof value === "function" || typeof value === "symbol") throw notAnAttributeValue(value);
  if (typeof value !== "object") return String(value);
  const given = rawText(value) ?? scriptText(value);
  if (given !== undefined) return given;
  if (htmlBrand in value || isThenable(value)) throw notAnAttributeValue(value);
  if (value instanceof Date) return value.toISOString();
  const text = Array.isArray(value) ? undefined : ownString(value);
  if (text !== undefined) return text;
  // JSON has nothing but `{}` to say of a Map or a Set.
  if (!Array.isArray(value) && Symbol.iterator in value) throw notAnAttributeValue(value);
  return JSON.stringify(value);
}
