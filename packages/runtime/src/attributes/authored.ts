// `<Button hx-vals="js:…" />` gives a plain string, which the child may rename, pick out or spread. So that the guards can
// tell it from a user's text, compiled code notes it for as long as that tag renders.
import { rawText } from "../values/conversions.ts";
import { findRunning, type Printer } from "../values/printer.ts";
import type { AuthoredCode } from "../values/render-context.ts";

/** Code that its file exports. No tag encloses the places where it may end up. */
const inEveryRender: AuthoredCode[] = [];

/**
 * Notes code that the author wrote, for what `out` prints until compiled code restores its context after the tag.
 * With no printer, it is noted for good.
 */
export function authored<Code extends AuthoredCode>(out: Printer | null, code: Code): Code {
  if (!out) inEveryRender.push(code);
  else if (!out.context.authoredCode.includes(code)) {
    out.context = { ...out.context, authoredCode: [...out.context.authoredCode, code] };
  }
  return code;
}

/**
 * Whether the value is `raw()`, or text that the author wrote for this tag or one around it. `use` says what it is
 * about to become: htmx's `values`, or the key of an entry in `x-bind`.
 */
export function isAuthored(value: unknown, use?: string): boolean {
  if (typeof value !== "string") return rawText(value) !== undefined;
  const holdsValue = (code: AuthoredCode): boolean =>
    typeof code === "string" ? code === value : code.some((each) => each.use === use && each.text === value);
  if (findRunning(({ context }) => context.authoredCode.some(holdsValue))) return true;
  return use !== undefined && inEveryRender.some(holdsValue);
}
