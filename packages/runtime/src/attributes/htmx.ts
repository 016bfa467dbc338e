// The guards for attributes in which htmx runs whatever follows `js:` or `javascript:`.
import { codeAt } from "../output/strings.ts";
import { attributeText, scriptText } from "../values/conversions.ts";
import { notify } from "../values/notices.ts";
import { isAuthored } from "./authored.ts";
import { hasCodePrefix } from "./directives.ts";
import { blocked, SLASH, url } from "./guards.ts";
import type { Printed } from "./text.ts";

/** Takes the place of values or settings that htmx would run. */
const noEntries = "{}";

/** Gives what is printed in place of code, of which the dev server warns. */
function dropped(attribute: string, replacement: string): string {
  notify({ kind: "droppedCode", attribute });
  return replacement;
}

/** `hx-get` and its kin. Without a value they ask for the current page. */
export function htmxUrl(value: unknown, name: string): Printed {
  if (typeof value === "boolean") return value || undefined;
  // Nearly every one starts like this.
  if (typeof value === "string" && codeAt(value, 0) === SLASH) return value;
  const text = url(value);
  if (text === undefined || (text !== blocked && !hasCodePrefix(text))) return text;
  return isAuthored(value) ? attributeText(value) : dropped(name, blocked);
}

/** In a boosted form this is a request of htmx's, so an author's `js:` passes. `javascript:` is as in any URL. */
export function formAction(value: unknown): string | undefined {
  return typeof value === "string" && value.startsWith("js:") && isAuthored(value) ? value : url(value);
}

function isCode(value: unknown, use?: string): boolean {
  return isAuthored(value, use) || scriptText(value) !== undefined;
}

/** htmx does not trim this one, so a space keeps it text. */
export function htmxConfirm(value: unknown, name: string): string | undefined {
  const text = attributeText(value);
  return text && hasCodePrefix(text) && !isCode(value) ? dropped(name, ` ${text}`) : text;
}

/** `hx-vals`, `hx-headers` and `hx-request` */
export function htmxValues(value: unknown, name: string): string | undefined {
  const text = attributeText(value);
  return text && hasCodePrefix(text.trimStart()) && !isCode(value, "values") ? dropped(name, noEntries) : text;
}

/** Whether a setting in JSON, or in htmx's own notation, could have the prefix once htmx has parsed it. */
export function mentionsCodePrefix(text: string): boolean {
  const decode = (_: string, digits: string): string => String.fromCharCode(Number.parseInt(digits, 16));
  return /\b(js|javascript):/.test(text.replace(/[{}]/g, "").replace(/\\u([\da-f]{4})/gi, decode));
}

/** `hx-config` and `hx-boost`, whose settings can replace a request's URL and its confirmation. */
export function htmxConfig(value: unknown, name: string): string | undefined {
  const text = attributeText(value);
  return text && mentionsCodePrefix(text) && !isAuthored(value) ? dropped(name, noEntries) : text;
}
