/** A level of markup takes about a dozen calls to generate, so the 512 that are allowed would nearly fill the stack. */
const levelsPerStack = 128;

/** Bounds the generator's recursion: what lies deeper is generated once the stack has unwound. */
export class Recursion {
  readonly #postponed: (() => void)[] = [];
  #depth = 0;

  get isTooDeep(): boolean {
    return this.#depth >= levelsPerStack;
  }

  postpone(generate: () => void): void {
    this.#postponed.push(generate);
  }

  enter(): void {
    this.#depth++;
  }

  /** Leaving the outermost node runs all that was postponed within it. */
  leave(): void {
    while (this.#depth === 1 && this.#postponed.length > 0) this.#postponed.pop()!();
    this.#depth--;
  }
}
