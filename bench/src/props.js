// The data of each page.

/** @import { Random } from "./random.js" */

/**
 * @param {Random} random
 * @param {number} descriptionLength
 */
export function search(random, descriptionLength) {
  const item = (/** @type {number} */ id) => ({
    id,
    title: random.text(24),
    url: `/items/${id}/${random.slug()}${random.chance(10) ? "?from=search&page=2" : ""}`,
    image: `https://images.example.com/${id}.jpg`,
    description: random.text(descriptionLength),
    price: random.price(),
    seller: random.text(10),
    reviews: random.below(2000),
    onSale: random.chance(30),
    inStock: random.chance(85),
    tags: [random.text(1), random.text(1), random.text(1)],
  });
  return { query: random.text(12), items: Array.from({ length: 100 }, () => item(random.below(1_000_000))) };
}

/**
 * @param {Random} random
 * @param {number} length
 */
export function table(random, length) {
  const row = () => ({
    id: random.below(1_000_000),
    name: random.text(10),
    city: random.text(1),
    status: random.pick(["active", "paused", "closed"]),
    orders: random.below(500),
    balance: random.price(),
  });
  return { rows: Array.from({ length }, row) };
}

/**
 * Six levels of three below the root make 1,093 nodes.
 * @param {Random} random
 * @param {number} levels
 * @returns {object}
 */
export function branch(random, levels) {
  return { label: random.text(8), nodes: Array.from({ length: levels > 0 ? 3 : 0 }, () => branch(random, levels - 1)) };
}

/** @param {Random} random */
export function basketLine(random) {
  const id = random.below(1_000_000);
  return { id, url: `/items/${id}/${random.slug()}`, title: random.text(20), count: 1 + random.below(9) };
}

/** @param {Random} random */
export function basket(random) {
  return { title: random.text(20), lines: Array.from({ length: 3 }, () => basketLine(random)) };
}

/** @param {Random} random */
export function tasks(random) {
  const task = (/** @type {number} */ id) => ({
    id,
    url: `/tasks/${id}`,
    title: random.text(24),
    note: random.text(50),
    owner: random.text(10),
    percent: random.below(101),
    color: random.pick(["teal", "#b00020", "var(--accent)"]),
    done: random.chance(30),
    late: random.chance(20),
  });
  return { tasks: Array.from({ length: 80 }, () => task(random.below(1_000_000))) };
}

/** @param {Random} random */
export function form(random) {
  const choices = ["country", "carrier", "warehouse"].map((name) => {
    const options = Array.from({ length: 200 }, (_, index) => ({
      value: `${name[0]}${index}`,
      label: random.text(10),
    }));
    return { name, label: random.text(8), options, value: options[random.below(options.length)]?.value };
  });
  const notes = ["address", "gift", "remarks"].map((name) => ({ name, label: random.text(8), text: random.text(200) }));
  return { choices, notes };
}

/** @param {Random} random */
export function product(random) {
  const id = random.below(1_000_000);
  return {
    url: `https://shop.example.com/items/${id}/${random.slug()}`,
    image: `https://images.example.com/${id}.jpg`,
    title: random.text(24),
    summary: random.text(80),
    price: random.price(),
  };
}

/**
 * @param {Random} random
 * @param {number} length
 */
export function products(random, length) {
  return { products: Array.from({ length }, () => product(random)) };
}

/** @param {Random} random */
export function japanese(random) {
  const article = () => ({
    url: `/articles/${random.below(1_000_000)}`,
    title: random.japanese(20),
    author: random.japanese(4),
    text: random.japanese(200),
  });
  return { articles: Array.from({ length: 100 }, article) };
}
