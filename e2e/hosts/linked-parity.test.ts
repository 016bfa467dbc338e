// Real and random CSS gives the same computed styles whether it is inline, or linked, minified and lowered.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { App, useBrowser } from "../support/index.ts";
import { computedStyles } from "../support/linked.ts";
import { copyPlayground, serveBuild } from "../support/playground.ts";
import { attributes, markup, probeCount, stylesheet } from "../support/random-styles.ts";

const open = useBrowser();
const modules = new URL("../../node_modules/", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, modules), "utf8");

const govukPages = readdirSync(new URL("govuk-frontend", modules), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".html"))
  .sort()
  .map((path) => read(`govuk-frontend/${path}`).trim())
  .join("\n");
const realSheets = {
  Govuk: read("govuk-frontend/dist/govuk/govuk-frontend.min.css"),
  Pico: read("@picocss/pico/css/pico.css"),
};

// Half of them write the shell. Two blocks each, so that some files are split between the sheet and a link.
const randomComponents = fc
  .sample(fc.tuple(stylesheet, stylesheet, markup, attributes), { seed: 20, numRuns: 200 })
  .map(([first, second, body, written], index) => {
    const source = index % 2 === 0 ? body : `<html${written}><body>${body}</body></html>`;
    return `${source}<style>${first}</style><style>${second}</style>`;
  });
const probes = Array.from({ length: probeCount }, (_, index) => `--matched-${index}`);

/** Without the origin, as the two builds of an app have two ports. */
async function stylesAt(tab: Page, url: string, custom: string[] = []) {
  await tab.goto(url);
  return (await computedStyles(tab, custom)).map((text) => text.replaceAll(new URL(url).origin, ""));
}

describe("one app, with and without styles: inline", () => {
  let app: App;
  let url: string;
  beforeAll(async () => {
    app = new App({
      "vite.config.js": `import tidos from "tidos/vite";
        export default { plugins: [tidos({ server: "server.js", styles: "linked" })] };`,
      "server.js": `import { page } from "tidos";
        const components = import.meta.glob("./*.tidos", { import: "default", eager: true });
        export default {
          fetch(request) {
            const [, styles, name] = new URL(request.url).pathname.split("/");
            const component = components[\`./\${name}.tidos\`];
            return component ? page(component, {}, { styles }) : new Response(null, { status: 404 });
          },
        };`,
    });
    for (const [name, css] of Object.entries(realSheets))
      app.write({ [`${name}.tidos`]: `${govukPages}<style>${css}</style>` });
    for (const [index, source] of randomComponents.entries()) app.write({ [`Random${index}.tidos`]: source });
    await app.run("vite", "build");
    ({ url } = await app.preview());
  });
  afterAll(() => app?.close());

  test.each(Object.keys(realSheets).flatMap((name) => [400, 1280].map((width) => [name, width] as const)))(
    "govuk-frontend's pages under %s, %i pixels wide",
    async (name, width) => {
      const tab = await open("about:blank", { viewport: { width, height: 800 } });
      const expected = await stylesAt(tab, `${url}/inline/${name}`);
      const actual = await stylesAt(tab, `${url}/linked/${name}`);
      expect(await tab.locator("style").count()).toBe(0);
      expect(actual).toHaveLength(expected.length);
      expect(expected.length).toBeGreaterThan(3000);
      for (const [index, text] of expected.entries()) expect(actual[index]).toBe(text);
    },
  );

  test("random stylesheets", async () => {
    const tab = await open("about:blank");
    const links = new Set<number>();
    for (const [index, source] of randomComponents.entries()) {
      const expected = await stylesAt(tab, `${url}/inline/Random${index}`, probes);
      expect(await stylesAt(tab, `${url}/linked/Random${index}`, probes), source).toEqual(expected);
      links.add(await tab.locator("link").count());
    }
    // Some files were in the sheet alone, and some had a link for one block or for both.
    expect([...links].sort()).toEqual([1, 2, 3]);
  });
});

test("the playground, built in each mode", async ({ onTestFinished }) => {
  const apps = [copyPlayground().edit("vite.config.ts", '"linked"', '"inline"'), copyPlayground()];
  onTestFinished(async () => void (await Promise.all(apps.map((app) => app.close()))));
  const [inline, linked] = await Promise.all(apps.map(serveBuild));
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 360],
  ] as const) {
    const tab = await open("about:blank", { colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
    for (const path of [
      "/en",
      "/de?q=nothing",
      "/en/books/frankenstein",
      "/en/books/the-call-of-the-wild",
      "/en/none",
    ]) {
      const expected = await stylesAt(tab, inline.url + path);
      const actual = await stylesAt(tab, linked.url + path);
      expect(actual).toHaveLength(expected.length);
      for (const [index, text] of expected.entries()) expect(actual[index]).toBe(text);
    }
  }
});
