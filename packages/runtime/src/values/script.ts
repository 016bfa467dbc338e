// The `js` tag: the author's code, with each value in it as a literal.
import { htmlBrand, scriptBrand } from "../brands.ts";
import { htmlAsString, notAScriptValue, notATemplate, valueInScriptText } from "../errors.ts";
import { isThenable, scriptText } from "./conversions.ts";
import type { Body } from "./printer.ts";
import { findEnclosure, placeholder } from "./script-lexer.ts";
import type { Script as ScriptValue } from "./types.ts";

/** The code with a placeholder for each literal. An outer template is checked again with this in it. */
const outlineKey: unique symbol = Symbol.for("tidos.script.outline");

class Script {
  declare [htmlBrand]: Body;
  declare [scriptBrand]: string;
  declare [outlineKey]: string;

  constructor(code: string, outline: string) {
    this[htmlBrand] = (out) => out.text(code);
    this[scriptBrand] = code;
    this[outlineKey] = outline;
  }

  toString(): string {
    return this[scriptBrand];
  }

  toJSON(): never {
    throw htmlAsString();
  }
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** In an object literal, a plain `__proto__` key would set the prototype. */
export function jsonToLiteral(json: string): string {
  return json.replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');
}

const jsonString = /"((?:[^"\\]+|\\.)*)"/g;
/**
 * JSON's short escapes, and what a later reader might act on: HTML and URL decoders, Datastar, which rewrites `$`, `@`
 * and `;`, and htmx, which looks for brackets and drops braces.
 */
const special = /\\[^u]|['`%<>&$@;[\]{}\u2028\u2029]/g;

function escapeSpecial(found: string): string {
  return unicodeEscape(found.length === 1 ? found : JSON.parse(`"${found}"`));
}

function literalOf(value: unknown): string {
  const isObject = typeof value === "object" && value !== null;
  const hasNoJson = isObject
    ? htmlBrand in value ||
      isThenable(value) ||
      (Symbol.iterator in value && !Array.isArray(value) && !("toJSON" in value))
    : typeof value === "function" || typeof value === "symbol" || typeof value === "bigint";
  if (hasNoJson) throw notAScriptValue(value);
  const json: string = JSON.stringify(value) ?? "null";
  return jsonToLiteral(json.replace(jsonString, (_, text: string) => `"${text.replace(special, escapeSpecial)}"`));
}

/** Keeps a literal from merging with the code around it, as in `a--1`, `1.toFixed()` or `() => {"a":1}`. */
function separate(before: string, literal: string, after: string, isAlone: boolean): string {
  if (literal.startsWith("{")) {
    const startsBlock = /(^|=>|[;{})]|\belse|\bdo)$/.test(before.trimEnd().slice(-5));
    return startsBlock && !isAlone ? `(${literal})` : literal;
  }
  if (/^["[]/.test(literal)) return literal;
  const isNumber = /^[-\d]/.test(literal);
  const operator = literal.startsWith("-") ? /^\s*(\*\*|\??\.|\[)/ : /^\./;
  if (isNumber && (before.endsWith("-") || operator.test(after))) return `(${literal})`;
  return `${/[\w$]/.test(before.slice(-1)) ? " " : ""}${literal}${/^[\w$]/.test(after) ? " " : ""}`;
}

function check(outline: string): void {
  const enclosure = findEnclosure(outline);
  if (enclosure) throw valueInScriptText(enclosure);
}

/** A call site passes the same array each time, so its text is checked once. */
const checked = /* @__PURE__ */ new WeakSet<TemplateStringsArray>();

/**
 * Code for an attribute that holds some. Each value becomes a JavaScript literal, and so stays data.
 *
 * @example
 * <button onclick={js`remove(${id})`}>Remove</button>
 */
export function js(strings: TemplateStringsArray, ...values: unknown[]): ScriptValue {
  if (!checked.has(strings)) {
    // No array from JSON has `raw`. A part with a bad escape, such as `\u`, is `undefined`.
    if (!Array.isArray(strings?.raw) || !strings.every((part) => typeof part === "string")) throw notATemplate();
    check(strings.join(placeholder));
    checked.add(strings);
  }
  const isAlone = strings.length === 2 && strings.join("").trim() === "";
  let code = strings[0]!;
  let outline = code;
  let hasNested = false;
  for (let index = 1; index < strings.length; index++) {
    const value = values[index - 1];
    const after = strings[index]!;
    const nested = scriptText(value);
    hasNested ||= nested !== undefined;
    const inner = nested === undefined ? placeholder : (value as Script)[outlineKey];
    const text = nested ?? literalOf(value);
    // A nested template that is one value is a literal too.
    code += (inner === placeholder ? separate(code, text, after, isAlone) : text) + after;
    outline += inner + after;
  }
  if (hasNested) check(outline);
  return new Script(code, outline);
}
