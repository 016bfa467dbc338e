// The doctype, `<html>`, `<head>` and `<body>`, which no component writes in place.
import { mergeAttributes } from "../attributes/merge.ts";
import { type Attributes, printAttribute, printAttributes } from "../attributes/text.ts";
import type { Printer } from "../values/printer.ts";
import { type CommentPosition, hoist, type ShellAttributes, type ShellTag } from "./hoisted.ts";

/** Classes add up, and otherwise the later value wins. */
function overlay(target: Attributes, source: Attributes): void {
  for (const [key, [name, value]] of source) {
    const earlier = key === "class" && target.get(key)?.[1];
    const joined = earlier && [...new Set(`${earlier} ${value ?? ""}`.trim().split(" "))].join(" ");
    target.set(key, [name, joined || value]);
  }
}

/** `<html>` has the page's language and its direction, unless the markup gives others. */
function print(all: ShellAttributes[], lang: string, direction: string): Record<ShellTag, string> {
  const merged: Record<ShellTag, Attributes> = { html: new Map(), head: new Map(), body: new Map() };
  for (const { tag, attributes } of all) overlay(merged[tag], attributes);
  const { html, head, body } = merged;
  const shownLang = html.get("lang")?.[1] ?? lang;
  html.delete("lang");
  const shownDirection = shownLang === lang && !html.has("dir") ? direction : "";
  return {
    html: printAttribute("lang", shownLang) + printAttributes(html) + shownDirection,
    head: printAttributes(head),
    body: printAttributes(body),
  };
}

/** The attributes of an `<html>`, `<head>` or `<body>`. */
export function shellAttributes(out: Printer, tag: ShellTag, sources: unknown[]): void {
  hoist(out, { kind: "attributes", tag, attributes: mergeAttributes(tag, sources), print });
}

export function doctype(out: Printer, markup: string): void {
  hoist(out, { kind: "doctype", markup });
}

/** A comment between the shell's tags. A fragment has no such tags, unless the comment's file has a doctype. */
export function shellComment(out: Printer, position: CommentPosition, markup: string, hasDoctype: boolean): void {
  if (out.render.isFragment && !hasDoctype) out.raw(markup);
  else hoist(out, { kind: "comment", position, markup });
}
