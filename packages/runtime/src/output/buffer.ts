// Markup is only ever written in synchronous runs, so all pages can take turns with one buffer.
// It is small enough to stay in the processor's cache.
export const capacity: number = 1 << 16;
export const buffer: Uint8Array = new Uint8Array(capacity);
export const view: DataView = new DataView(buffer.buffer);

/** Strings up to this length are copied by a loop, which beats the cost of a call into the host. */
export const shortString = 40;
/** While the offset is not past this, there is room for a short string, were it all `&quot;`, and a little more. */
export const highWaterMark: number = capacity - 512;

/** Static markup, encoded once. It has either `words` or `bytes`. */
export interface Chunk {
  readonly text: string;
  readonly bytes: Uint8Array | undefined;
  readonly length: number;
  /** The bytes of a short ASCII chunk, eight at a time. Storing these beats `set()`, and ASCII never forms a NaN. */
  readonly words: number[] | undefined;
}

const longestInWords = 96;
const encoder = /* @__PURE__ */ new TextEncoder();
const word = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
/** Many files have the same short chunks, such as ` href="`. */
const shortChunks = /* @__PURE__ */ new Map<string, Chunk>();

function toWords(ascii: string): number[] {
  const words: number[] = [];
  for (let offset = 0; offset < ascii.length; offset += 8) {
    for (let index = 0; index < 8; index++) word.setUint8(index, ascii.charCodeAt(offset + index) || 0);
    words.push(word.getFloat64(0, true));
  }
  return words;
}

export function chunk(text: string): Chunk {
  if (text.length > longestInWords || /[^\0-\x7f]/.test(text)) {
    const bytes = encoder.encode(text);
    return { text, bytes, length: bytes.length, words: undefined };
  }
  let shared = shortChunks.get(text);
  if (!shared) shortChunks.set(text, (shared = { text, bytes: undefined, length: text.length, words: toWords(text) }));
  return shared;
}
