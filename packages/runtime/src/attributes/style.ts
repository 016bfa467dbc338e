import { badPropertyName } from "../errors.ts";
import type { Chunk } from "../output/buffer.ts";
import { inAttribute } from "../output/escape.ts";
import type { Printer } from "../values/printer.ts";
import { attributeText } from "../values/conversions.ts";
import { propertyName } from "./property-name.ts";
import { isRecord } from "./class.ts";
import { textUnlessFalse } from "./toggles.ts";

/** A page uses the same few keys again and again. They may come from requests, so only so many are kept. */
const openings = new Map<string, string>();

function opening(key: string): string {
  let text = openings.get(key);
  if (text !== undefined) return text;
  const name = propertyName(key);
  if (name === undefined) throw badPropertyName(key);
  text = `${name}:`;
  if (openings.size < 500 && key.length < 64) openings.set(key, text);
  return text;
}

/** The index of the quote that ends the string at `start`, or -1 if a browser would find none. */
function endOfString(value: string, start: number): number {
  for (let index = start + 1; index < value.length; index++) {
    const character = value[index]!;
    if (character === value[start]) return index;
    if ("\n\r\f".includes(character)) break;
    if (character === "\\" && value[++index] === "\r") break;
  }
  return -1;
}

/** Whether CSS's tokenizer ends the value with all that it opened closed, and meets nothing that ends a declaration. */
function staysInside(value: string): boolean {
  const closers: string[] = [];
  // In an unquoted url(), quotes and parentheses do not pair up.
  let inUrl = false;
  for (let index = 0; index < value.length; index++) {
    const character = value[index]!;
    if (character === '"' || character === "'") {
      if (inUrl || (index = endOfString(value, index)) < 0) return false;
    } else if (character === "(") {
      if (inUrl || /[^\t\n ,(]url$/i.test(value.slice(Math.max(0, index - 4), index))) return false;
      closers.push(")");
      inUrl =
        /(^|[\t\n ,(])url$/i.test(value.slice(Math.max(0, index - 4), index)) &&
        !/^[\t\n\f\r ]*["']/.test(value.slice(index + 1));
    } else if (character === "[") closers.push("]");
    else if (character === ")" || character === "]") {
      if (closers.pop() !== character) return false;
      if (character === ")") inUrl = false;
    } else if (
      character === ";" ? closers.length === 0 : "{}\\".includes(character) || (!inUrl && value.startsWith("/*", index))
    ) {
      return false;
    }
  }
  return closers.length === 0;
}

/** Words and numbers, perhaps in one function such as `var()` or `rgb()`. Most values are, and need no closer look. */
const plainValue = /^(?:(?:var|rgba?|hsla?|oklch|calc)\([\w\s#%,.+*-]*\)|[^;{}()[\]"'\\/]*)$/;

/** A value that could leave its declaration has its punctuation escaped, which leaves it mere words. */
function contain(value: string): string {
  if (plainValue.test(value) || staysInside(value)) return value;
  return value.replace(/[;:{}()[\]"'\\/]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}

function withDeclaration(before: string | undefined, opening: string, text: string): string {
  return (before === undefined ? opening : `${before};${opening}`) + contain(text);
}

/** Prints `opening` and the value, unless the value leaves the declaration out. Returns whether it printed them. */
export function printDeclaration(out: Printer, opening: Chunk, value: unknown): boolean {
  const text = textUnlessFalse(value);
  if (!text) return false;
  out.markup(opening);
  out.string(contain(text), inAttribute);
  return true;
}

/** A style object whose keys the compiler knows. Each `name:` is followed by its value. */
export function declarations(...parts: unknown[]): string | undefined {
  let style: string | undefined;
  for (let index = 0; index < parts.length; index += 2) {
    const text = textUnlessFalse(parts[index + 1]);
    if (text) style = withDeclaration(style, parts[index] as string, text);
  }
  return style;
}

/** The rules for `style`. */
export function styleText(value: unknown): string | undefined {
  if (value === false) return undefined;
  if (Array.isArray(value))
    return (
      value
        .map((item) => styleText(item || undefined))
        .filter(Boolean)
        .join(";") || undefined
    );
  if (!isRecord(value)) return attributeText(value);
  let style: string | undefined;
  for (const key of Object.keys(value)) {
    const text = textUnlessFalse(value[key]);
    if (text) style = withDeclaration(style, opening(key), text);
  }
  return style;
}
