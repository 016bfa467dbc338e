// Babel backtracks on TypeScript's ambiguous syntax, which takes exponential time when that nests: `f<T>(f<T>(…`. It
// has no timeout, so it is given a string that counts its reads and throws when there are too many.

const freeReads = 100_000;
const readsPerCharacter = 100;

class MeteredText extends String {
  readonly #text: string;
  #reads = 0;
  #furthest = 0;

  constructor(text: string) {
    super(text);
    this.#text = text;
  }

  override charCodeAt(index: number): number {
    if (index > this.#furthest) this.#furthest = index;
    if (++this.#reads > freeReads + readsPerCharacter * this.#furthest) throw new RangeError("Too many trials");
    return this.#text.charCodeAt(index);
  }
}

/** Text that throws a `RangeError`, as a full stack does, once it has been read over too often. */
export function metered(text: string): string {
  return new MeteredText(text) as unknown as string;
}

/** Counting slows Babel down, so it is skipped for text with too few ambiguous tokens to be a danger. */
export function meteredIfAmbiguous(text: string): string {
  return (text.match(/<|\)\s*:/g)?.length ?? 0) > 8 ? metered(text) : text;
}
