// The guards for JSON in attributes that Alpine or Datastar evaluate. JSON is harmless as JavaScript, but these libraries
// go on to run some of its entries. Text that is not JSON is the author's code, and stays as it is.
import { attributeText, rawText } from "../values/conversions.ts";
import { notify } from "../values/notices.ts";
import { isFixedScript, jsonToLiteral, unicodeEscape } from "../values/script.ts";
import { isAuthored } from "./authored.ts";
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

/** Whether all of the value is the author's, so that its entries need no guard. */
function isAllCode(value: unknown): boolean {
  return isAuthored(value) || isFixedScript(value);
}

type Entry = [key: string, item: unknown];

/**
 * If `text` is a JSON object or a list, which the libraries read as one, leaves out each entry that `isUnsafe` finds,
 * unless the author wrote it. `respell` may give each of the others another form.
 */
function guardEntries(
  attribute: string,
  text: string,
  isUnsafe: (key: string, item: unknown) => boolean,
  respell = (entry: Entry): Entry => entry,
): string {
  const data = /^\s*(\{\s*["[]|\[)/.test(text) && !isAuthored(text) ? parse(text) : undefined;
  if (!data) return text;
  const entries = Object.entries(data);
  const kept: Entry[] = [];
  for (const entry of entries) {
    const [key, item] = entry;
    if (!isUnsafe(key, item) || isAuthored(item)) kept.push(respell(entry));
    else notify({ kind: "droppedCode", attribute, key: key.slice(0, 60) });
  }
  const json = JSON.stringify(Object.fromEntries(kept));
  const literal = jsonToLiteral(json);
  return literal !== json || entries.some((entry, index) => entry !== kept[index]) ? literal : text;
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
export function alpineData(value: unknown, name: string): Printed {
  if (typeof value === "boolean") return value || undefined;
  const text = attributeText(value);
  if (!text || !/"(init|destroy|__proto__)"|\\u/.test(text) || isAllCode(value)) return text;
  return guardEntries(name, text, (key, item) => (key === "init" || key === "destroy") && Boolean(item));
}

function isUnsafeBinding(key: string, item: unknown): boolean {
  const name = key.toLowerCase();
  if (typeof item === "boolean" || typeof item === "number") return false;
  if (/^x-(cloak|ignore|ref|teleport|transition)([:.]|$)/.test(name)) return false;
  // Alpine reads a name out of any other key, as it does out of `?:onclick` and `on-click.camel`.
  return (name.startsWith("x-") || !/^\w[\w:-]*$/.test(name) || setsCode(name, item)) && !isAuthored(item, key);
}

/** The text that Alpine makes of a value from JSON. `String()` would throw on an object with a `toString` key. */
function boundText(item: unknown): string {
  if (Array.isArray(item)) return item.map((each) => boundText(each ?? "")).join();
  return String(typeof item === "object" && item !== null ? {} : item);
}

/**
 * Before 3.17.6, Alpine makes code of an ordinary attribute's entry by putting quotes around its text. Where that would
 * not give the same text, the entry becomes a binding to a string literal, which every version reads alike.
 */
function asLiteralBinding(entry: Entry): Entry {
  const [key, item] = entry;
  const text = boundText(item);
  const literal = JSON.stringify(text);
  const isDirective = /^(x-|[:@])/.test(key);
  return isDirective || literal === `"${text}"` ? entry : [`:${key}`, literal];
}

/** `x-bind`, whose entries become directives and attributes. */
export function alpineBindings(value: unknown, name: string): string | undefined {
  const text = attributeText(value);
  return text && !isAllCode(value) ? guardEntries(name, text, isUnsafeBinding, asLiteralBinding) : text;
}

/** What some version of Datastar acts on, even in a string: `$name`, `@name(`, `;`, and U+1F595, which starts a marker. */
const specialForDatastar = /[$@;]|\u{1f595}/gu;
/** Of those, what 1.0.2 misreads. It takes a string that ends in a backslash for open, and so loses track of the rest. */
const misreadByDatastar = /@[a-z_$][\w$]*\(|\u{1f595}|\\\\"/iu;

/** In JSON those characters stand only in strings, where an escape means the same. */
function escapeForDatastar(value: unknown, text: string, name: string): string {
  // A string in a name such as `data-text` may be meant for another script, so it changes only if Datastar would misread it.
  const isOurs = typeof value === "object" || /signals|:/i.test(name);
  const needsEscapes = text.search(isOurs ? specialForDatastar : misreadByDatastar) >= 0;
  return needsEscapes && parse(text) !== undefined ? text.replace(specialForDatastar, unicodeEscape) : text;
}

export function datastarExpression(value: unknown, name: string): string | undefined {
  const text = attributeText(value);
  return text && rawText(value) === undefined ? escapeForDatastar(value, text, name) : text;
}

/** `data-attr`, whose entries become attributes. */
export function datastarAttributes(value: unknown, name: string): string | undefined {
  const text = attributeText(value);
  if (!text || isAllCode(value)) return text;
  const isUnsafe = (key: string, item: unknown): boolean =>
    isDatastarExpression(key.toLowerCase()) || setsCode(key.toLowerCase(), item);
  return escapeForDatastar(value, guardEntries(name, text, isUnsafe), name);
}
