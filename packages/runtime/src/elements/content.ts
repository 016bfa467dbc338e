// Content that its element does not read as ordinary markup.
import { notAnAttributeValue } from "../errors.ts";
import { isSegment, joinText } from "../output/segments.ts";
import { attributeText, isThenable } from "../values/conversions.ts";
import { filter } from "../values/filter.ts";
import type { Body, Printer } from "../values/printer.ts";
import { unicodeEscape } from "../values/script.ts";
import { withoutBlocks } from "../values/render-context.ts";

const disarmTags = (markup: string): string => markup.replaceAll("<", "&lt;");
const startsWithNewline = (text: string): boolean => text.startsWith("\n") || text.startsWith("\r");

/** A value in `<title>` or `<textarea>`, which not even Html can end. */
export function textOnly(out: Printer, value: unknown): void {
  if (typeof value !== "object" || value === null) out.text(value);
  else filter(out, (inner) => inner.text(value), disarmTags, withoutBlocks);
}

/** The first stretch of a printer's output that is not empty. */
function firstText(printer: Printer): string {
  const stack: Printer["parts"] = [printer];
  for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
    if (!isSegment(part)) for (const inner of part.parts.toReversed()) stack.push(inner);
    else if (part.length > 0) return joinText([part]);
  }
  return "";
}

/**
 * The content of `<pre>` or `<textarea>`, whose first newline a browser drops, and which so needs another before it.
 * `first` is the value that the content starts with, if it starts with one.
 */
export function keepNewline(out: Printer, body: Body, first?: unknown): void {
  if (first && typeof first === "string") {
    if (startsWithNewline(first)) out.raw("\n");
    return body(out);
  }
  // A slot, a component or a promise gives the first character, so the newline is a hole until the output is read.
  const newline = out.fork();
  const content = out.fork();
  const newlineIfNeeded = (): string => (startsWithNewline(firstText(content)) ? "\n" : "");
  newline.transform = newlineIfNeeded;
  out.hole(newline);
  out.embed(content);
  content.run(body);
}

/** `<textarea value>`. Without a value, `children` is the content. */
export function textareaValue(out: Printer, value: unknown, children?: Body): void {
  const text = attributeText(value);
  if (text === undefined) return children?.(out);
  if (startsWithNewline(text)) out.raw("\n");
  out.text(text);
}

/** Content in which no block can stream, such as that of `<template>` or `<noscript>`. */
export function inert(out: Printer, body: Body): void {
  const { context } = out;
  const blocks = context.blocks === "streamed" ? "in place" : context.blocks;
  // Rows in a template are not those of the table around it.
  out.context = { ...context, blocks, table: undefined };
  body(out);
  out.context = context;
}

/** The content of `<script json>`. */
export function json(value: unknown): string {
  if (typeof value === "function" || isThenable(value)) throw notAnAttributeValue(value);
  const text: string | undefined = JSON.stringify(value);
  return (text ?? "null").replace(/[<>&\u2028\u2029]/g, unicodeEscape);
}
