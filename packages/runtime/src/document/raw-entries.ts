// `raw()` in a head. Only here does a head need the tokenizer, so only a bundle that has `raw()` carries it.
import { notHeadContent } from "../errors.ts";
import { isHeadContent, isInert } from "../html/elements.ts";
import { describeComment, describeEntry } from "../html/head-entries.ts";
import { nextTag, type Tag } from "../html/tokenizer.ts";
import type { Printer } from "../values/printer.ts";
import { withoutBlocks } from "../values/render-context.ts";
import { withMerge } from "./dependent-entries.ts";
import { entry } from "./entries.ts";
import type { HeadEntry } from "../values/hoisted.ts";

const escapes: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#13;": "\r" };

/** The end of a `<template>` or `<noscript>`, which may hold others of its name. */
function endOfContainer(markup: string, { name, end }: Tag): number {
  for (let depth = 1; depth > 0; ) {
    const tag = nextTag(markup, end);
    if (!tag) return markup.length;
    depth += tag.name === name ? 1 : tag.name === `/${name}` ? -1 : 0;
    end = tag.end;
  }
  return end;
}

function entryOf(markup: string, { name, attributes, start }: Tag, end: number): HeadEntry {
  const key = attributes.get("key");
  const text = key ? markup.slice(start, key.start) + markup.slice(key.end, end) : markup.slice(start, end);
  const read = (attribute: string): string | undefined =>
    attributes.get(attribute)?.value.replace(/&#?\w+;/g, (entity) => escapes[entity] ?? entity);
  return entry(withMerge(name === "!" ? describeComment(text) : describeEntry(name, read)), text);
}

/** Anything that would end the head in a browser is an error. */
function splitEntries(markup: string): HeadEntry[] {
  const entries: HeadEntry[] = [];
  for (let offset = 0; ; ) {
    const tag = nextTag(markup, offset);
    if (/[^\t\n\f\r ]/.test(markup.slice(offset, tag?.start))) throw notHeadContent("text");
    if (!tag) return entries;
    if (tag.name !== "!" && !isHeadContent(tag.name)) throw notHeadContent(`<${tag.name}>`);
    offset = isInert(tag.name) ? endOfContainer(markup, tag) : tag.end;
    entries.push(entryOf(markup, tag, offset));
  }
}

/** Whether a comment that follows the markup stands on its own, and not in a tag, comment or element left open. */
function isComplete(markup: string): boolean {
  const probed = `${markup}<!---->`;
  for (let tag = nextTag(probed, 0); tag; ) {
    if (tag.start >= markup.length) return true;
    tag = nextTag(probed, isInert(tag.name) ? endOfContainer(probed, tag) : tag.end);
  }
  return false;
}

export function rawEntries(out: Printer, markup: string): void {
  if (isComplete(markup)) {
    for (const each of splitEntries(markup.toWellFormed())) out.hoist(each);
    return;
  }
  // A later `raw()` finishes it, as with `<script>`, a value and `</script>`. So the rest of the head is read as text.
  out.hoist({ kind: "tokenizer", split: splitEntries });
  out.context = withoutBlocks;
  out.raw(markup);
}
