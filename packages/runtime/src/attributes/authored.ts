// `<Button hx-vals="js:…" />` gives a plain string, which the child may rename, pick out or spread. So that the guards can
// tell it from a user's text, compiled code notes it for as long as that tag renders.
import { runningWriter } from "../output/writer.ts";
import { rawText } from "../values/conversions.ts";
import type { Printer } from "../values/printer.ts";

/** Notes code that the author wrote on a tag. Compiled code restores the render context after the tag. */
export function authored(out: Printer, text: string): string {
  out.context = { ...out.context, authoredCode: [...out.context.authoredCode, text] };
  return text;
}

/** Whether the value is `raw()`, or text that the author wrote on this tag or on one around it. */
export function isAuthored(value: unknown): boolean {
  if (typeof value !== "string") return rawText(value) !== undefined;
  // The outer writers are those of a component that has called `view()`.
  for (let out = runningWriter(); out; out = out.outer) {
    if ((out as Printer).context.authoredCode.includes(value)) return true;
  }
  return false;
}

/**
 * Literals that can be told for code wherever they stand: htmx's `js:{ … }`, and the entries of an object for `x-bind`.
 * Each passes only in that use, so a user's copy of one does what the author's does.
 */
const written = new Set<string>();

/** Compiled code calls this when its module loads. */
export function writtenCode(texts: string[]): void {
  for (const text of texts) written.add(text);
}

export function isWrittenCode(text: string): boolean {
  return written.has(text);
}

/** Stands for one entry of an object for `x-bind`. */
export function bindingKey(name: string, code: unknown): string {
  return JSON.stringify([name, code]);
}
