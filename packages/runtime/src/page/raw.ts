import { rawEntries } from "../document/raw-entries.ts";
import { rawContent } from "../elements/raw.ts";
import { rawNeedsString } from "../errors.ts";
import { isThenable } from "../values/conversions.ts";
import { expectHtml } from "../values/expect-html.ts";
import { bodyOf, slot, trusted } from "../values/html.ts";
import type { Printer } from "../values/printer.ts";
import type { Raw } from "../values/types.ts";

/** The compiler has not seen this markup, so where its structure matters it is tokenized. */
function printRaw(out: Printer, markup: string): void {
  expectHtml(out);
  out.context.noteClasses?.(out, markup);
  if (out.context.inHead) rawEntries(out, markup);
  else rawContent(out, markup);
}

/**
 * Marks a string as markup that you trust. It is written unescaped.
 *
 * @example
 * html`<article>${raw(sanitize(markdown))}</article>`;
 */
export function raw(markup: string): Raw {
  if (typeof markup !== "string") throw rawNeedsString(markup);
  return trusted(markup, (out) => printRaw(out, markup));
}

/** The value of `@html{…}`. A string is markup; nothing, a number and Html render as in any text. */
export function unescaped(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return typeof value === "string" ? raw(value) : value;
  if (bodyOf(value)) return value;
  if (isThenable(value)) return Promise.resolve(value).then((late) => slot((out) => out.text(unescaped(late))));
  throw rawNeedsString(value);
}
