// What each version of Vite and Rollup must do, beyond the main job.
import { expect } from "vitest";
import { backgroundWidth } from "./appearance.ts";
import { type App, eventually, fetchText, styleOf, type useBrowser } from "./index.ts";

type Open = ReturnType<typeof useBrowser>;

async function expectTranslated(app: App, bundle: string) {
  const report = JSON.parse((await app.run(bundle)).stdout);
  expect(report.austrian).toContain("<h1>Servus, Ada!</h1>");
  expect(report.translated).toBe("Olá, <b>!");
}

/** For the app `translated`. */
export async function expectViteTranslation(app: App) {
  const { url } = await app.dev();
  expect(await fetchText(url, { headers: { "accept-language": "de" } })).toContain("Hallo, Ada!");
  await app.run("vite", "build", "--ssr", "src/report.js");
  await expectTranslated(app, "dist/report.js");
}

/** For the app `translated`, to which it adds each other kind of module that is no plain file. */
export async function expectRollupVirtualModules(app: App) {
  const virtual = `{
    resolveId: (id) => (id === "Made.tidos" ? "\\0Made.tidos" : null),
    load: (id) => (id === "\\0Made.tidos" ? "<p>{props.url}</p>" : null),
  }`;
  app.edit("rollup.config.js", "plugins: [", `plugins: [${virtual}, `).write({
    "src/report.js": `${app.read("src/report.js")}
      import url from "./menu.js?client";
      import Made from "Made.tidos";
      import Dot from "./dot.svg?tidos";
      import { view as viewMade } from "tidos";
      console.error(viewMade(Made, { url }), viewMade(Dot));`,
    "src/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg"><circle r="1"/></svg>',
  });
  await app.run("rollup", "--config");
  await expectTranslated(app, "rolled/report.js");
  expect((await app.run("rolled/report.js")).output).toMatch(/<p>\.\/menu\.js<\/p>\s*<svg[^>]*><circle r="1"/);
}

/** For the app `scripts`. */
export async function expectScripts(app: App, open: Open) {
  await app.run("vite", "build");
  const tab = await open(`${(await app.preview()).url}/shop/`);
  await eventually(() => tab.locator("greet-user p").count()).toBe(2);
  await eventually(() => styleOf(tab, "body", "margin-top")).toBe("3px");
}

/** Checks that the page of the app `deployed` has its images, styles and script. */
export async function expectWholePage(url: string, open: Open, styles: string) {
  const tab = await open(url);
  expect(await tab.locator("h1").allInnerTexts()).toEqual(["Title"]);
  expect((await tab.locator("style").count()) === 0 ? "linked" : "inline").toBe(styles);
  await eventually(() => tab.title()).toBe("Started");
  await eventually(() => tab.getAttribute("p", "title")).toBe("Started");
  const widths = await tab.evaluate(() => [...document.images].map((image) => image.naturalWidth));
  expect(widths).toEqual([2, 7]);
  expect(await tab.getAttribute("svg", "width")).toBe("5");
  expect(await styleOf(tab, "h1", "color")).toBe("rgb(1, 0, 0)");
  expect(await backgroundWidth(tab, "h1")).toBe(5);
  expect(await styleOf(tab, "p", "color")).toBe("rgb(2, 0, 0)");
  expect(await backgroundWidth(tab, "p")).toBe(2);
  expect(await styleOf(tab, "body", "margin-top")).toBe("3px");
  expect(tab.problems).toEqual([]);
}
