// The work of tidos's own scripts in Chromium, in an app with linked styles.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { browserPath } from "../../../scripts/browser-path.js";
import { inBench, viteBuild } from "../engines.js";
import { median } from "../race.js";

/** @import { Figure } from "../types.js" */
/** @typedef {(document: string) => Promise<import("playwright-core").Page>} Open */
/** @typedef {{ table(rowCount: number): string, row: string, mountedRow: string, streamed(form: string, count: number): Promise<string> }} App */

const rowCount = 1000;
/** Components that each have a script and page-wide CSS, so that the loader's table is long. */
const widgetCount = 100;
const swapCount = 21;
const toggleCount = 500;

/** @type {import("../types.js").Measure} */
export async function browser(options) {
  const title = "In the browser";
  if (!options.engines.includes("tidos")) return { title, timings: [], figures: [] };
  const entry = buildApp();
  /** @type {App} */
  const app = await import(pathToFileURL(entry).href);
  const loader = readFileSync(inBench("node_modules/tidos/dist/runtime/src/browser/loader.js"));
  const instance = await chromium.launch({ executablePath: browserPath(), args: ["--disable-background-networking"] });
  try {
    /** @type {Open} */
    const open = (document) => openTab(instance, join(entry, "../client/assets"), document);
    const figures = [
      { measure: "the loader gzipped, without its table", value: `${gzipSync(loader, { level: 9 }).length} bytes` },
      await timeSwaps(open, app),
      await timeMounting(open, app),
      await timeToggles(open, app),
      await timeStream(open, app, "blocks", "streamed blocks"),
      await timeStream(open, app, "rows", "streamed rows"),
    ];
    return { title, timings: [], figures: figures.map((each) => ({ ...each, measure: `${title}, ${each.measure}` })) };
  } finally {
    await instance.close();
  }
}

/** Returns the path of the server's bundle. */
function buildApp() {
  const folder = inBench("dist/projects/swap");
  mkdirSync(folder, { recursive: true });
  const write = (/** @type {string} */ name, /** @type {string} */ text) => writeFileSync(join(folder, name), text);
  const loads = (/** @type {string} */ name) =>
    `<script type="module" src="./script.js"></script><style global>:root { --${name}: on }</style>`;
  for (let index = 0; index < widgetCount; index++) write(`Widget${index}.tidos`, `<p></p>${loads(`widget-${index}`)}`);
  write(
    "Row.tidos",
    `<tr>${'<td class="cell">Text</td>'.repeat(5)}</tr>${loads("row")}<style>td { padding: 1px }</style>`,
  );
  write(
    "MountedRow.tidos",
    `<tr>${"<td>Text</td>".repeat(5)}</tr>
    <script type="module" lang="ts">export default () => globalThis.calls++;</script>`,
  );
  // What is hidden needs no layout, whose cost is the browser's own.
  write(
    "Blocks.tidos",
    "<ul hidden>{#for item in props.items}<li>{#await item}…{:then}<b>Done</b>{/await}</li>{/for}</ul>",
  );
  write("Rows.tidos", "<ul hidden>{#for await item in props.items}<li><b>Done</b></li>{:pending}<li>…</li>{/for}</ul>");
  write("script.js", "globalThis.hasRun = true;");
  write(
    "vite.config.js",
    'import tidos from "tidos/vite";\nexport default { plugins: [tidos({ styles: "linked" })] };',
  );
  write(
    "entry.js",
    `import { html, page, raw, view } from "tidos";
    import blocks from "./Blocks.tidos";
    import rows from "./Rows.tidos";
    import Row from "./Row.tidos";
    import MountedRow from "./MountedRow.tidos";
    export const widgets = import.meta.glob("./Widget*.tidos", { eager: true });
    export const row = view(Row);
    export const mountedRow = view(MountedRow);
    export const table = (count) => String(page(html\`<table><tbody>\${raw(row.repeat(count))}</tbody></table>\`));
    export async function streamed(form, count) {
      // An item arrives only when the chunk before it has been read, so that each is a flush of its own.
      const deliveries = [];
      const items = Array.from({ length: count }, () => new Promise((resolve) => deliveries.push(resolve)));
      const chunks = [];
      for await (const chunk of (await page({ blocks, rows }[form], { items }).toResponse()).body) {
        deliveries[chunks.length]?.();
        chunks.push(chunk);
      }
      return String(Buffer.concat(chunks));
    }`,
  );
  return viteBuild(folder).entry;
}

/** Runs in the page before its scripts, and adds up the time spent in observers. */
function timeObservers() {
  const page = Object.assign(globalThis, { observerTime: 0 });
  page.MutationObserver = class extends MutationObserver {
    /** @param {MutationCallback} callback */
    constructor(callback) {
      super((records, observer) => {
        const start = performance.now();
        callback(records, observer);
        page.observerTime += performance.now() - start;
      });
    }
  };
}

/**
 * @param {import("playwright-core").Browser} instance
 * @param {string} assets
 * @param {string} document
 */
async function openTab(instance, assets, document) {
  // An isolated page has a finer clock.
  const headers = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
  const tab = await instance.newPage();
  await tab.addInitScript(timeObservers);
  await tab.route("**/*", (route) => {
    const name = readdirSync(assets).find((each) => route.request().url().endsWith(each));
    return route.fulfill(name ? { path: join(assets, name) } : { body: document, contentType: "text/html", headers });
  });
  await tab.goto("http://localhost/");
  return tab;
}

/**
 * The loader's time for each swap of the rows into an empty table. The first also links and imports their files.
 * @param {Open} open
 * @param {App} app
 * @returns {Promise<Figure>}
 */
async function timeSwaps(open, { table, row }) {
  const tab = await open(table(0));
  const rows = JSON.stringify(row.repeat(rowCount));
  const times = [];
  for (let swap = 0; swap < swapCount; swap++) {
    await tab.evaluate('document.querySelector("tbody").replaceChildren()');
    await tab.evaluate(`observerTime = 0; document.querySelector("tbody").innerHTML = ${rows}; 0`);
    times.push(Number(await tab.evaluate("observerTime")));
    await tab.waitForFunction('globalThis.hasRun && getComputedStyle(document.body).getPropertyValue("--row")');
  }
  await tab.close();
  const value = `${median(times).toFixed(2)} ms, at worst ${Math.max(...times).toFixed(2)}`;
  return { measure: `the loader's time for ${rowCount.toLocaleString("en")} rows`, value };
}

/**
 * The CPU time in which the rows' own script is called for each, after a swap into an empty table. Its observer's records
 * are held back, so that the time of the parser, the loader and the layout does not count.
 * @param {Open} open
 * @param {App} app
 * @returns {Promise<Figure>}
 */
async function timeMounting(open, { table, mountedRow }) {
  const tab = await open(table(0));
  const session = await tab.context().newCDPSession(tab);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const run = (/** @type {string} */ expression) =>
    session.send("Runtime.evaluate", { expression, awaitPromise: true });
  const cpuTime = async () =>
    1000 *
    ((await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? 0);
  const fill = (/** @type {number} */ count) =>
    run(`void (document.querySelector("tbody").innerHTML = ${JSON.stringify(mountedRow)}.repeat(${count}))`);
  await run(`MutationObserver = class extends MutationObserver {
    constructor(callback) { super((records) => (globalThis.deliver = () => callback(records))); }
  }; void (globalThis.calls = 0)`);
  await run('document.querySelector("table").hidden = true');
  // The first row loads the script.
  await fill(1);
  await tab.waitForFunction("calls === 1");
  const times = [];
  for (let swap = 0; swap < swapCount; swap++) {
    await fill(0);
    await run("deliver()");
    await fill(rowCount);
    const start = await cpuTime();
    await run("deliver()");
    times.push((await cpuTime()) - start);
  }
  if ((await tab.evaluate("calls")) !== 1 + swapCount * rowCount) throw new Error("Not each row was mounted once.");
  await tab.close();
  const value = `${median(times).toFixed(2)} ms, at worst ${Math.max(...times).toFixed(2)}`;
  return { measure: `mounting ${rowCount.toLocaleString("en")} rows that have a script of their own`, value };
}

/**
 * @param {Open} open
 * @param {App} app
 * @returns {Promise<Figure>}
 */
async function timeToggles(open, { table }) {
  const times = [];
  for (const count of [500, 5000]) {
    const tab = await open(table(count));
    await tab.waitForFunction("globalThis.hasRun");
    const total = await tab.evaluate(`(async () => {
      observerTime = 0;
      for (let turn = 0; turn < ${toggleCount}; turn++) await document.querySelector("td").classList.toggle("on");
      return observerTime;
    })()`);
    times.push(`${((Number(total) / toggleCount) * 1000).toFixed(1)} µs`);
    await tab.close();
  }
  return { measure: "the loader's time for a class toggle among 500 rows, and 5,000", value: times.join(", and ") };
}

/**
 * The time from the first byte of a stream that has already ended to the end of its last script.
 * @param {Open} open
 * @param {App} app
 * @param {string} form
 * @param {string} things
 * @returns {Promise<Figure>}
 */
async function timeStream(open, { streamed }, form, things) {
  const medians = [];
  for (const count of [200, 2000]) {
    const document = await streamed(form, count);
    const times = [];
    for (let round = 0; round < 5; round++) {
      const tab = await open(document);
      await tab.waitForFunction(`document.querySelectorAll("b").length === ${count}`);
      const [timing] = await tab.evaluate(() =>
        performance.getEntriesByType("navigation").map((each) => each.toJSON()),
      );
      times.push(timing.loadEventStart - timing.responseStart);
      await tab.close();
    }
    medians.push(median(times));
  }
  const [short = 0, long = 0] = medians;
  const value = `${short.toFixed(0)} ms, and ${long.toFixed(0)} ms: ${(long / short).toFixed(2)}× the time`;
  return { measure: `200 ${things}, and 2,000`, value };
}
