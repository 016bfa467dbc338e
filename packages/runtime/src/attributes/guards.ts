import { unsafeCode, valueInScriptText } from "../errors.ts";
import { codeAt } from "../output/strings.ts";
import { attributeText, rawText, scriptText } from "../values/conversions.ts";
import type { Printed } from "./text.ts";

export const blocked = "about:invalid#blocked";
export const SLASH = 0x2f;
const LETTER_H = 0x68;

/** A browser skips spaces and control characters before a URL, and tabs and newlines anywhere in it. */
function runsCode(url: string, blocksData: boolean): boolean {
  const first = codeAt(url, 0);
  // Nearly every URL starts with "/" or "h".
  if (first === SLASH || first === LETTER_H) return false;
  const scheme = /^[\0- ]*([a-z][a-z\t\n\r]*):/i.exec(url)?.[1]?.replace(/\s/g, "").toLowerCase();
  // htmx 4 runs `js:`, also where it boosts a link or a form.
  return scheme === "javascript" || scheme === "vbscript" || scheme === "js" || (blocksData && scheme === "data");
}

/** With `blocksData`, the URL's target would run as a document or a script. */
export function url(value: unknown, blocksData = false): string | undefined {
  const text = typeof value === "string" ? value : attributeText(value);
  return text !== undefined && runsCode(text, blocksData) && rawText(value) === undefined ? blocked : text;
}

export function documentUrl(value: unknown): string | undefined {
  return url(value, true);
}

/** `srcset` separates its URLs by commas, `ping` by spaces, and an SVG animation by semicolons. */
export function urlList(value: unknown): string | undefined {
  const text = attributeText(value);
  if (text === undefined || rawText(value) !== undefined) return text;
  // `javascript:` and `vbscript:` end in "t", and few URLs hold that before a colon. htmx requests no list.
  if (!/t\s*:/i.test(text)) return text;
  const items = [...text.split(/[,;]/), ...text.split(/\s/)];
  return items.some((item) => runsCode(item, false)) ? blocked : text;
}

/** On a custom element, which may give the name any meaning. */
export function customUrl(value: unknown): Printed {
  return typeof value === "boolean" ? value || undefined : urlList(value);
}

/** The `content` of `<meta http-equiv="refresh">`: a delay, then a URL. */
export function refresh(text: string): string {
  const delay = /^[\s\d.]*[;,]?\s*(url\s*=\s*)?['"]?/i.exec(text)![0];
  return runsCode(text.slice(delay.length), false) ? delay + blocked : text;
}

/** The rule for an event handler or `srcdoc`. */
export function code(value: unknown, name: string): string | undefined {
  // A bare `@click.prevent` on a component arrives as `true`.
  if (value === true && !/^(on|srcdoc)/i.test(name)) return "";
  const text = rawText(value) ?? (value == null || /^srcdoc$/i.test(name) ? undefined : scriptText(value));
  if (text === undefined && value != null) throw unsafeCode(name);
  return text;
}

/** A value in a handler of an `html` template, inside a string or the like, which a literal's own quotes would end. */
export function enclosedCode(value: unknown, name: string, enclosure: string): string | undefined {
  if (scriptText(value) !== undefined) throw valueInScriptText(enclosure);
  return code(value, name);
}
