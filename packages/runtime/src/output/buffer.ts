// Markup is only ever written in synchronous runs, so all pages can take turns with one buffer. As a constant, its
// address and length are compiled into the writing loops.
export const capacity: number = 1 << 18;
export const buffer: Uint8Array = new Uint8Array(capacity);
export const doubles: DataView = new DataView(buffer.buffer);

/** Strings up to this length are copied by a loop, which beats the cost of a call into the host. */
export const shortString = 64;
/** While the offset is not past this, a short string fits, were it all `&quot;`, and so does a short chunk. */
export const roomy: number = capacity - 512;

export const encoder: TextEncoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function decode(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** Static markup, encoded once. */
export interface Chunk {
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly length: number;
  /** A short chunk's bytes, eight at a time. Storing these beats `set()`, and valid UTF-8 never forms a NaN. */
  readonly words: Float64Array | undefined;
}

export function chunk(text: string): Chunk {
  const bytes = encoder.encode(text);
  const { length } = bytes;
  if (length > 96) return { text, bytes, length, words: undefined };
  const padded = new Uint8Array((length + 7) & ~7);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  const words = Float64Array.from({ length: padded.length / 8 }, (_, index) => view.getFloat64(index * 8, true));
  return { text, bytes, length, words };
}
