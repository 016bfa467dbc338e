import { badEncoding, sourceTooLarge } from "./diagnostics/file.ts";
import { maxSourceBytes } from "./limits.ts";
import { SourceFile } from "./source-file.ts";

export function normalizeSource(text: string): string {
  if (text.startsWith("\ufeff")) text = text.slice(1);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function isTooLarge(text: string): boolean {
  if (text.length * 3 <= maxSourceBytes) return false;
  return text.length > maxSourceBytes || new TextEncoder().encode(text).length > maxSourceBytes;
}

function refuseSize(filename: string): never {
  return new SourceFile(filename, "").fail(sourceTooLarge(), 0);
}

/** Refuses text that is too long, or that holds a NUL, which shows that it was decoded wrongly. */
export function checkSource(source: SourceFile): void {
  const { text } = source;
  if (isTooLarge(text)) refuseSize(source.filename);
  const nul = text.indexOf("\0");
  if (nul >= 0) source.fail(badEncoding("a NUL, as binary files do, and UTF-16 that is read as UTF-8"), nul);
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

/** The text before the first invalid bytes, found by bisection. Searching for U+FFFD would also find a real one. */
function validStart(bytes: Uint8Array, encoding: string): string {
  const decode = (length: number): string =>
    new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, length), { stream: true });
  let valid = 0;
  for (let invalid = bytes.length + 1; invalid - valid > 1; ) {
    const middle = (valid + invalid) >> 1;
    try {
      decode(middle);
      valid = middle;
    } catch {
      invalid = middle;
    }
  }
  return decode(valid);
}

/** A file's bytes as text, with LF line ends and no byte-order mark. */
export function decodeSource(bytes: Uint8Array, filename: string): string {
  const encoding = encodingOf(bytes);
  if (bytes.length > (encoding === "utf-8" ? 1 : 2) * maxSourceBytes + 3) refuseSize(filename);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const shown = new SourceFile(filename, normalizeSource(new TextDecoder(encoding).decode(bytes)));
    const found = `bytes that are not valid ${encoding.toUpperCase()}`;
    return shown.fail(badEncoding(found), normalizeSource(validStart(bytes, encoding)).length);
  }
  const source = new SourceFile(filename, normalizeSource(text));
  checkSource(source);
  return source.text;
}
