// Content that its element does not read as ordinary markup.
import { notAnAttributeValue } from "../errors.ts";
import { attributeText, isThenable } from "../values/conversions.ts";
import { filter } from "../values/filter.ts";
import type { Body, Printer } from "../values/printer.ts";
import { unicodeEscape } from "../values/script.ts";
import { withoutBlocks } from "../values/surroundings.ts";

const disarmTags = (markup: string): string => markup.replaceAll("<", "&lt;");
const doubleNewline = (markup: string): string => (/^[\r\n]/.test(markup) ? `\n${markup}` : markup);

/** A value in `<title>` or `<textarea>`, which not even Html can end. */
export function textOnly(out: Printer, value: unknown): void {
  if (typeof value !== "object" || value === null) out.text(value);
  else filter(out, (inner) => inner.text(value), disarmTags, withoutBlocks);
}

/** The content of `<pre>` or `<textarea>`, whose first newline a browser drops. */
export function keepNewline(out: Printer, body: Body): void {
  filter(out, body, doubleNewline);
}

/** `<textarea value>`. Without a value, `children` is the content. */
export function textareaValue(out: Printer, value: unknown, children?: Body): void {
  const text = attributeText(value);
  if (text !== undefined) out.text(doubleNewline(text));
  else children?.(out);
}

/** The content of `<template>` or `<noscript>`. */
export function inert(out: Printer, body: Body): void {
  const { surroundings } = out;
  if (surroundings.blocks === "streamed") out.surroundings = { ...surroundings, blocks: "in place" };
  body(out);
  out.surroundings = surroundings;
}

/** The content of `<script json>`. */
export function json(value: unknown): string {
  if (typeof value === "function" || isThenable(value)) throw notAnAttributeValue(value);
  const text: string | undefined = JSON.stringify(value);
  return (text ?? "null").replace(/[<>&\u2028\u2029]/g, unicodeEscape);
}
