import { htmlInText } from "../errors.ts";
import type { Printer } from "./printer.ts";

/** Each component, template and `raw()` that writes markup calls this first. */
export function expectHtml(out: Printer): void {
  if (out.context.syntax === "text") throw htmlInText();
}
