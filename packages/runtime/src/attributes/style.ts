import { badPropertyName } from "../errors.ts";
import { isRecord } from "./class.ts";
import { attributeText } from "./text.ts";

function propertyName(key: string): string {
  if (!/^[\w\-\x80-\uffff]+$/.test(key)) throw badPropertyName(key);
  return key.startsWith("--") ? key : key.replace(/[A-Z]|^m(?=s[A-Z])/g, (letter) => `-${letter.toLowerCase()}`);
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

/** A value that could leave its declaration has its punctuation escaped, which leaves it mere words. */
function contain(value: string): string {
  if (staysInside(value)) return value;
  return value.replace(/[;:{}()[\]"'\\/]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}

/** The rules for `style`. */
export function styleText(value: unknown): string | undefined {
  if (value === false) return undefined;
  const declarations: string[] = [];
  if (Array.isArray(value))
    declarations.push(...value.map((item) => styleText(item || undefined) ?? "").filter(Boolean));
  else if (!isRecord(value)) return attributeText(value);
  else {
    for (const [key, item] of Object.entries(value)) {
      const text = item === false ? undefined : attributeText(item);
      if (text) declarations.push(`${propertyName(key)}:${contain(text)}`);
    }
  }
  return declarations.join(";") || undefined;
}
