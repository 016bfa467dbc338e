import { mergeAttributes } from "../attributes/merge.ts";
import type { Printer } from "../values/printer.ts";
import { hoist, type ShellTag } from "./hoisted.ts";

/** The attributes of an `<html>`, `<head>` or `<body>`. */
export function shellAttributes(out: Printer, tag: ShellTag, sources: unknown[]): void {
  hoist(out, { kind: "shell", tag, attributes: mergeAttributes(tag, sources) });
}

export function doctype(out: Printer, markup: string): void {
  hoist(out, { kind: "doctype", markup });
}
