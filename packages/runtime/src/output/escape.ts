import { buffer, view } from "./buffer.ts";
import { codeAt, contains, lengthOf } from "./strings.ts";

/** What is escaped, which depends on where a string goes. Each mode is a bit mask for `needsEscape`. */
export type EscapeMode = typeof inMarkup | typeof inText | typeof inAttribute;
export const inMarkup = 0;
export const inText = 1;
export const inAttribute = 2;

export const QUOTE = 0x22;
const CARRIAGE_RETURN = 0x0d;
const AMPERSAND = 0x26;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;

/** For each ASCII character, the modes in which it needs an escape. */
export const needsEscape: Uint8Array = new Uint8Array(128);
needsEscape[AMPERSAND] = needsEscape[LESS_THAN] = needsEscape[GREATER_THAN] = inText | inAttribute;
// A parser would read a carriage return as a line feed, and in a server-sent event it would end the line.
needsEscape[CARRIAGE_RETURN] = inText | inAttribute;
needsEscape[QUOTE] = inAttribute;

function entityFor(code: number): string {
  if (code === AMPERSAND) return "&amp;";
  if (code === QUOTE) return "&quot;";
  return code === LESS_THAN ? "&lt;" : code === GREATER_THAN ? "&gt;" : "&#13;";
}

export function escape(text: string, mode: EscapeMode): string {
  // A search for one character is vectorized, so five searches beat one regular expression.
  if (contains(text, "&")) text = text.replaceAll("&", "&amp;");
  if (contains(text, "<")) text = text.replaceAll("<", "&lt;");
  if (contains(text, ">")) text = text.replaceAll(">", "&gt;");
  if (contains(text, "\r")) text = text.replaceAll("\r", "&#13;");
  if (mode === inAttribute && contains(text, '"')) text = text.replaceAll('"', "&quot;");
  return text;
}

function isSurrogate(code: number): boolean {
  return (code & 0xf800) === 0xd800;
}

/** Writes `text` from `index` on as escaped UTF-8, and returns the new offset. The caller has made room. */
export function encodeEscaped(text: string, index: number, offset: number, mode: EscapeMode): number {
  for (const length = lengthOf(text); index < length; index++) {
    let code = codeAt(text, index);
    if (code < 0x80) {
      if (needsEscape[code]! & mode) {
        const entity = entityFor(code);
        for (let at = 0; at < entity.length; at++) buffer[offset++] = entity.charCodeAt(at);
      } else buffer[offset++] = code;
      continue;
    }
    if (isSurrogate(code)) {
      code = text.codePointAt(index)!;
      // Half of a pair has no UTF-8 form.
      if (code <= 0xffff) code = 0xfffd;
      else index++;
    }
    // UTF-8 spreads the code over bytes, six bits to each, under fixed prefixes. One little-endian store writes them.
    const size = code < 0x800 ? 2 : code <= 0xffff ? 3 : 4;
    const spread = (code >> 18) | ((code >> 4) & 0x3f00) | ((code << 10) & 0x3f0000) | ((code & 0x3f) << 24);
    const prefixes = size === 3 ? 0x8080e0 : size === 2 ? 0x80c0 : 0x808080f0;
    view.setInt32(offset, (spread >> (32 - 8 * size)) | prefixes, true);
    offset += size;
  }
  return offset;
}
