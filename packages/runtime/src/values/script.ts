// The `js` tag: the author's code, with each value in it as a literal.
import { htmlBrand, scriptBrand } from "../brands.ts";
import { htmlAsString, notAScriptValue, notATemplate, valueInScriptText } from "../errors.ts";
import { isThenable } from "./conversions.ts";
import type { Body } from "./printer.ts";
import { findEnclosure, placeholder } from "./script-lexer.ts";
import type { Script as ScriptValue } from "./types.ts";

/** What an outer template takes from a nested one. None of it has to be read again, so folding many stays linear. */
interface Parts {
  code: string;
  /** The code with a placeholder for each literal. */
  outline: string;
  /** How the code ends, as `endOf` gives it. */
  end: string;
}

const partsKey: unique symbol = Symbol.for("tidos.script.parts");

class Script {
  declare [htmlBrand]: Body;
  declare [partsKey]: Parts;
  #isChecked: boolean;

  constructor(parts: Parts, isChecked: boolean) {
    this[htmlBrand] = (out) => out.text(this[scriptBrand]);
    this[partsKey] = parts;
    this.#isChecked = isChecked;
  }

  /** The only way to the code, which so never gets out unchecked. */
  get [scriptBrand](): string {
    if (!this.#isChecked) check(this[partsKey].outline);
    this.#isChecked = true;
    return this[partsKey].code;
  }

  toString(): string {
    return this[scriptBrand];
  }

  toJSON(): never {
    throw htmlAsString();
  }
}

/** Whether the value is a `js` template with no value in it, at any depth. */
export function isFixedScript(value: unknown): boolean {
  return (value as Partial<Script> | null | undefined)?.[partsKey]?.outline.includes(placeholder) === false;
}

/** A character above U+FFFF takes two escapes. */
export function unicodeEscape(character: string): string {
  const first = `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return character.length > 1 ? first + unicodeEscape(character.slice(1)) : first;
}

/** In an object literal, a plain `__proto__` key would set the prototype. */
export function jsonToLiteral(json: string): string {
  return json.replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');
}

const jsonString = /"((?:[^"\\]+|\\.)*)"/g;
/**
 * JSON's short escapes, and what a later reader might act on: HTML and URL decoders, Datastar, which rewrites `$`, `@`
 * and `;` and takes U+1F595 for a marker, and htmx, which looks for brackets and drops braces.
 */
const special = /\\[^u]|['`%<>&$@;[\]{}\u2028\u2029]|\u{1f595}/gu;

function escapeSpecial(found: string): string {
  return unicodeEscape(found.startsWith("\\") ? JSON.parse(`"${found}"`) : found);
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

/** As much of the end of some code as `separate` looks at. */
function endOf(code: string): string {
  const trimmed = code.trimEnd();
  return trimmed.slice(-5) + (trimmed.length < code.length ? " " : "");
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

/** A longer result may be one step of a fold, and so is checked only if its code is read. */
const longestCheckedAtOnce = 500;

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
  let end = endOf(code);
  let hasNested = false;
  for (let index = 1; index < strings.length; index++) {
    const value = values[index - 1];
    const after = strings[index]!;
    const nested = (value as Partial<Script> | null | undefined)?.[partsKey];
    hasNested ||= nested !== undefined;
    const inner = nested?.outline ?? placeholder;
    // A nested template that is one value is a literal too.
    const literal = inner === placeholder && separate(end, nested?.code ?? literalOf(value), after, isAlone);
    code += (literal || nested!.code) + after;
    outline += inner + after;
    end = endOf(end + (literal || nested!.end) + after);
  }
  // Nested text can open a string around a later value, so the whole is checked too.
  const checksLater = hasNested && outline.length > longestCheckedAtOnce;
  if (hasNested && !checksLater) check(outline);
  return new Script({ code, outline, end }, !checksLater);
}
