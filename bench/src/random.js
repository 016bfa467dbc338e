const words =
  `oak walnut linen copper garden kitchen travel winter classic compact folding handmade lamp table chair kettle
  blanket basket mirror shelf notebook jacket with for and in the small large light sturdy soft set of two`.split(
    /\s+/,
  );
const needEscapes = ["R&D", "<b>new</b>", '12"', "Tom's", "salt & pepper", "< 5 kg"];
const beyondAscii = ["café", "Größe", "Łódź", "東京", "naïve", "€20", "🌿"];

/** Seeded test data. Of the texts that it makes, 10% need escapes and 5% are not ASCII. */
export class Random {
  #state;

  /** @param {number} seed */
  constructor(seed) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** A whole number from 0 to just under `limit`, from the high bits of a linear congruence. @param {number} limit */
  below(limit) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  /** @param {number} percent */
  chance(percent) {
    return this.below(100) < percent;
  }

  /** @param {string[]} choices */
  pick(choices) {
    return /** @type {string} */ (choices[this.below(choices.length)]);
  }

  slug() {
    return `${this.pick(words)}-${this.pick(words)}`;
  }

  /** Words, until there are at least `length` characters. @param {number} length */
  text(length) {
    const parts = [];
    for (let size = -1; size < length; ) {
      const word = this.pick(words);
      parts.push(word);
      size += word.length + 1;
    }
    const kind = this.below(100);
    if (kind < 15) parts[this.below(parts.length)] = this.pick(kind < 10 ? needEscapes : beyondAscii);
    return parts.join(" ");
  }
}
