import { basket, basketLine, branch, form, japanese, product, products, search, table, tasks } from "./props.js";
import { Random } from "./random.js";

export const dataSetCount = 40;
export const mainWorkloads = ["search", "table", "tree", "article", "widgets", "form", "head", "awaiting", "japanese"];

/**
 * @typedef {object} Workload
 * @property {string} template
 * @property {(random: Random) => object} props
 * @property {(props: any) => object} [finish] Adds what JSON cannot hold.
 * @property {string | null} [reference] The engine whose DOM is the standard, if not Pug. `null` if only tidos has the page.
 */

/** @type {Record<string, Workload>} */
const workloads = {
  search: { template: "search", props: (random) => search(random, 80) },
  table: { template: "table", props: (random) => table(random, 1000) },
  tree: { template: "tree", props: (random) => ({ root: branch(random, 6) }) },
  article: { template: "search", props: (random) => search(random, 600) },
  widgets: { template: "widgets", props: tasks },
  form: { template: "form", props: form },
  head: { template: "head", props: (random) => ({ ...product(random), description: random.text(500) }) },
  awaiting: { template: "awaiting", props: (random) => products(random, 100), finish: withLoader },
  japanese: { template: "japanese", props: japanese },
  document: { template: "document", props: (random) => search(random, 80), reference: "svelte" },
  fragment: { template: "fragment", props: basketLine, reference: "svelte" },
  small: { template: "small", props: basket },
  "long-table": { template: "table", props: (random) => table(random, 10_000), reference: null },
  "long-awaiting": { template: "awaiting", props: (random) => products(random, 1000), finish: withLoader },
  ...shortAndLong("blocks"),
  ...shortAndLong("rows"),
  ...shortAndLong("entries"),
  ...shortAndLong("shadows"),
  ...shortAndLong("classes"),
  ...shortAndLong("folded"),
};

/**
 * A page that only tidos has, with 100 products and with 1,000.
 * @param {string} template
 * @returns {Record<string, Workload>}
 */
function shortAndLong(template) {
  return {
    [template]: { template, props: (random) => products(random, 100), reference: null },
    [`long-${template}`]: { template, props: (random) => products(random, 1000), reference: null },
  };
}

/** @param {string} name */
export function referenceOf(name) {
  const reference = workloads[name]?.reference;
  return reference === undefined ? "pug" : reference;
}

/**
 * @param {string} name
 * @param {import("./types.js").Data} data
 * @param {number} count
 * @returns {{ template: string, dataSets: object[] }}
 */
export function loadWorkload(name, data = "mixed", count = dataSetCount) {
  const workload = workloads[name];
  if (!workload) throw new Error(`There is no workload "${name}".`);
  // A real page mixes flat strings, as from a database or an API, with those that its own code has joined or sliced.
  const dataSet = (/** @type {number} */ seed) => {
    const props = workload.props(new Random(seed, data));
    const copy = JSON.parse(JSON.stringify(props), seed % 2 === 0 ? undefined : derived);
    return workload.finish?.(copy) ?? copy;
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

/** The data is ready, as from a cache, so that only the engine's own cost of waiting is timed. @param {{ products: object[] }} props */
function withLoader({ products }) {
  return { ids: [...products.keys()], load: async (/** @type {number} */ id) => products[id] };
}
