const words =
  `oak walnut linen copper garden kitchen travel winter classic compact folding handmade lamp table chair kettle
  blanket basket mirror shelf notebook jacket with for and in the small large light sturdy soft set of two`.split(
    /\s+/,
  );
const needEscapes = ["R&D", "<b>new</b>", '12"', "Tom's", "salt & pepper", "< 5 kg"];
const beyondAscii = ["café", "Größe", "Łódź", "東京", "naïve", "€20", "🌿"];
const japaneseWords =
  `東京 の 朝 は 静か で、 新しい 店 が 駅前 に 開き ました。 コーヒー と パン を 楽しむ 人々 「季節」 料理 について 紹介 します。`.split(
    " ",
  );

/** Seeded test data. Of the texts that it makes, 10% need escapes, and in mixed data 5% are not ASCII. */
export class Random {
  #state;
  #data;

  /**
   * @param {number} seed
   * @param {import("./types.js").Data} data
   */
  constructor(seed, data) {
    this.#data = data;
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
    const special = kind < 10 ? needEscapes : this.#data === "mixed" ? beyondAscii : words;
    if (kind < 15) parts[this.below(parts.length)] = this.pick(special);
    return parts.join(" ");
  }

  /** At least `length` characters, none of them ASCII. @param {number} length */
  japanese(length) {
    const parts = [];
    for (let size = 0; size < length; ) {
      const word = this.pick(japaneseWords);
      parts.push(word);
      size += word.length;
    }
    return parts.join("");
  }

  price() {
    return `$${(this.below(20_000) / 100).toFixed(2)}`;
  }
}
