// Swaps made by real libraries in a real browser, against the app in `apps/swaps`.
import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { App } from "./app.ts";
import { launchBrowser } from "./browser.ts";
import { eventually } from "./index.ts";

export const modes = ["build", "dev"] as const;
export const policies = ["nonce", "self"] as const;
type Mode = (typeof modes)[number];
type Policy = (typeof policies)[number];

const shared = ["rows", "options", "outerHTML", "events", "boost"];
const swapsOf = {
  htmx2: [...shared, "morph", "out-of-band", "select"],
  htmx4: [...shared, "morph", "out-of-band", "select", "partial"],
  turbo: [...shared, "morph", "frame"],
  fetch: [...shared, "select"],
};
export const swaps = Object.entries(swapsOf).flatMap(([library, names]) => names.map((swap) => ({ library, swap })));

const libraryPaths = {
  "htmx2.js": "htmx2/dist/htmx.min.js",
  "htmx2-sse.js": "htmx-ext-sse/dist/sse.min.js",
  "htmx2-morph.js": "idiomorph/dist/idiomorph-ext.min.js",
  "htmx4.js": "htmx4/dist/htmx.min.js",
  "htmx4-sse.js": "htmx4/dist/ext/hx-sse.min.js",
  "turbo.js": "@hotwired/turbo/dist/turbo.es2017-umd.js",
};

const green = "rgb(0, 128, 0)";

/** Records each probe's color in the task that adds it to the page, and so before any paint. */
function watchProbes() {
  const seen = new WeakSet<Element>();
  const firstColors: string[] = ((window as any).firstColors = []);
  new MutationObserver(() => {
    // The parser adds elements before the head's stylesheets have loaded, and the browser holds the paint back.
    if (document.readyState !== "complete") return;
    for (const probe of document.querySelectorAll(".probe")) {
      if (!seen.has(probe)) firstColors.push(getComputedStyle(probe).color);
      seen.add(probe);
    }
  }).observe(document, { subtree: true, childList: true, attributes: true });
}

function stateOf(tab: Page) {
  return tab.evaluate(() => {
    const urls = [...document.head.querySelectorAll<any>("link,script")].map((tag) => tag.href || tag.src);
    const root = getComputedStyle(document.documentElement);
    return {
      colors: [...document.querySelectorAll(".probe")].map((probe) => getComputedStyle(probe).color),
      unstyledAtFirst: (window as any).firstColors.filter((color: string) => color !== "rgb(0, 128, 0)"),
      runs: (window as any).runs ?? 0,
      pageWide: root.getPropertyValue("--probe"),
      layout: root.getPropertyValue("--layout"),
      extraNodes: [...document.body.querySelectorAll("style,link,script")].map((node) => node.outerHTML),
      repeatedTags: urls.filter((url, index) => urls.indexOf(url) !== index),
    };
  });
}

async function expectProbes(tab: Page, count: number, runs = 1) {
  await eventually(() => stateOf(tab)).toEqual({
    colors: Array(count).fill(green),
    unstyledAtFirst: [],
    runs,
    pageWide: count > 0 ? "on" : "",
    layout: "on",
    extraNodes: [],
    repeatedTags: [],
  });
}

async function swapTwice(tab: Page, swap: string) {
  const isAppended = ["rows", "options", "events"].includes(swap);
  await tab.click(`button[name="${swap}"]`);
  await expectProbes(tab, isAppended ? 2 : 1);
  await Promise.all([tab.waitForResponse(/\/(parts|events)\/|\/next/), tab.click(`button[name="${swap}"]`)]);
  await expectProbes(tab, isAppended ? 4 : 1);
}

async function boostBackAndReload(tab: Page) {
  await tab.click("a");
  await expectProbes(tab, 1);
  await tab.goBack();
  await expectProbes(tab, 0);
  expect(await tab.$eval("h1", (heading) => getComputedStyle(heading).color)).toBe("rgb(0, 0, 255)");
  await tab.click("a");
  await expectProbes(tab, 1);
  expect(await tab.evaluate("window.isFirstDocument")).toBe(true);
  await tab.reload();
  await expectProbes(tab, 1);
}

/** The libraries, as files for an app's public folder. */
export function libraryFiles() {
  const files = Object.entries(libraryPaths).map(([name, path]) => [
    `public/${name}`,
    readFileSync(new URL(`../../node_modules/${path}`, import.meta.url)),
  ]);
  return Object.fromEntries(files);
}

export function createSwapsApp() {
  return new App("swaps").write(libraryFiles());
}

/** Declares a test for each swap under each policy that `isChosen` accepts. */
export function testSwaps(mode: Mode, isChosen: (policy: Policy, swap: string) => boolean) {
  let app: App;
  let url: string;
  let browser: Browser;
  let tab: Page;
  beforeAll(async () => {
    app = createSwapsApp();
    if (mode === "build") await app.run("vite", "build");
    [{ url }, browser] = await Promise.all([mode === "build" ? app.preview() : app.dev(), launchBrowser()]);
    tab = await browser.newPage();
    tab.setDefaultTimeout(60_000);
    await tab.addInitScript(watchProbes);
  });
  afterAll(() => Promise.all([browser?.close(), app?.close()]));

  const cases = policies.flatMap((policy) => swaps.map((each) => ({ policy, ...each })));
  const chosen = cases.filter(({ policy, swap }) => isChosen(policy, swap));
  test.each(chosen)(`${mode}, $policy policy, $library: $swap`, async ({ policy, library, swap }) => {
    await tab.goto(`${url}/${policy}/${library}/start`);
    const problems: string[] = [];
    tab.on("pageerror", (error) => problems.push(error.message));
    tab.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    onTestFinished(() => void tab.removeAllListeners("pageerror").removeAllListeners("console"));
    await tab.evaluate("window.isFirstDocument = true");
    await expectProbes(tab, 0, 0);
    await (swap === "boost" ? boostBackAndReload(tab) : swapTwice(tab, swap));
    // The policy blocks Turbo's own progress bar, and its copies of the next page's head.
    const isExpected = (problem: string) => library === "turbo" && problem.includes("Content Security Policy");
    expect(problems.filter((problem) => !isExpected(problem) && !problem.includes("404"))).toEqual([]);
  });
}
