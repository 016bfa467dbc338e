// The doctype, `<html>`, `<head>` and `<body>`, which no component writes in place.
import { mergeAttributes } from "../attributes/merge.ts";
import { type Attributes, printAttributes } from "../attributes/text.ts";
import type { Printer } from "../values/printer.ts";
import type { CommentPosition, ShellAttributes, ShellTag } from "../values/hoisted.ts";
import { isRightToLeft } from "./language.ts";

/** Classes add up, and otherwise the later value wins. */
export function overlay(all: ShellAttributes[], tag: ShellTag): Attributes {
  const merged: Attributes = new Map();
  const classes: string[] = [];
  for (const { attributes } of all.filter((each) => each.tag === tag)) {
    for (const [key, attribute] of attributes) {
      merged.set(key, attribute);
      if (key === "class" && typeof attribute[1] === "string") classes.push(attribute[1]);
    }
  }
  const last = merged.get("class");
  if (last && classes.length > 0) {
    const names = classes.length > 1 ? [...new Set(classes.join(" ").trim().split(" "))] : classes;
    merged.set("class", [last[0], names.join(" ")]);
  }
  return merged;
}

/** `<html>` has the page's language and its direction, unless the markup gives others. */
export function htmlAttributes(all: ShellAttributes[], lang: string): Attributes {
  const given = overlay(all, "html");
  const shownLang = given.get("lang")?.[1] ?? lang;
  given.delete("lang");
  const html: Attributes = new Map([["lang", ["lang", shownLang]], ...given]);
  if (shownLang === lang && !html.has("dir") && isRightToLeft(lang)) html.set("dir", ["dir", "rtl"]);
  return html;
}

function print(all: ShellAttributes[], lang: string): Record<ShellTag, string> {
  return {
    html: printAttributes(htmlAttributes(all, lang)),
    head: printAttributes(overlay(all, "head")),
    body: printAttributes(overlay(all, "body")),
  };
}

/** The attributes of an `<html>`, `<head>` or `<body>`. */
export function shellAttributes(out: Printer, tag: ShellTag, sources: unknown[]): void {
  out.hoist({ kind: "attributes", tag, attributes: mergeAttributes(tag, sources), print });
}

export function doctype(out: Printer, markup: string): void {
  out.hoist({ kind: "doctype", markup });
}

/** A comment between the shell's tags. A fragment has no such tags, unless the comment's file has a doctype. */
export function shellComment(out: Printer, position: CommentPosition, markup: string, hasDoctype: boolean): void {
  if (out.render.isFragment && !hasDoctype) out.raw(markup);
  else out.hoist({ kind: "comment", position, markup });
}
