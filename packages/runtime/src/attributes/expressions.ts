// The guards for JSON in attributes that Alpine or Datastar evaluate. JSON is harmless as JavaScript, but these libraries
// go on to run some of its entries. Text that is not JSON is the author's code, and stays as it is.
import { attributeText } from "../values/conversions.ts";
import { jsonToLiteral, unicodeEscape } from "../values/script.ts";
import { bindingKey, isAuthored, isWrittenCode } from "./authored.ts";
import { directiveKind, isDatastarExpression } from "./directives.ts";
import { url, urlList } from "./guards.ts";
import { mentionsCodePrefix } from "./htmx.ts";
import { attributeKind } from "./kinds.ts";
import type { Printed } from "./text.ts";

/** The value of JSON, or of the literal that `js` makes of it. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text.replaceAll('["__proto__"]:', '"__proto__":'));
  } catch {
    return undefined;
  }
}

/** If `text` is a JSON object, leaves out each entry that `isUnsafe` finds, unless the author wrote it. */
function withoutEntries(text: string, isUnsafe: (key: string, item: unknown) => boolean): string {
  const data = /^\s*\{\s*["[]/.test(text) && !isAuthored(text) ? parse(text) : undefined;
  if (!data) return text;
  const entries = Object.entries(data);
  const kept = entries.filter(([key, item]) => !isUnsafe(key, item) || isAuthored(item));
  const json = JSON.stringify(Object.fromEntries(kept));
  const literal = jsonToLiteral(json);
  return kept.length < entries.length || literal !== json ? literal : text;
}

/** Whether it would be code to give an element this attribute. */
function setsCode(name: string, item: unknown): boolean {
  // An object with a `toString` key has no string.
  const text = typeof item === "object" ? JSON.stringify(item) : String(item);
  const kind = attributeKind("", name, false);
  if (kind === "code") return true;
  if (directiveKind(name)?.startsWith("htmx")) return mentionsCodePrefix(text);
  if (kind !== "url" && kind !== "urlList" && kind !== "formAction") return false;
  return Array.isArray(item) || url(text) !== text || urlList(text) !== text;
}

/** `x-data`, whose `init` and `destroy` Alpine evaluates. */
export function alpineData(value: unknown): Printed {
  if (typeof value === "boolean") return value || undefined;
  const text = attributeText(value);
  if (!text || !/"(init|destroy|__proto__)"|\\u/.test(text) || isAuthored(value)) return text;
  return withoutEntries(text, (key, item) => (key === "init" || key === "destroy") && Boolean(item));
}

function isUnsafeBinding(key: string, item: unknown): boolean {
  const name = key.toLowerCase();
  if (typeof item === "boolean" || typeof item === "number" || isWrittenCode(bindingKey(key, item))) return false;
  if (/^x-(cloak|ignore|ref|teleport|transition)([:.]|$)/.test(name)) return false;
  // Alpine reads a name out of any other key, as it does out of `?:onclick` and `on-click.camel`.
  return name.startsWith("x-") || !/^\w[\w:-]*$/.test(name) || setsCode(name, item);
}

/** `x-bind`, whose entries become directives and attributes. */
export function alpineBindings(value: unknown): string | undefined {
  const text = attributeText(value);
  return text && !isAuthored(value) ? withoutEntries(text, isUnsafeBinding) : text;
}

/** Datastar rewrites `$name` and `@name(`, and splits at `;`, even in strings. In JSON they stand nowhere else. */
function escapeForDatastar(text: string): string {
  return /[$@;]/.test(text) && parse(text) !== undefined ? text.replace(/[$@;]/g, unicodeEscape) : text;
}

export function datastarExpression(value: unknown, name: string): string | undefined {
  const text = attributeText(value);
  // A string in a name such as `data-text` may be meant for another script, which has to get it unchanged.
  const isOurs = typeof value === "object" ? !isAuthored(value) : /signals|:/i.test(name);
  return text && isOurs ? escapeForDatastar(text) : text;
}

/** `data-attr`, whose entries become attributes. */
export function datastarAttributes(value: unknown): string | undefined {
  const text = attributeText(value);
  if (!text || isAuthored(value)) return text;
  const guarded = withoutEntries(text, (key, item) => {
    const name = key.toLowerCase();
    return isDatastarExpression(name) || setsCode(name, item);
  });
  return typeof value === "object" ? escapeForDatastar(guarded) : guarded;
}
