import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { type App, createApp, eventually, fetchText, styleOf, useBrowser } from "./support/index.ts";

const open = useBrowser();

function createSvgApp() {
  return createApp("svg").write({
    "node_modules/icons/package.json": '{ "name": "icons", "version": "1.0.0", "exports": { "./*": "./svg/*" } }',
    "node_modules/icons/svg/star.svg": '<svg width="9" height="9"><path stroke="currentColor" d="M0 0h9"/></svg>',
  });
}

/** For each of five squares of 40 pixels at the start of `main`, the colors at 16 points. */
async function colorsOf(tab: Page) {
  const png = await tab.locator("main").screenshot();
  return tab.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(200, 40).getContext("2d")!;
    canvas.drawImage(image, 0, 0);
    const points = [5, 15, 25, 35];
    return [0, 40, 80, 120, 160].map((left) =>
      points.flatMap((y) => points.map((x) => canvas.getImageData(left + x, y, 1, 1).data.join())),
    );
  }, png.toString("base64"));
}

let expected: string[][] | undefined;

/** The files have the same ids and class names. Each must look as it does in an `<img>`, where it is alone. */
async function expectEachAsAlone(app: App, tab: Page) {
  if (!expected) {
    const images = ["illustrator", "inkscape", "figma", "sketch", "illustrator"].map(
      (name) => `<img src="data:image/svg+xml;base64,${btoa(app.read(`art/${name}.svg`))}">`,
    );
    const alone = await open("about:blank");
    await alone.setContent(`<main style="display: flex">${images.join("")}</main>`);
    expected = await colorsOf(alone);
    for (const colors of expected) expect(new Set(colors).size).toBeGreaterThan(2);
  }
  expect(await colorsOf(tab)).toEqual(expected);
  expect(await styleOf(tab, ".star path", "stroke")).toBe("rgb(1, 0, 0)");
  expect(tab.problems).toEqual([]);
}

test.each(["inline", "linked"])("files from design tools show right on one page, with %s styles", async (styles) => {
  const app = createSvgApp().edit("vite.config.js", "server:", `styles: "${styles}", server:`);
  expect((await app.run("vite", "build")).output).not.toMatch(/\.svg/);
  const tab = await open((await app.preview()).url);
  await expectEachAsAlone(app, tab);
  expect(await styleOf(tab, "b", "color")).toBe("rgb(2, 0, 0)");
});

test("an image in a file is built, and a font in it is told", async () => {
  const app = createApp("card").write({
    "art/photo.png": "The photo",
    "art/logo.svg": `<svg xmlns:xlink="http://www.w3.org/1999/xlink"><image xlink:href="photo.png"/>
      <style>@font-face { font-family: A; src: local(B) }</style></svg>`,
    "Home.tidos": '---\nimport Logo from "./art/logo.svg?tidos";\n---\n<Logo />',
  });
  expect((await app.run("vite", "build")).output).toMatch(/logo\.svg:2:14: .*\[page-wide-rule-in-svg\]/);
  for (const { url } of [await app.dev(), await app.preview()]) {
    const [, path] = /xlink:href="(.*?)"/.exec(await fetchText(`${url}/a/b`))!;
    expect(await fetchText(url + path)).toBe("The photo");
  }
});

test("Rollup and Node give the same page", async () => {
  const app = createSvgApp();
  await app.run("rollup", "-c");
  const { stdout } = await app.run("rolled/print.js");
  expect(stdout.match(/<svg /g)).toHaveLength(6);
  expect((await app.run("--import", "tidos/register", "print.js")).stdout).toBe(stdout);

  app.edit("Home.tidos", "figma.svg", "missing.svg");
  expect((await app.attempt("rollup", "-c")).output).toMatch(/no module "\.\/art\/missing\.svg"[^]*Home\.tidos/);
});

test("in dev, a style edit applies in place, another edit reloads, and a script is reported", async () => {
  const app = createSvgApp();
  const tab = await open((await app.dev()).url);
  await expectEachAsAlone(app, tab);
  await tab.evaluate(() => (document.title = "Not reloaded"));

  app.edit("art/inkscape.svg", "#aa00aa", "#030000");
  await eventually(() => styleOf(tab, "[data-name=inkscape] .st0", "fill")).toBe("rgb(3, 0, 0)");
  app.edit("Badge.tidos", "rgb(2,", "rgb(4,");
  await eventually(() => styleOf(tab, "b", "color")).toBe("rgb(4, 0, 0)");
  expect(await tab.title()).toBe("Not reloaded");

  app.edit("art/sketch.svg", "<defs>", '<defs class="edited">');
  await tab.waitForSelector(".edited", { state: "attached" });
  app.edit("art/sketch.svg", "<defs ", '<defs onload="go()" ');
  await eventually(() => tab.locator("vite-error-overlay .window").textContent()).toMatch(
    /script-in-svg[^]*sketch\.svg:5/,
  );
});
