import { basename } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { backgroundWidth } from "./support/appearance.ts";
import { createApp, eventually, fetchText, styleOf, useBrowser } from "./support/index.ts";

const open = useBrowser();

const config = (vite: string, options = "") =>
  `import tidos from "tidos/vite";\nexport default { plugins: [tidos({ server: "server.js", ${options} })], ${vite} };`;

const sassFiles = {
  "_partial.scss": "\nb {\n  order: 1;\n}\n",
  "prose.css": "\n\n& { left: 2px }",
  "Home.tidos": `---
const secret = "hunter2";
---
<p class={scopedCss("./prose.css")}><b>{secret.length}</b></p>
<style lang="scss">
  @use "./partial";
  $gap: 3px;
  p {
    line-height: 10;
    height: 10;
    b { top: $gap }
  }
</style>
<style>
  p { right: 4px }
</style>`,
};

/** The file and line that the map gives for a text of the CSS, if the map holds that text there. */
function originOf(css: string, json: string, text: string) {
  const lines = css.slice(0, css.indexOf(text)).split("\n");
  const map = new TraceMap(json);
  const { source, line } = originalPositionFor(map, { line: lines.length, column: lines.at(-1)!.length });
  expect(map.sourcesContent![map.resolvedSources.indexOf(source!)]!.split("\n")[line! - 1]).toContain(text);
  expect(json).not.toContain("hunter2");
  return `${source}:${line}`;
}

const origins = {
  "order:": "_partial.scss:3",
  "left:": "prose.css:3",
  "top:": "Home.tidos:11",
  "right:": "Home.tidos:15",
};

function inlineMapOf(css: string) {
  return Buffer.from(/sourceMappingURL=data:[^,]*,(\S*)/.exec(css)![1]!, "base64").toString();
}

test("in dev each rule leads to its source, also after an edit, and a warning in Sass is at its line", async () => {
  const app = createApp("card").write(sassFiles);
  expect((await app.run("vite", "build")).output).toMatch(/Home\.tidos:10:13: .*\[invalid-css-value\]/);
  expect(app.read("dist/server.js")).not.toContain("sourceMappingURL");
  const tab = await open((await app.dev()).url);
  async function originInTab(text: string) {
    const css = (await tab.locator("style").allTextContents()).find((each) => each.includes(text))!;
    return originOf(css, inlineMapOf(css), text);
  }
  for (const [text, origin] of Object.entries(origins)) expect(await originInTab(text)).toBe(`/${origin}`);

  await tab.evaluate("window.untouched = true");
  app.edit("Home.tidos", "  p { right: 4px", "\n  p { right: 5px");
  await eventually(() => styleOf(tab, "p", "right")).toBe("5px");
  expect(await originInTab("right:")).toBe("/Home.tidos:16");
  expect(await tab.evaluate("window.untouched")).toBe(true);
});

test.each([
  [false, ""],
  [true, ", {}, { fragment: true }"],
])("with dev.sourcemap.css: %s, that decides if page(Home%s) has a map", async (css, options) => {
  const app = createApp("card").write({
    ...sassFiles,
    "vite.config.js": config(`dev: { sourcemap: { css: ${css} } }`),
  });
  app.edit("server.js", "page(Home)", `page(Home${options})`);
  const html = await fetchText((await app.dev()).url);
  expect([html.includes("right:4px"), html.includes("sourceMappingURL")]).toEqual([true, css]);
});

test("the linked stylesheet has a map in dev, and in a build as Vite's option asks", async () => {
  const configure = (vite: string) => app.write({ "vite.config.js": config(vite, 'styles: "linked"') });
  const app = createApp("card").write({ ...sassFiles, "tile.svg": "<svg/>" });
  app.edit("Home.tidos", "p { right", "p { background: url(./tile.svg); right");
  function expectOrigins(css: string, json: string) {
    for (const [text, origin] of Object.entries(origins)) expect(originOf(css, json, text)).toBe(`/${origin}`);
  }
  async function build(vite: string) {
    await configure(vite).run("vite", "build");
    const [css, map] = app.list("dist/client").filter((name) => name.includes(".css"));
    return { name: css!, css: app.read(`dist/client/${css}`), map: map && app.read(`dist/client/${map}`) };
  }

  const beside = await build("build: { sourcemap: true }");
  expect(beside.css).toContain(`sourceMappingURL=${basename(beside.name)}.map`);
  expectOrigins(beside.css, beside.map!);
  const inline = await build('build: { sourcemap: "inline" }');
  expectOrigins(inline.css, inlineMapOf(inline.css));
  const forServer = await build("environments: { ssr: { build: { sourcemap: true } } }");
  expect([forServer.map, forServer.css.includes("sourceMappingURL")]).toEqual([undefined, false]);

  const { url } = await app.dev();
  const css = await fetchText(url + /rel="stylesheet" href="(.*?)"/.exec(await fetchText(url))![1]);
  expectOrigins(css, inlineMapOf(css));
});

test("under a renderBuiltUrl that runs on the server, a stylesheet in a deeper folder finds its files", async () => {
  const vite = `experimental: { renderBuiltUrl: (name) => ({ runtime: \`"/" + \${JSON.stringify(name)}\` }) },
    build: { rollupOptions: { output: { assetFileNames: ({ names: [name] }) =>
      (name.endsWith(".css") ? "a/b/c/" : name.endsWith(".js") ? "js/" : "") + "[name]-[hash][extname]" } } }`;
  const app = createApp("card").write({
    "vite.config.js": config(vite, 'styles: "linked"'),
    "tile.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "Part.tidos": "<b>Part</b><style global>p { color: rgb(1, 0, 0) }</style>",
    "Home.tidos": "<p>Text</p><style>p { background: url(./tile.svg) }</style>",
    "server.js": `import { page } from "tidos";
      import Home from "./Home.tidos";
      import Part from "./Part.tidos";
      export default { fetch: ({ url }) => (url.endsWith("/part") ? page(Part, {}, { fragment: true }) : page(Home)) };`,
  });
  await app.run("vite", "build");
  const sheet = app.list("dist/client").find((name) => name.startsWith("a/b/c/styles"))!;
  expect(app.read(`dist/client/${sheet}`)).toMatch(/url\("?(\.\.\/){3}tile-/);
  const tab = await open((await app.preview()).url);
  expect(await backgroundWidth(tab, "p")).toBe(9);
  await tab.evaluate(async () => document.body.insertAdjacentHTML("beforeend", await (await fetch("/part")).text()));
  await eventually(() => styleOf(tab, "p", "color")).toBe("rgb(1, 0, 0)");
  expect(tab.problems).toEqual([]);
});

test("light-dark() in a linked file follows a component's color-scheme, in dev and in the build", async () => {
  const app = createApp("card").write({
    "home.css": "p { color: light-dark(rgb(1, 0, 0), rgb(2, 0, 0)) }",
    "Home.tidos": `<head><link rel="stylesheet" href="./home.css"></head><p>Text</p>
      <style>:root { color-scheme: light dark }</style>`,
  });
  await app.run("vite", "build");
  for (const { url } of [await app.dev(), await app.preview()]) {
    expect(await styleOf(await open(url, { colorScheme: "dark" }), "p", "color")).toBe("rgb(2, 0, 0)");
  }
});

const modern = {
  "tile (1).svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  "Home.tidos": `<p title="a"><b>Text</b></p>
    <style>p { user-select: none; b { background: url("./tile (1).svg") } } [title="</\\73tyle>"] { top: 0 }</style>`,
};

test.each([
  ['build: { cssTarget: "safari14" }', true],
  ['environments: { client: { build: { cssTarget: "es2020" } } }', true],
  ['build: { target: "es2020" }', false],
])("with %s, inline styles are lowered: %s", async (vite, isLowered) => {
  const app = createApp("card").write({ ...modern, "vite.config.js": config(vite) });
  await app.run("vite", "build");
  const { url } = await app.preview();
  const [css, ...others] = (await fetchText(url)).match(/<style>.*?<\/style>/gs)!;
  expect(others).toEqual([]);
  expect(css).toContain("top:0");
  expect(css!.includes("-webkit-user-select")).toBe(isLowered);
  expect(css!.includes("&")).toBe(!isLowered);
  expect((await fetch(new URL(/url\("(.*?)"\)/.exec(css!)![1]!, url))).status).toBe(200);
});

test("the client environment's cssMinify applies to each stylesheet", async () => {
  const app = createApp("card").write({
    "vite.config.js": config("environments: { client: { build: { cssMinify: false } } }", 'styles: "linked"'),
    "home.css": "b { top: 0 }",
    "Home.tidos": '<head><link rel="stylesheet" href="./home.css"></head><p>Text</p><style>p { top: 0 }</style>',
  });
  await app.run("vite", "build");
  const sheets = app.list("dist/client").filter((name) => name.endsWith(".css"));
  expect(sheets.map((name) => app.read(`dist/client/${name}`).includes("top: 0"))).toEqual([true, true]);
});
