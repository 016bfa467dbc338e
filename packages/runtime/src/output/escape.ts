import { buffer } from "./buffer.ts";
import { codeAt, contains, lengthOf } from "./strings.ts";

/** Where a string goes, which decides what is escaped. These are bit masks for `special`. */
export const inMarkup = 0;
export const inText = 1;
export const inAttribute = 2;

/** For each ASCII character, the places in which it needs an escape. */
export const special: Uint8Array = new Uint8Array(128);
special[38] = special[60] = special[62] = inText | inAttribute;
special[34] = inAttribute;

export function escape(text: string, place: number): string {
  // A search for one character is vectorized, so four searches beat one regular expression.
  if (contains(text, "&")) text = text.replaceAll("&", "&amp;");
  if (contains(text, "<")) text = text.replaceAll("<", "&lt;");
  if (contains(text, ">")) text = text.replaceAll(">", "&gt;");
  if (place === inAttribute && contains(text, '"')) text = text.replaceAll('"', "&quot;");
  return text;
}

/** Writes `text` from `index` on as escaped UTF-8, and returns the new offset. The caller has made room. */
export function encodeEscaped(text: string, index: number, offset: number, place: number): number {
  for (const length = lengthOf(text); index < length; index++) {
    let code = codeAt(text, index);
    if (code < 0x80) {
      if (special[code]! & place) {
        const entity = code === 38 ? "&amp;" : code === 60 ? "&lt;" : code === 62 ? "&gt;" : "&quot;";
        for (let at = 0; at < entity.length; at++) buffer[offset++] = entity.charCodeAt(at);
      } else buffer[offset++] = code;
      continue;
    }
    if (code < 0x800) buffer[offset++] = 0xc0 | (code >> 6);
    else {
      if ((code & 0xf800) === 0xd800) code = text.codePointAt(index)!;
      if (code > 0xffff) {
        index++;
        buffer[offset++] = 0xf0 | (code >> 18);
        buffer[offset++] = 0x80 | ((code >> 12) & 63);
      } else {
        // Half of a surrogate pair has no UTF-8 form.
        if ((code & 0xf800) === 0xd800) code = 0xfffd;
        buffer[offset++] = 0xe0 | (code >> 12);
      }
      buffer[offset++] = 0x80 | ((code >> 6) & 63);
    }
    buffer[offset++] = 0x80 | (code & 63);
  }
  return offset;
}
