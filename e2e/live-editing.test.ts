import { describe, expect, test } from "vitest";
import { createApp, eventually, fetchText, styleOf, useBrowser } from "./support/index.ts";

const open = useBrowser();
const openWithCache = useBrowser({ backForwardCache: true });

describe.each(["the server option", "middleware mode"])("with %s", (mode) => {
  async function start() {
    const app = createApp("live");
    const server = await (mode === "middleware mode" ? app.serve("middleware.js") : app.dev());
    const tab = await open(server.url);
    await tab.evaluate("window.untouched = true");
    return {
      app,
      server,
      tab,
      hasColor: (selector, color) => eventually(() => styleOf(tab, selector, "color")).toBe(color),
      hasReloaded: () => tab.evaluate("!window.untouched"),
      overlay: (part) => eventually(() => tab.locator(`vite-error-overlay ${part}`).first().innerText()),
    };
  }

  test("a style edit applies with no reload, wherever the CSS comes from", async () => {
    const { app, tab, hasColor, hasReloaded } = await start();
    const edits = [
      ["Card.tidos", "h2"],
      ["_colors.scss", "h1"],
      ["aside.css", "aside"],
      ["footer.css", "footer"],
      ["linked.css", "address"],
    ];
    for (const [index, [file, selector]] of edits.entries()) {
      await hasColor(selector, `rgb(${index + 1}, 0, 0)`);
      app.edit(`src/${file}`, ", 0, 0)", ", 9, 0)");
      await hasColor(selector, `rgb(${index + 1}, 9, 0)`);
    }
    expect(await hasReloaded()).toBe(false);

    await tab.reload();
    for (const [index, [, selector]] of edits.entries()) await hasColor(selector, `rgb(${index + 1}, 9, 0)`);
    expect(tab.problems).toEqual([]);
  });

  test("a style edit that changes which elements need the class applies with no reload", async () => {
    const { app, server, tab, hasColor, hasReloaded } = await start();
    await tab.evaluate("document.body.prepend(document.createElement('p'))");
    app.edit("src/Card.tidos", "h2 {", "p {");
    await hasColor("#own", "rgb(1, 0, 0)");
    await hasColor("h2", "rgb(0, 0, 0)");
    await hasColor("#plain", "rgb(0, 0, 0)");

    app.edit("src/Plain.tidos", "</p>", "</p>\n<style>& { color: rgb(6, 0, 0); }</style>");
    await hasColor("#plain", "rgb(6, 0, 0)");
    app.edit("src/Card.tidos", "p { color: rgb(1, 0, 0); }", "");
    await hasColor("#own", "rgb(0, 0, 0)");
    expect(await hasReloaded()).toBe(false);

    const outline = () => [...document.querySelectorAll("style, [class]")].map((element) => element.outerHTML);
    expect(await tab.evaluate(outline)).toEqual(await (await open(server.url)).evaluate(outline));
  });

  test("any other edit reloads", async () => {
    const { app, tab, hasReloaded } = await start();
    app.edit("src/Card.tidos", "Text", "Other text");
    await eventually(() => tab.innerText("#own")).toBe("Other text");
    expect(await hasReloaded()).toBe(true);
    app.edit("src/greeting.ts", "Hello", "Howdy");
    await eventually(() => tab.innerText("h1")).toBe("Howdy");
  });

  test("a compile error shows in the overlay at its line, also on a fresh load, until it is fixed", async () => {
    const { app, tab, overlay } = await start();
    app.edit("src/Card.tidos", "Text</p>", "Text</b></p>");
    await overlay(".file").toContain("Card.tidos:5:");
    await overlay(".frame").toMatch(/^ {2}3 \| [^]*Text<\/b>/);
    await overlay(".message-body").toMatch(/ \[[a-z]+-[a-z-]+\]$/);
    for (const _ of ["first", "second"]) {
      expect((await tab.reload()).status()).toBe(500);
      await overlay(".file").toContain("Card.tidos:5:");
    }
    app.edit("src/Card.tidos", "Text</b>", "Fixed");
    await eventually(() => tab.innerText("#own")).toBe("Fixed");
    expect(await tab.locator("vite-error-overlay").count()).toBe(0);
  });

  test("a render error shows in the overlay and the stack at its line, until it is fixed", async () => {
    const { app, tab, overlay } = await start();
    app.edit("src/Card.tidos", '{ name: "Ada" }', "undefined");
    await overlay(".file").toContain("Card.tidos:4:");
    await overlay(".stack").toContain("Card.tidos:4:");
    await overlay(".message").toContain("reading 'name'");
    app.edit("src/Card.tidos", "= undefined", '= { name: "Bo" }');
    await eventually(() => tab.innerText("h2")).toBe("Bo");
  });

  test("bad CSS shows in the overlay, which goes without a reload once it is fixed", async () => {
    const { app, tab, overlay, hasColor, hasReloaded } = await start();
    app.write({ "src/_colors.scss": "\n$brand: $nothing;" });
    await overlay(".message").toContain("Undefined variable");
    await overlay(".file").toContain("_colors.scss:2:");
    app.write({ "src/_colors.scss": "$brand: rgb(7, 0, 0);" });
    await hasColor("h1", "rgb(7, 0, 0)");
    await eventually(() => tab.locator("vite-error-overlay").count()).toBe(0);
    expect(await hasReloaded()).toBe(false);
  });

  test("the page recovers when a missing module is added, and when a broken one is fixed", async () => {
    const { app, tab, overlay } = await start();
    app.edit("src/Home.tidos", "./greeting.ts", "./welcome.ts");
    await overlay(".message").toContain("welcome.ts");
    app.write({ "src/welcome.ts": "\nexport const greeting = ;" });
    await overlay(".message").toContain("welcome.ts:2:");
    app.write({ "src/welcome.ts": 'export const greeting = "Welcome";' });
    await eventually(() => tab.innerText("h1")).toBe("Welcome");
  });

  test("the page recovers when a missing file is added", async () => {
    const { app, tab, overlay } = await start();
    app.edit("src/Plain.tidos", "Plain", '<img src="./new.svg" alt="">');
    await overlay(".message").toContain("./new.svg");
    app.write({ "src/new.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>' });
    await eventually(() => tab.locator("img").evaluate((image) => image.naturalWidth)).toBe(8);
  });
});

test("an error in a streamed block shows in the overlay", async () => {
  const app = createApp("live").write({
    "src/Plain.tidos":
      "{#await new Promise((resolve) => setTimeout(resolve, 50))}Wait\n{:then value}{value.name}{/await}",
  });
  const tab = await open((await app.dev()).url);
  await eventually(() => tab.locator("vite-error-overlay .file").innerText()).toContain("Plain.tidos:2:");
  app.edit("src/Plain.tidos", "{value.name}", "<b>Done</b>");
  await eventually(() => tab.innerText("b")).toBe("Done");
});

test("a new file that a glob in frontmatter matches reloads the page", async () => {
  const app = createApp("live").write({
    "src/Plain.tidos": '<b>{Object.keys(import.meta.glob("./parts/*.tidos", { eager: true })).length}</b>',
    "src/parts/A.tidos": "A",
  });
  const tab = await open((await app.dev()).url);
  expect(await tab.innerText("b")).toBe("1");
  app.write({ "src/parts/B.tidos": "B" });
  await eventually(() => tab.innerText("b")).toBe("2");
});

test("reading a page too early shows in the overlay, though the app catches the error", async () => {
  const app = createApp("live").write({ "src/Card.tidos": '<p>{Promise.resolve("Late")}</p>' });
  const tab = await open(`${(await app.dev()).url}/fragment`);
  await eventually(() => tab.locator("vite-error-overlay .message").innerText()).toContain("viewAsync()");
  expect(await tab.locator("vite-error-overlay .file").first().innerText()).toContain("server.ts:14:");
});

test("a style that arrived in a fragment is edited live too", async () => {
  const app = createApp("live").edit("src/Home.tidos", "<Card />", "");
  const { url } = await app.dev();
  const tab = await open(url);
  const fragment = await fetchText(`${url}/fragment`);
  await tab.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), fragment);
  app.edit("src/Card.tidos", "1, 0, 0", "1, 9, 0");
  await eventually(() => styleOf(tab, "h2", "color")).toBe("rgb(1, 9, 0)");
});

test("the browser cannot have a component compiled for it", async () => {
  const { url } = await createApp("live").dev();
  for (const path of ["/src/Card.tidos?import", "/src/aside.css?tidos&type=stylesheet&raw&import"]) {
    expect(await fetchText(url + path)).toContain("renders on the server");
  }
});

test("the first response is styled, with JavaScript off", async () => {
  const tab = await open((await createApp("live").dev()).url, { javaScriptEnabled: false });
  for (const [index, selector] of ["h2", "h1", "aside", "footer", "address"].entries()) {
    expect(await styleOf(tab, selector, "color")).toBe(`rgb(${index + 1}, 0, 0)`);
  }
});

test("live editing works under a nonce-only policy, and the server keeps its state", async () => {
  const app = createApp("live");
  const { url } = await app.dev();
  const tab = await open(`${url}/strict`);
  await tab.evaluate("window.untouched = true");
  expect(await fetchText(`${url}/visits`, { method: "POST" })).toBe("1");
  app.edit("src/Card.tidos", "h2 {", "p {");
  await eventually(() => styleOf(tab, "#own", "color")).toBe("rgb(1, 0, 0)");
  expect(await tab.evaluate("window.untouched")).toBe(true);
  expect(await fetchText(`${url}/visits`, { method: "POST" })).toBe("2");
});

test("live editing goes on after Back to a page in the back/forward cache", async () => {
  const app = createApp("live");
  const { url } = await app.dev();
  const tab = await openWithCache(url);
  await tab.evaluate(`addEventListener("pageshow", (event) => (sessionStorage.restored ||= event.persisted || ""))`);
  await tab.goto(`${url}/fragment`);
  await tab.evaluate("history.back()");
  // Playwright cannot ask a page while it is restored or reloaded.
  const read = (code) => eventually(() => tab.evaluate(code).catch(() => undefined));
  await read("sessionStorage.restored").toBe("true");
  app.edit("src/Card.tidos", ", 0, 0)", ", 9, 0)");
  await read("getComputedStyle(document.querySelector('h2')).color").toBe("rgb(1, 9, 0)");
});

test("nothing of dev shows in fragments, XML or the build", async () => {
  const app = createApp("live");
  const dev = await app.dev();
  await app.run("vite", "build");
  const built = await app.preview();
  expect(await fetchText(dev.url)).toContain("/@vite/client");
  expect(await fetchText(built.url)).not.toMatch(/<script|@vite|@tidos/);
  expect(app.read("dist/server.js")).not.toMatch(/@vite\/|@tidos|tidos\.dev/);
  expect(await fetchText(`${dev.url}/fragment`)).toMatch(/^<h2 class="tidos-\w+">Ada<\/h2>/);
  for (const path of ["/fragment", "/feed"]) {
    expect(await fetchText(dev.url + path)).toBe(await fetchText(built.url + path));
  }
});
