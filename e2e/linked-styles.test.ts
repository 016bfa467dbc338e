import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { backgroundWidth } from "./support/appearance.ts";
import { type App, createApp, eventually, fetchText, styleOf, useBrowser } from "./support/index.ts";
import { computedStyles, createLinkedApp, scriptsRun, swapIn } from "./support/linked.ts";

const open = useBrowser();
const linksIn = (markup: string) => [...markup.matchAll(/<link rel="stylesheet" href="(.*?)"/g)].map(([, url]) => url);
const withoutHashes = (markup: string) => markup.replace(/tidos-x\w{8}/g, "LOAD").replace(/tidos-\w{8}/g, "SCOPE");

let app: App;
beforeAll(async () => {
  app = createLinkedApp();
  await app.run("vite", "build");
});
afterAll(() => app?.close());

describe.each(["build", "dev"])("in %s", (mode) => {
  let origin: string;
  beforeAll(async () => {
    origin = (await (mode === "dev" ? app.dev() : app.preview())).url;
  });
  const get = (path: string) => fetchText(`${origin}/app/${path}`);
  const sheetsOf = async (name: string) =>
    Promise.all(linksIn((await get(`page/${name}`)).split("</head>")[0]).map((url) => fetchText(origin + url)));

  test("any document links one sheet, with the scoped CSS of lazy chunks, libraries and scopedCss() files", async () => {
    const [sheet, ...others] = await sheetsOf("bare");
    expect(others).toEqual([]);
    for (const text of ["article", "letter-spacing:9px", " em{", "@media print"]) expect(sheet).toContain(text);
    for (const text of [":root", "@font-face", "@property", "@layer", "aside"]) expect(sheet).not.toContain(text);
  });

  test("global blocks and layer orders come before the sheet, and other page-wide blocks after it", async () => {
    const sheets = await sheetsOf("Home");
    const indexOf = (text: string) => sheets.findIndex((css) => css.replace(/:\s/g, ":").includes(text));
    const before = ["--accent:layout", "--accent:page", "--theme:print", "@layer ui{i"].map(indexOf);
    const sheet = indexOf("letter-spacing");
    expect([...before, sheet]).toEqual([1, 2, 3, 4, 5]);
    expect(sheets[0]).toMatch(/^@layer base, ?ui;$/);
    expect(Math.min(indexOf("--theme:on"), indexOf("@font-face"))).toBeGreaterThan(sheet);
    expect(indexOf("--uncarried")).toBe(-1);
  });

  test.each(["", "&nonce=abc"])(
    "a document has the computed styles of inline mode, under a policy %s",
    async (query) => {
      const custom = ["--accent", "--layout", "--theme"];
      const inline = await open(`${origin}/app/page/Home?styles=inline`);
      const tab = await open(`${origin}/app/page/Home?strict${query}`);
      expect(await computedStyles(tab, custom)).toEqual(await computedStyles(inline, custom));
      expect([await styleOf(tab, "b", "width"), await styleOf(tab, "h1", "margin-top")]).toEqual(["2px", "1px"]);
      expect(await styleOf(tab, ".host article", "color")).toBe("rgb(255, 0, 0)");
      expect([await backgroundWidth(tab, "main > article"), await backgroundWidth(tab, ".host h2")]).toEqual([5, 7]);
      expect(await tab.locator("style, script:not([src])").count()).toBe(0);
      expect(await scriptsRun(tab)).toEqual(["first", "second"]);
      expect(tab.problems).toEqual([]);
    },
  );

  test("a fragment is its markup, and what an author put in a head", async () => {
    const card = '<article class="SCOPE"><h2 class="SCOPE">Card</h2><p class="SCOPE">Text</p></article>';
    expect(withoutHashes(await get("view/Card"))).toBe(`${card}<title>Card</title>`);
    expect(withoutHashes(await get("view/Theme"))).toBe('<aside class="SCOPE LOAD">Theme</aside>');
    expect(withoutHashes(await get("view/Widget")).trim()).toBe('<section class="LOAD">Widget</section>');
    expect(await get("view/Ordered")).not.toContain("src=");
    expect(await Promise.all(["Card", "Theme", "Widget"].map((name) => get(`head/${name}`)))).toEqual([
      "<title>Card</title>",
      "",
      "",
    ]);
  });

  test("a tag follows the fragment if no element can carry its class, or its URL is not the build's", async () => {
    expect(await get("view/Uncarried?nonce=abc")).toMatch(
      /^Only text\s*<script type="module" src="[^"]*first[^"]*" nonce="abc"><\/script><link rel="stylesheet" href="[^"]*" nonce="abc">$/,
    );
    expect(withoutHashes(await get("view/Elements"))).toBe(
      '<own-element class="given LOAD"></own-element><foreign-element></foreign-element>' +
        '<script type="module" src="/vendor/foreign.js"></script>',
    );
    expect(await get("view/Shadow")).toMatch(/<\/template><\/div>.*<script type="module" src="[^"]*first/s);
  });

  test("the loader runs a block's scripts once and in order, and no other block's", async () => {
    const tab = await open(`${origin}/app/page/Empty?strict&nonce=abc`);
    // Each of these names hides a property of the document or of a form.
    const [loaderClass] = /tidos-x\w+/.exec(await get("view/Widget"))!;
    await swapIn(tab, `<form name="readyState" class="${loaderClass}0"><input name="getAttribute"></form>`);
    const [widget, elements] = await Promise.all([get("view/Widget"), get("view/Elements")]);
    await swapIn(tab, widget + widget);
    await eventually(() => scriptsRun(tab)).toEqual(["first", "second"]);
    await swapIn(tab, "");
    await swapIn(tab, widget + elements);
    await eventually(() => scriptsRun(tab)).toEqual(["first", "second", "element"]);
    expect(await tab.evaluate('document.querySelector("own-element").matches(":defined")')).toBe(true);
    expect(tab.problems).toEqual([]);
  });

  test("the loader brings the script and the global style of an html template", async () => {
    const tab = await open(`${origin}/app/page/Empty?strict`);
    const markup = await get("view/Template");
    expect(withoutHashes(markup)).toBe('<p><em class="LOAD LOAD">Tip</em></p>');
    await swapIn(tab, markup);
    await eventually(() => scriptsRun(tab)).toEqual(["dialog"]);
    await eventually(() => styleOf(tab, "em", "background-image")).toContain("tile");
  });

  test("an author's stylesheet, and a lazy chunk with its CSS, load under a nonce alone", async () => {
    const tab = await open(`${origin}/app/page/OwnFiles?strict&nonce=abc`);
    await eventually(() => scriptsRun(tab)).toEqual(["chunk"]);
    expect([await styleOf(tab, "p", "order"), await styleOf(tab, "p", "z-index")]).toEqual(["1", "2"]);
    expect(tab.problems).toEqual([]);
  });

  test("a template's elements stand for the page-wide CSS of a file that has no others", async () => {
    expect(withoutHashes(await get("view/OwnFiles"))).toContain('<p class="LOAD">Note</p>');
  });

  test("inline styles reach a view() in the render", async () => {
    expect(await get("page/Viewed?styles=inline")).toMatch(/<\/article>.*<style>[^<]*article/s);
  });

  test("a document's own scripts keep their order", async () => {
    expect(await scriptsRun(await open(`${origin}/app/page/Ordered`))).toEqual(["inline", "second"]);
  });

  test("page-wide CSS is on while its class is in the document", async () => {
    const tab = await open(`${origin}/app/page/Empty?strict&nonce=abc`);
    const markup = (await Promise.all(["Theme", "Layout", "Fonts"].map((name) => get(`view/${name}`)))).join("");
    const values = () => Promise.all(["--theme", "--layout", "--fonts"].map((name) => styleOf(tab, "html", name)));
    await swapIn(tab, markup.replace(/<(title|meta).*?>(Layout<\/title>)?/g, ""));
    await eventually(values).toEqual(["on", "on", "on"]);
    const links = await tab.$$eval("link", (all) => all.map((link) => link.sheet!.cssRules[0].cssText));
    expect(links.slice(0, 2)).toEqual([expect.stringContaining("--layout"), expect.stringContaining("--theme: print")]);
    await swapIn(tab, "");
    expect(await values()).toEqual(["", "", ""]);
    await swapIn(tab, await get("view/Theme"));
    expect(await values()).toEqual(["on", "", ""]);
    expect(await tab.locator("link").count()).toBe(links.length);
    expect(tab.problems).toEqual([]);
  });

  test("page-wide CSS that no element stands for stays on", async () => {
    const tab = await open(`${origin}/app/page/Uncarried`);
    await tab.evaluate("document.body.append(document.createElement('p'))");
    expect(await styleOf(tab, "html", "--uncarried")).toBe("on");
  });

  test("a streamed block brings its links and scripts once", async () => {
    const tab = await open(`${origin}/app/page/Streamed?strict&nonce=abc`);
    await eventually(() => styleOf(tab, "aside", "color")).toBe("rgb(0, 0, 255)");
    await eventually(() => scriptsRun(tab)).toEqual(["first", "second"]);
    expect(await tab.locator("link").count()).toBe(3);
    expect(tab.problems).toEqual([]);
  });

  test("markup that imitates the loader's classes starts the app's own bundles, and nothing else", async () => {
    const tab = await open(`${origin}/app/page/Empty?strict&nonce=abc`);
    const requests: string[] = [];
    tab.on("request", (request) => requests.push(new URL(request.url()).pathname));
    const [real] = /tidos-x\w+/.exec(await get("view/Widget"))!;
    const imitations = ["tidos-x/forged.js", `${real}/forged.js`, "tidos-x00000000", "tidos-x constructor __proto__"];
    const attributes = 'src="/forged.js" href="/forged.js" data-src="/forged.js" nonce="forged"';
    const elements = imitations.map((name) => `<span class="${name}" ${attributes}>ran("forged")</span>`);
    await swapIn(tab, `<base href="/forged/">${elements.join("")}<script ${attributes} class="tidos-x"></script>`);
    await tab.$eval("#slot span", (span, name) => span.classList.add(name), real);
    await eventually(() => scriptsRun(tab)).toEqual(["first", "second"]);
    expect(requests.filter((path) => !/^\/app\/(assets|src)\/(first|second|ran)\b/.test(path))).toEqual([]);
  });

  if (mode === "dev") {
    test.each(["", "&nonce=abc"])("style edits apply with no reload, under a policy %s", async (query) => {
      const source = app.read("src/Card.tidos");
      const tab = await open(`${origin}/app/page/Home?strict${query}`);
      await tab.evaluate("window.isSameDocument = true");
      app.edit("src/Card.tidos", "#ff0000", "#0000ff");
      await eventually(() => styleOf(tab, "main > article", "color")).toBe("rgb(0, 0, 255)");
      await eventually(() => styleOf(tab, ".host article", "color")).toBe("rgb(0, 0, 255)");
      // The block leaves the sheet, and the article gains a loader class.
      app.edit("src/Card.tidos", "  h2 {", "  :root { --edited: on; }\n  h2 {");
      await eventually(() => styleOf(tab, "html", "--edited")).toBe("on");
      expect(await tab.locator("main > article").getAttribute("class")).toMatch(/tidos-x/);
      app.write({ "src/Card.tidos": source });
      await eventually(() => styleOf(tab, "html", "--edited")).toBe("");
      await eventually(() => styleOf(tab, "main > article", "color")).toBe("rgb(255, 0, 0)");
      expect(await tab.evaluate("window.isSameDocument")).toBe(true);
      expect(tab.problems).toEqual([]);
    });
  }
});

test("in middleware mode, an open page gets the files of components that are compiled later", async () => {
  const { url } = await app.serve("middleware.js");
  const tab = await open(`${url}/page/Empty`);
  const parts = await Promise.all(["Card", "Theme", "Widget"].map((name) => fetchText(`${url}/view/${name}`)));
  expect(parts.join("")).not.toMatch(/<(style|link|script)/);
  await swapIn(tab, parts.join(""));
  await eventually(() => styleOf(tab, "article", "color")).toBe("rgb(255, 0, 0)");
  await eventually(() => styleOf(tab, "html", "--theme")).toBe("on");
  await eventually(() => scriptsRun(tab)).toEqual(["first", "second"]);
});

describe("the build", () => {
  const asset = (pattern: RegExp) => app.list("dist/client/assets").filter((name) => pattern.test(name));
  const answers = async (folder: string, query: string) => {
    const paths = ["page/Home", "view/Home", "page/Elements", "view/Widget", "head/Theme", "view/Fonts"];
    app.write({
      "print.js": `import app from "./${folder}/server.js";
        for (const path of ${JSON.stringify(paths)})
          console.log(await (await app.fetch(new Request("http://localhost/" + path + "?${query}"))).text());`,
    });
    return (await app.run("print.js", "/cdn/")).stdout;
  };

  test("minifies and lowers the sheet, and keeps the fallback that the target needs", () => {
    const [sheet, ...others] = asset(/^styles-[\w-]{8}\.css$/).map((name) => app.read(`dist/client/assets/${name}`));
    expect(others).toEqual([]);
    expect(sheet).toMatch(/color:red.*height:10vh;height:10dvh/);
    expect(sheet).not.toContain("&");
    expect(sheet).toMatch(/url\("?\/app\/assets\/tile-[\w-]+\.svg#part"?\)/);
    expect(app.list("dist").filter((name) => name.endsWith(".css") && !name.startsWith("client/"))).toEqual([]);
  });

  test("has a loader of under 1.5 KiB gzipped, its table aside", () => {
    const loader = app.read(`dist/client/assets/${asset(/^loader-/)[0]}`);
    const table = /\(u=>\[.*\]\)\(u=>.*?\.href\)/;
    expect(loader).toMatch(table);
    expect(gzipSync(loader.replace(table, "{}")).length).toBeLessThan(1536);
  });

  test("takes URLs that the server computes, and then uses relative ones inside its files", async () => {
    await app.run("vite", "build", "--mode", "cdn");
    expect(await answers("dist-cdn", "")).toMatch(/href="\/cdn\/assets\/styles-.*src="\/cdn\/assets\/loader-/);
    const text = (stem: string) =>
      app.read(`dist-cdn/${app.list("dist-cdn").find((name) => name.startsWith(`client/assets/${stem}-`))}`);
    expect(text("styles")).toMatch(/url\("?\.\.\/assets\/tile-[\w-]+\.svg#part"?\)/);
    expect(text("loader")).toContain('"../assets/first-');
  });

  test('styles: "inline" gives the output of an inline build, which holds no code for links', async () => {
    await app.run("vite", "build", "--mode", "inline");
    const expected = await answers("dist-inline", "");
    expect(expected).toContain("<style>");
    expect(await answers("dist", "styles=inline")).toBe(expected);
    // That one component has a stylesheet link in its own markup.
    const scripts = app.list("dist-inline").filter((name) => name.endsWith(".js") && !name.includes("OwnFiles"));
    expect(scripts.filter((name) => /tidos-x|rel=.?"stylesheet/.test(app.read(`dist-inline/${name}`)))).toEqual([]);
  });
});

const plain = {
  "vite.config.js": 'import tidos from "tidos/vite"; export default { plugins: [tidos({ styles: "linked" })] };',
  "Note.tidos": "<p>Note</p><style>p { color: teal }</style>",
  "print.js": 'import { page } from "tidos"; import Note from "./Note.tidos"; console.log(String(page(Note)));',
  "note.test.js": `import { view } from "tidos"; import { expect, test } from "vitest"; import Note from "./Note.tidos";
    test("holds its style", () => expect(view(Note)).toMatch(/<style>p.*teal/));`,
};

test("an app with nothing to load has the loader too, and Vitest's results stay inline", async () => {
  const small = createApp(plain);
  await small.run("vite", "build", "--ssr", "print.js");
  expect((await small.run("dist/print.js")).stdout).toMatch(/<link rel="stylesheet" href="[^"]+"><script [^>]*loader-/);
  expect(small.list("dist/client")).toEqual(
    [/loader-\d+\.js/, /styles-.*\.css/, /update-\d+\.js/].map((name) => expect.stringMatching(name)),
  );
  expect((await small.run("vitest", "run")).output).toContain("1 passed");
});
