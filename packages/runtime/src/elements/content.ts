// Content that its element does not read as ordinary markup.
import { attributeText } from "../attributes/text.ts";
import { notAnAttributeValue } from "../errors.ts";
import { filter } from "../output/filter.ts";
import { isThenable } from "../output/values.ts";
import type { Body, Writer } from "../output/writer.ts";

const disarmTags = (markup: string): string => markup.replaceAll("<", "&lt;");
const doubleNewline = (markup: string): string => (/^[\r\n]/.test(markup) ? `\n${markup}` : markup);

/** A value in `<title>` or `<textarea>`, which not even Html can end. */
export function textOnly(out: Writer, value: unknown): void {
  if (typeof value !== "object" || value === null) out.text(value);
  else filter(out, (inner) => inner.text(value), disarmTags, { blocks: "refused" });
}

/** The content of `<pre>` or `<textarea>`, whose first newline a browser drops. */
export function keepNewline(out: Writer, body: Body): void {
  filter(out, body, doubleNewline);
}

/** `<textarea value>`. Without a value, `children` is the content. */
export function textareaValue(out: Writer, value: unknown, children?: Body): void {
  const text = attributeText(value);
  if (text !== undefined) out.text(doubleNewline(text));
  else children?.(out);
}

/** The content of `<template>` or `<noscript>`. */
export function inert(out: Writer, body: Body): void {
  const { context } = out;
  if (context.blocks === "streamed") out.context = { ...context, blocks: "in place" };
  body(out);
  out.context = context;
}

/** The content of `<script json>`. */
export function json(value: unknown): string {
  if (typeof value === "function" || isThenable(value)) throw notAnAttributeValue(value);
  const text: string | undefined = JSON.stringify(value);
  const escapeCharacter = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return (text ?? "null").replace(/[<>&\u2028\u2029]/g, escapeCharacter);
}
