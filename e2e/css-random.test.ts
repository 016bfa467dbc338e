import fc from "fast-check";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { optimizeLinkedCss } from "#compiler";
import { launchBrowser } from "./support/browser.ts";
import { attributes, markup, probeCount, stylesheet } from "./support/random-styles.ts";
import { renderDocument } from "./support/styles.ts";

// For a longer search: CSS_SEED=1 CSS_RUNS=2000 npx vitest run e2e/css-random --testTimeout=0
const settings = { seed: Number(process.env.CSS_SEED ?? 20), numRuns: Number(process.env.CSS_RUNS ?? 100) };
const probes = Array.from({ length: probeCount }, (_, index) => `--matched-${index}`);

let browser: Browser;
let tab: Page;

beforeAll(async () => {
  browser = await launchBrowser();
  tab = await browser.newPage();
  await tab.evaluate((names) => {
    for (const name of names) CSS.registerProperty({ name, inherits: false });
  }, probes);
});
afterAll(() => browser.close());

/** What applies to each element that `selector` finds: as loaded, and after a script has toggled classes. */
function measure(html: string, selector: string, documentClasses = ["", ""]) {
  return tab.evaluate(
    ({ html, selector, documentClasses, probes }) => {
      const parsed = new DOMParser().parseFromString(html, "text/html");
      const sheet = new CSSStyleSheet();
      sheet.replaceSync([...parsed.querySelectorAll("style")].map((style) => style.textContent).join(""));
      document.adoptedStyleSheets = [sheet];
      // The head is no component's, and differs between the two pages.
      parsed.head.remove();
      document.documentElement.replaceWith(parsed.documentElement);
      for (const [index, element] of [document.documentElement, document.body].entries()) {
        if (documentClasses[index]) element.classList.add(documentClasses[index]);
      }
      const elements = [...document.querySelectorAll(selector)];
      const read = () =>
        elements.map((element) => {
          const style = getComputedStyle(element);
          return `${style.zIndex}: ${probes.map((name) => style.getPropertyValue(name)).filter(Boolean)}`;
        });
      const loaded = read();
      for (const [index, element] of elements.entries()) element.classList.toggle("abc"[index % 3]!);
      return [...loaded, ...read()];
    },
    { html, selector, documentClasses, probes },
  );
}

const unstyled = "auto: ";

test("a component that writes <html> and <body> looks as it does unscoped", async () => {
  let styled = 0;
  const property = fc.asyncProperty(stylesheet, markup, attributes, attributes, async (css, body, outer, inner) => {
    const source = `<html${outer}><body${inner}>${body}</body></html>`;
    const style = `<style>${css}</style>`;
    const expected = await measure(style + source, "*");
    expect(await measure(await renderDocument(source + style), "*")).toEqual(expected);
    if (new Set(expected).size > 2) styled++;
  });
  await fc.assert(property, settings);
  expect(styled).toBeGreaterThan(settings.numRuns / 2);
});

test("a component in the page's own <html> and <body> looks as it does unscoped, whatever classes those have", async () => {
  const documentClass = fc.constantFrom("", "a", "b");
  const property = fc.asyncProperty(stylesheet, markup, documentClass, documentClass, async (css, body, ...classes) => {
    const source = `<style>${css}</style>${body}`;
    const expected = await measure(source, "body *", classes);
    expect(await measure(await renderDocument(source), "body *", classes)).toEqual(expected);
  });
  await fc.assert(property, settings);
});

test("a component looks the same with its CSS minified and lowered for linking", async () => {
  const options = { targets: { chrome: 100 << 16, safari: 15 << 16 }, minify: true };
  const property = fc.asyncProperty(stylesheet, markup, async (css, body) => {
    const inline = await renderDocument(`<style>${css}</style>${body}`);
    const linked = inline.replace(/(?<=<style>).*(?=<\/style>)/s, (scoped) => optimizeLinkedCss(scoped, options));
    expect(await measure(linked, "*")).toEqual(await measure(inline, "*"));
  });
  await fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
});

test("no rule reaches a child's elements", async () => {
  const property = fc.asyncProperty(stylesheet, markup, attributes, async (css, body, written) => {
    const child = `<nav>${body}</nav>`;
    const source = `<div${written}>${body}<Child class="a" /></div><style>${css}</style>`;
    const styles = await measure(await renderDocument(source, { Child: child }), "nav, nav *");
    expect(new Set(styles)).toEqual(new Set([unstyled]));
  });
  await fc.assert(property, settings);
});
