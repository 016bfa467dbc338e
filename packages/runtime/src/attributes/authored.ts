// `<Button hx-vals="js:…" />` gives a plain string, which the child may rename, pick out or spread. So that the guards can
// tell it from a user's text, compiled code notes it for as long as that tag renders.
import { runningWriter } from "../output/writer.ts";
import { rawText } from "../values/conversions.ts";
import type { Printer } from "../values/printer.ts";

/** Notes code that the author wrote on a tag. Compiled code restores the surroundings after the tag. */
export function authored(out: Printer, text: string): string {
  out.surroundings = { ...out.surroundings, authoredCode: [...out.surroundings.authoredCode, text] };
  return text;
}

/** Whether the value is `raw()`, or text that the author wrote on this tag or on one around it. */
export function isAuthored(value: unknown): boolean {
  if (typeof value !== "string") return rawText(value) !== undefined;
  return (runningWriter() as Printer | undefined)?.surroundings.authoredCode.includes(value) ?? false;
}
