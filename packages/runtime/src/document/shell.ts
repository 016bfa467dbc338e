// The doctype, `<html>`, `<head>` and `<body>`, which no component writes in place.
import { mergeAttributes } from "../attributes/merge.ts";
import type { Printer } from "../values/printer.ts";
import { type CommentPosition, hoist, type ShellTag } from "./hoisted.ts";

/** The attributes of an `<html>`, `<head>` or `<body>`. */
export function shellAttributes(out: Printer, tag: ShellTag, sources: unknown[]): void {
  hoist(out, { kind: "attributes", tag, attributes: mergeAttributes(tag, sources) });
}

export function doctype(out: Printer, markup: string): void {
  hoist(out, { kind: "doctype", markup });
}

/** A comment between the shell's tags. A fragment has no such tags, unless the comment's file has a doctype. */
export function shellComment(out: Printer, position: CommentPosition, markup: string, hasDoctype: boolean): void {
  if (out.render.isFragment && !hasDoctype) out.raw(markup);
  else hoist(out, { kind: "comment", position, markup });
}
