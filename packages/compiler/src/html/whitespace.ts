import type { Node } from "../nodes.ts";

/** Whether the character is whitespace in HTML. A no-break space is not. */
export function isSpace(character: string | undefined): boolean {
  return character === " " || character === "\n" || character === "\t" || character === "\r" || character === "\f";
}

export function isBlank(text: string): boolean {
  return !/[^\t\n\f\r ]/.test(text);
}

export function isBlankText(node: Node): boolean {
  return node.type === "Text" && isBlank(node.value);
}

export function leadingSpace(text: string): number {
  let length = 0;
  while (isSpace(text[length])) length++;
  return length;
}

export function trailingSpace(text: string): number {
  let length = 0;
  while (isSpace(text[text.length - 1 - length])) length++;
  return length;
}

/** Characters that are invisible or look like a space, but are text in HTML. Code copied from a web page often has them. */
export const falseSpace: RegExp = /[\xa0\u2000-\u200b\u202f\u2060\u3000\ufeff]/;
