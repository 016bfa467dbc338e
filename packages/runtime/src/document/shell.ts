import { mergeAttributes } from "../attributes/merge.ts";
import type { Writer } from "../output/writer.ts";
import type { ShellTag } from "./marks.ts";

/** The attributes of an `<html>`, `<head>` or `<body>`. */
export function shellAttributes(out: Writer, tag: ShellTag, sources: unknown[]): void {
  out.marks.push({ kind: "shell", tag, attributes: mergeAttributes(tag, sources) });
}

export function doctype(out: Writer, markup: string): void {
  out.marks.push({ kind: "doctype", markup });
}
