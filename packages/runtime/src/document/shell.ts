import { mergeAttributes } from "../attributes/merge.ts";
import type { Writer } from "../output/writer.ts";

/** The attributes of an `<html>` or `<body>`. */
export function shellAttributes(out: Writer, kind: "html" | "body", sources: unknown[]): void {
  out.marks.push({ kind, attributes: mergeAttributes(kind, sources, false) });
}

export function doctype(out: Writer, markup: string): void {
  out.marks.push({ kind: "doctype", markup });
}
