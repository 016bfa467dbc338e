// Boosted links and Back with linked styles, under a fresh nonce for each response. `walks.test.ts` does so at random.
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { libraries } from "./support/deployments.ts";
import { type App, eventually, fetchText, styleOf, useBrowser } from "./support/index.ts";
import { scriptsRun, swapIn } from "./support/linked.ts";
import { arrivalAt, click, createNavigationApp, goBack, markDocument, valuesOf, visit } from "./support/navigation.ts";

const open = useBrowser();
const red = "rgb(255, 0, 0)";
const pageWide = (tab: Page) => valuesOf(tab, "html", "shop", "admin", "sale", "composed", "late");

/** Without hashed classes, and in a fixed order. */
function shellOf(tab: Page) {
  return tab.evaluate(() =>
    [document.documentElement, document.body].map((element) => {
      const classes = [...element.classList].filter((name) => !name.startsWith("tidos-")).map((name) => `.${name}`);
      const others = [...element.attributes].filter(({ name }) => !/^(class|hx-boost|data-htmx)/.test(name));
      return [...classes, ...others.map(({ name, value }) => `${name}=${value}`)].sort().join(" ");
    }),
  );
}

let app: App;
beforeAll(async () => {
  app = createNavigationApp();
  await app.run("vite", "build");
});
afterAll(() => app?.close());

describe.each(["build", "dev"])("in %s", (mode) => {
  let url: string;
  beforeAll(async () => void ({ url } = await (mode === "dev" ? app.dev() : app.preview())));

  test("a child wins a tie with its layout's page-wide block, as with inline styles", async () => {
    const tab = await open(`${url}/fetch/page/Home?styles=inline`);
    expect(await styleOf(tab, ".btn", "color")).toBe(red);
    await tab.goto(`${url}/fetch/page/Home`);
    expect(await styleOf(tab, ".btn", "color")).toBe(red);
  });

  const chosen = mode === "dev" ? ["htmx2", "turbo"] : libraries;
  test.each(chosen)("CSS, scripts and the shell's attributes follow the page under %s", async (library) => {
    const tab = await open(`${url}/${library}/page/Home`);
    const isSameDocument = await markDocument(tab);
    await tab.evaluate(
      "document.documentElement.classList.add('dark'), document.documentElement.dataset.theme = 'dark'",
    );
    const shop = ".dark .shop data-site=shop data-theme=dark lang=en";

    await visit(tab, "Sale");
    await eventually(() => pageWide(tab)).toEqual({ shop: "v1", sale: "on" });
    await eventually(() => styleOf(tab, ".btn", "color")).toBe(red);
    expect(await shellOf(tab)).toEqual([shop, ".sale .wide data-sale="]);

    await visit(tab, "Users");
    await eventually(() => pageWide(tab)).toEqual({ admin: "on" });
    expect(await shellOf(tab)).toEqual([
      ".admin .dark data-role=it's <hx-partial> & </head> data-theme=dark dir=rtl lang=ar",
      "",
    ]);

    // This page has no element of its own.
    await visit(tab, "Composed");
    await eventually(() => pageWide(tab)).toEqual({ shop: "v1", composed: "on" });
    await eventually(() => scriptsRun(tab)).toEqual(["shop v1", "composed v1"]);
    expect(await shellOf(tab)).toEqual([shop, ".wide"]);

    await goBack(tab, "Users");
    await goBack(tab, "Sale");
    await eventually(() => pageWide(tab)).toEqual({ shop: "v1", sale: "on" });
    expect(await shellOf(tab)).toEqual([shop, ".sale .wide data-sale="]);
    expect(await tab.locator("main:last-child").count()).toBe(1);
    expect(await isSameDocument()).toBe(true);
  });

  if (mode === "dev") return;

  test("what a streamed block has changed leaves with the page, and returns with it", async () => {
    const tab = await open(`${url}/htmx2/page/Streamed`);
    await eventually(() => pageWide(tab)).toEqual({ shop: "v1", late: "on" });
    await visit(tab, "Home");
    await eventually(() => pageWide(tab)).toEqual({ shop: "v1" });
    expect((await shellOf(tab))[1]).toBe(".wide");
    await goBack(tab, "Streamed");
    await eventually(() => pageWide(tab)).toEqual({ shop: "v1", late: "on" });
    expect((await shellOf(tab))[1]).toBe(".late .wide");
  });

  test("Turbo's error page is styled, though the policy blocks the head that Turbo puts in", async () => {
    const tab = await open(`${url}/turbo/page/Users`);
    await visit(tab, "Missing");
    await eventually(() => valuesOf(tab, "h1", "missing", "shop", "admin")).toEqual({ missing: "on", shop: "v1" });
  });

  test("the CSS of a view transition stays on until that has ended", async () => {
    const tab = await open(`${url}/fetch/page/Home`);
    await click(tab, "Toast");
    await eventually(() => valuesOf(tab, "html", "toast")).toEqual({ toast: "on" });
    const animations = await tab.evaluate(async () => {
      await document.startViewTransition(() => document.querySelector("#slot")!.replaceChildren()).ready;
      return (document.getAnimations() as CSSAnimation[]).map(({ animationName }) => animationName);
    });
    expect(animations).toContainEqual(expect.stringMatching(/leave$/));
    await tab.evaluate("document.getAnimations().forEach((animation) => animation.finish())");
    await eventually(() => valuesOf(tab, "html", "toast")).toEqual({});
  });

  test("a layout's CSS stays when a fragment replaces all of the body", async () => {
    const tab = await open(`${url}/fetch/page/Sale`);
    await tab.evaluate((markup) => void (document.body.innerHTML = markup), await fetchText(`${url}/fetch/part/Card`));
    await eventually(() => scriptsRun(tab)).toContain("card v1");
    expect(await pageWide(tab)).toEqual({ shop: "v1" });
  });

  test("another page's marker sets no attribute from a user's markup, a part of the page, or the body's end", async () => {
    const [marker] = /<template tidos=.*?<\/template>/.exec(await fetchText(`${url}/fetch/page/Users`))!;
    const home = [".shop data-site=shop lang=en", ".wide"];
    const tab = await open(`${url}/htmx2/page/Home?comment=${encodeURIComponent(marker)}`);
    await swapIn(tab, marker);
    await tab.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), marker);
    expect([await shellOf(tab), await pageWide(tab)]).toEqual([home, { shop: "v1" }]);
    // Here it ends up as a child of the body, ahead of the page's own.
    await tab.$eval(
      "#Sale",
      (link, comment) => link.setAttribute("href", `Sale?comment=${comment}`),
      encodeURIComponent(`</div>${marker}<div>`),
    );
    await tab.evaluate("htmx.ajax('GET', document.querySelector('#Sale').href, 'body')");
    await arrivalAt(tab, "Sale");
    expect(await shellOf(tab)).toEqual([home[0], ".sale .wide data-sale="]);
    expect(await tab.locator("template").count()).toBe(0);
  });

  test("a forged marker that is taken for the page's starts nothing but the app's own bundles", async () => {
    const tab = await open(`${url}/fetch/page/Home`);
    const requests: string[] = [];
    tab.on("request", (request) => requests.push(new URL(request.url()).pathname));
    const [card] = /tidos-x\w+/.exec(await fetchText(`${url}/fetch/part/Card`))!;
    const state = ["/../../forged", ["", "/forged.js", `${url}/forged.js`, card], {}, {}];
    await tab.evaluate(
      (text) => void (document.body.innerHTML = `<template tidos='${text}'></template>`),
      JSON.stringify(state),
    );
    await eventually(() => scriptsRun(tab)).toEqual(["shop v1", "card v1"]);
    expect(requests.filter((path) => !/^\/assets\/(card-[\w-]+|update-NaN)\.js$/.test(path))).toEqual([]);
  });

  test("the loader searches only what a change has added", async () => {
    const tab = await open(`${url}/fetch/page/Home`);
    const toast = /<output.*<\/output>/.exec(await fetchText(`${url}/fetch/part/Toast`))![0];
    await swapIn(tab, `<ul>${`<li>${toast}</li>`.repeat(100)}</ul>`);
    const searched = await tab.evaluate(async (markup) => {
      const list = document.querySelector("ul")!;
      const names: string[] = [];
      for (const method of ["querySelector", "querySelectorAll"] as const) {
        const original = Element.prototype[method] as (selector: string) => never;
        Element.prototype[method] = function (selector: string) {
          names.push(this.localName);
          return original.call(this, selector);
        };
      }
      const changes = [
        () => document.body.classList.toggle("open"),
        () => list.children[50].firstElementChild!.classList.toggle("open"),
        () => list.insertAdjacentHTML("beforeend", `<li>${markup}</li>`),
        () => list.children[70].remove(),
        () => (list.children[0].innerHTML = markup),
      ];
      for (const change of changes) await new Promise((resolve) => setTimeout(resolve, 0, change()));
      return names;
    }, toast);
    expect(searched).toEqual(["li", "output"]);
  });
});
