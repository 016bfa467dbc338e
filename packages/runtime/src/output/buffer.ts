// Markup is only ever written in synchronous runs, so all pages can take turns with one buffer.
// It is small enough to stay in the processor's cache.
export const capacity: number = 1 << 16;
export const buffer: Uint8Array = new Uint8Array(capacity);
export const view: DataView = new DataView(buffer.buffer);

/** Strings up to this length are copied by a loop, which beats the cost of a call into the host. */
export const shortString = 40;
/** While the offset is not past this, there is room for a short string, were it all `&quot;`, and a little more. */
export const highWaterMark: number = capacity - 512;

/** Static markup, encoded once. */
export interface Chunk {
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly length: number;
  /** The bytes of a short ASCII chunk, eight at a time. Storing these beats `set()`, and ASCII never forms a NaN. */
  readonly words: number[] | undefined;
}

export function chunk(text: string): Chunk {
  const bytes = new TextEncoder().encode(text);
  const { length } = bytes;
  if (length > 96 || length !== text.length) return { text, bytes, length, words: undefined };
  const padded = new Uint8Array((length + 7) & ~7);
  padded.set(bytes);
  const paddedView = new DataView(padded.buffer);
  const words: number[] = [];
  for (let offset = 0; offset < length; offset += 8) words.push(paddedView.getFloat64(offset, true));
  return { text, bytes, length, words };
}
