import { Random } from "./random.js";

export const dataSetCount = 40;
export const mainWorkloads = ["search", "table", "tree", "article"];

/** @type {Record<string, { template: string, props(random: Random): object }>} */
const workloads = {
  search: { template: "search", props: (random) => search(random, 80) },
  table: { template: "table", props: (random) => table(random, 1000) },
  tree: { template: "tree", props: (random) => ({ root: branch(random, 6) }) },
  article: { template: "search", props: (random) => search(random, 600) },
  document: { template: "document", props: (random) => search(random, 80) },
  fragment: { template: "fragment", props: basketLine },
  "long-table": { template: "table", props: (random) => table(random, 10_000) },
};

/**
 * @param {string} name
 * @param {number} count
 * @returns {{ template: string, dataSets: object[] }}
 */
export function loadWorkload(name, count = dataSetCount) {
  const workload = workloads[name];
  if (!workload) throw new Error(`There is no workload "${name}".`);
  // A real page mixes flat strings, as from a database or an API, with those that its own code has joined or sliced.
  const dataSet = (/** @type {number} */ seed) => {
    const props = workload.props(new Random(seed));
    return JSON.parse(JSON.stringify(props), seed % 2 === 0 ? undefined : derived);
  };
  return { template: workload.template, dataSets: Array.from({ length: count }, (_, seed) => dataSet(seed)) };
}

/**
 * The same value, but a string is now one that V8 holds as a join or a slice of others.
 * @param {string} _key
 * @param {unknown} value
 */
function derived(_key, value) {
  if (typeof value !== "string") return value;
  return value.length % 2 === 0 ? value.slice(0, 1) + value.slice(1) : ` ${value}`.slice(1);
}

/**
 * @param {Random} random
 * @param {number} descriptionLength
 */
function search(random, descriptionLength) {
  const item = (/** @type {number} */ id) => ({
    id,
    title: random.text(24),
    url: `/items/${id}/${random.slug()}${random.chance(10) ? "?from=search&page=2" : ""}`,
    image: `https://images.example.com/${id}.jpg`,
    description: random.text(descriptionLength),
    price: `$${(random.below(20_000) / 100).toFixed(2)}`,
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
function table(random, length) {
  const row = () => ({
    id: random.below(1_000_000),
    name: random.text(10),
    city: random.text(1),
    status: random.pick(["active", "paused", "closed"]),
    orders: random.below(500),
    balance: random.below(1_000_000) / 100,
  });
  return { rows: Array.from({ length }, row) };
}

/**
 * Six levels of three below the root make 1,093 nodes.
 * @param {Random} random
 * @param {number} levels
 * @returns {object}
 */
function branch(random, levels) {
  return { label: random.text(8), nodes: Array.from({ length: levels > 0 ? 3 : 0 }, () => branch(random, levels - 1)) };
}

/** @param {Random} random */
function basketLine(random) {
  const id = random.below(1_000_000);
  return { id, url: `/items/${id}/${random.slug()}`, title: random.text(20), count: 1 + random.below(9) };
}
