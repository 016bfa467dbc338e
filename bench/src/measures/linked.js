import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { browserPath } from "../../../scripts/browser-path.js";
import { inBench, viteBuild } from "../engines.js";
import { componentCount, writeProject } from "../projects.js";
import { timeBuilds } from "./build.js";

const rowCount = 1000;
/** Components that each have a script and page-wide CSS, so that the loader's table is long. */
const widgetCount = 100;
const swapCount = 21;
const linkedPlugin = 'tidos({ styles: "linked" })';

/** @type {import("../types.js").Measure} */
export async function linked(options) {
  const title = "Linked styles";
  if (!options.engines.includes("tidos")) return { title, timings: [], figures: [] };
  const projects = [writeProject("inline", "tidos", ["tidos()"]), writeProject("linked", "tidos", [linkedPlugin])];
  const medians = await timeBuilds(projects, options);
  const ratio = (medians.get("linked") ?? Number.NaN) / (medians.get("inline") ?? Number.NaN);

  const entry = buildSwapApp();
  const loader = readFileSync(inBench("node_modules/tidos/dist/runtime/src/browser/loader.js"));
  const times = (await timeSwaps(entry)).sort((first, second) => first - second);
  const [median, worst] = [times[times.length >> 1], times.at(-1)].map((time) => time?.toFixed(2));
  const figures = [
    {
      measure: `${title}, the build of ${componentCount} components`,
      value: `${ratio.toFixed(2)}× the inline one's time`,
    },
    {
      measure: `${title}, the loader gzipped, without its table`,
      value: `${gzipSync(loader, { level: 9 }).length} bytes`,
    },
    { measure: `${title}, the loader's time for ${rowCount} rows`, value: `${median} ms, at worst ${worst}` },
  ];
  return { title, timings: [], figures };
}

/** Returns the path of the server's bundle, which exports a document and the rows to swap into it. */
function buildSwapApp() {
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
  write("script.js", "globalThis.hasRun = true;");
  write("vite.config.js", `import tidos from "tidos/vite";\nexport default { plugins: [${linkedPlugin}] };`);
  write(
    "entry.js",
    `import { html, page, view } from "tidos";
    import Row from "./Row.tidos";
    export const widgets = import.meta.glob("./Widget*.tidos", { eager: true });
    export const document = String(page(html\`<table><tbody></tbody></table>\`));
    export const rows = view(Row).repeat(${rowCount});`,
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

/** The loader's time for each swap of the rows into an empty table. The first also links and imports their files. @param {string} entry */
async function timeSwaps(entry) {
  const { document, rows } = await import(pathToFileURL(entry).href);
  const assets = join(entry, "../client/assets");
  // An isolated page has a finer clock.
  const headers = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
  const browser = await chromium.launch({ executablePath: browserPath(), args: ["--disable-background-networking"] });
  try {
    const tab = await browser.newPage();
    await tab.addInitScript(timeObservers);
    await tab.route("**/*", (route) => {
      const name = readdirSync(assets).find((each) => route.request().url().endsWith(each));
      return route.fulfill(name ? { path: join(assets, name) } : { body: document, contentType: "text/html", headers });
    });
    await tab.goto("http://localhost/");
    const times = [];
    for (let swap = 0; swap < swapCount; swap++) {
      await tab.evaluate('document.querySelector("tbody").replaceChildren()');
      await tab.evaluate(`observerTime = 0; document.querySelector("tbody").innerHTML = ${JSON.stringify(rows)}; 0`);
      times.push(Number(await tab.evaluate("observerTime")));
      await tab.waitForFunction('globalThis.hasRun && getComputedStyle(document.body).getPropertyValue("--row")');
    }
    return times;
  } finally {
    await browser.close();
  }
}
