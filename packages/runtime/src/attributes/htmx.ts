// The guards for attributes in which htmx runs whatever follows `js:` or `javascript:`.
import { codeAt } from "../output/strings.ts";
import { attributeText, scriptText } from "../values/conversions.ts";
import { isAuthored, isWrittenCode } from "./authored.ts";
import { hasCodePrefix } from "./directives.ts";
import { blocked, SLASH, url } from "./guards.ts";
import type { Printed } from "./text.ts";

/** Takes the place of values or settings that htmx would run. */
const noEntries = "{}";

/** `hx-get` and its kin. Without a value they ask for the current page. */
export function htmxUrl(value: unknown): Printed {
  if (typeof value === "boolean") return value || undefined;
  // Nearly every one starts like this.
  if (typeof value === "string" && codeAt(value, 0) === SLASH) return value;
  const text = url(value);
  if (text === undefined || (text !== blocked && !hasCodePrefix(text))) return text;
  return isAuthored(value) ? attributeText(value) : blocked;
}

/** In a boosted form this is a request of htmx's, so an author's `js:` passes. `javascript:` is as in any URL. */
export function formAction(value: unknown): string | undefined {
  return typeof value === "string" && value.startsWith("js:") && isAuthored(value) ? value : url(value);
}

function isCode(value: unknown): boolean {
  return isAuthored(value) || scriptText(value) !== undefined;
}

/** htmx does not trim this one, so a space keeps it text. */
export function htmxConfirm(value: unknown): string | undefined {
  const text = attributeText(value);
  return text && hasCodePrefix(text) && !isCode(value) ? ` ${text}` : text;
}

/** `hx-vals`, `hx-headers` and `hx-request` */
export function htmxValues(value: unknown): string | undefined {
  const text = attributeText(value);
  return text && hasCodePrefix(text.trimStart()) && !isCode(value) && !isWrittenCode(text) ? noEntries : text;
}

/** Whether a setting in JSON, or in htmx's own notation, could have the prefix once htmx has parsed it. */
export function mentionsCodePrefix(text: string): boolean {
  const decode = (_: string, digits: string): string => String.fromCharCode(Number.parseInt(digits, 16));
  return /\b(js|javascript):/.test(text.replace(/[{}]/g, "").replace(/\\u([\da-f]{4})/gi, decode));
}

/** `hx-config` and `hx-boost`, whose settings can replace a request's URL and its confirmation. */
export function htmxConfig(value: unknown): string | undefined {
  const text = attributeText(value);
  return text && mentionsCodePrefix(text) && !isAuthored(value) ? noEntries : text;
}
