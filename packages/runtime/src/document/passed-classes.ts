// Markup brings the styles for the classes that the compiler gave it. But a class from `scopedCss()`, or the marker in a
// `class` prop, is a plain string that may go anywhere. Where styles have to follow it, values are checked for one.
import type { Printer } from "../values/printer.ts";

const scopeClass = /tidos-[\da-v]{8}/g;

export function noteClasses(out: Printer, text: string): void {
  if (text.includes("tidos-")) for (const name of text.match(scopeClass) ?? []) out.hoist({ kind: "class", name });
}

/** The class of the file that a scoped style is from. */
export function classOfStyle(id: string): string {
  return id.match(scopeClass)?.[0] ?? id;
}
