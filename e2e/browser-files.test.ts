import { expect, test } from "vitest";
import { appearanceOf, backgroundWidth } from "./support/appearance.ts";
import { createApp, eventually, styleOf, useBrowser } from "./support/index.ts";

const open = useBrowser();

async function openBoth(app) {
  await app.run("vite", "build", "--ssr");
  const servers = [await app.dev(), await app.preview()];
  return Promise.all(servers.map(({ url }) => open(`${url}/shop/a/b`)));
}

test("relative assets and stylesheets load under a base, and are hashed in the build", async () => {
  const app = createApp("assets");
  const [dev, built] = await openBoth(app);
  for (const tab of [dev, built]) {
    const widths = await tab.evaluate(() => [...document.images].map((image) => [image.id, image.naturalWidth]));
    expect(Object.fromEntries(widths)).toEqual({ src: 2, srcset: 20, fragment: 2, imported: 20, public: 7 });
    expect(await styleOf(tab, "h1", "color")).toBe("rgb(1, 0, 0)");
    expect(await backgroundWidth(tab, "h1")).toBe(5);
    expect(await tab.getAttribute("#fragment", "src")).toMatch(/\.svg\?v=1#top$/);
    expect(await tab.getAttribute("a", "href")).toBe("./next");
    expect(tab.problems).toEqual([]);
  }
  expect(await built.getAttribute("video", "poster")).toMatch(/^\/shop\/assets\/large-[\w-]{8}\.svg$/);
  expect(await appearanceOf(built)).toEqual(await appearanceOf(dev));
  expect(app.list("dist").map((name) => name.replace(/-[\w-]{8}\./, "."))).toEqual([
    ...["large.svg", "site.css", "small.svg", "tile.svg"].map((name) => `client/assets/${name}`),
    "client/public.svg",
    "server.js",
    "server.js.map",
  ]);
});

test("scripts are bundled with shared chunks and their CSS, and a Lit element works through nativeElement", async () => {
  const app = createApp("scripts");
  const [dev, built] = await openBoth(app);
  for (const tab of [dev, built]) {
    await eventually(() => tab.locator("nav").allInnerTexts()).toEqual(["Open", "Open"]);
    await eventually(() => tab.title()).toBe("SHARED 2");
    await eventually(() => tab.innerText("#clock")).toBe("12:00");
    await eventually(() => tab.locator("greet-user p").allInnerTexts()).toEqual(["Hello, Ada!", "Hello, Bo."]);
    await eventually(() => styleOf(tab, "nav >> nth=0", "color")).toBe("rgb(1, 0, 0)");
    await eventually(() => styleOf(tab, "#clock", "color")).toBe("rgb(2, 0, 0)");
    await eventually(() => styleOf(tab, "body", "margin-top")).toBe("3px");
    expect(await tab.innerText("greet-user b")).toBe("Welcome");
  }
  expect(built.problems).toEqual([]);
  expect(await built.locator("head script[src^='/shop/assets/']").count()).toBe(2);
  const scripts = app.list("dist/client").filter((name) => name.endsWith(".js"));
  expect(scripts.filter((name) => app.read(`dist/client/${name}`).includes("SHARED"))).toHaveLength(1);

  app.edit("src/menu/index.ts", '"Open"', '"Ajar"');
  await eventually(() => dev.locator("nav").allInnerTexts()).toEqual(["Ajar", "Ajar"]);
});

test("no server code, nor a source map of it, is in the client folder or served by vite preview", async () => {
  const app = createApp("scripts");
  await app.run("vite", "build");
  expect(app.read("dist/server.js")).toMatch(/SERVER_SECRET_2[^]*SERVER_SECRET_1/);
  expect(app.read("dist/server.js.map")).toContain("SERVER_SECRET_2");
  const files = app.list("dist/client");
  expect(files.some((name) => name.endsWith(".js.map"))).toBe(true);
  for (const name of files)
    expect(app.read(`dist/client/${name}`), name).not.toMatch(/SERVER_SECRET|\.tidos|server\.ts/);

  const { url } = await app.preview();
  for (const path of ["server.js", "server.js.map", "client/..%2Fserver.js"]) {
    expect(await (await fetch(`${url}/shop/${path}`)).text()).not.toContain("SERVER_SECRET");
  }
});

test("without the server option, vite preview serves only the client folder", async () => {
  const app = createApp("assets").edit("vite.config.js", '{ server: "src/server.ts" }', "");
  await app.run("vite", "build", "--ssr", "src/server.ts");
  const { url } = await app.preview();
  expect((await fetch(`${url}/shop/public.svg`)).status).toBe(200);
  expect((await fetch(`${url}/shop/server.js`)).status).toBe(404);
});

test("a browser script that imports a component fails the build", async () => {
  const app = createApp("scripts").edit(
    "src/counter.ts",
    "let ",
    'import Home from "./Home.tidos";\nconsole.log(Home);\nlet ',
  );
  const { code, output } = await app.attempt("vite", "build");
  expect(code).toBe(1);
  expect(output).toContain("Home.tidos renders on the server, and browser code cannot import it");
});

test("?client takes an alias, and a package's file for the browser, in a folder with an awkward name", async () => {
  const setTitle = (text) => `document.title += "${text}";`;
  const app = createApp("scripts")
    .edit("vite.config.js", "build:", 'resolve: { alias: { "~": `${import.meta.dirname}/src/é (1)` } }, build:')
    .write({
      "node_modules/widget/package.json":
        '{ "name": "widget", "exports": { "browser": "./b.js", "default": "./s.js" } }',
      "node_modules/widget/b.js": setTitle("browser "),
      "node_modules/widget/s.js": setTitle("server "),
      "src/é (1)/my script.ts": setTitle("alias"),
      "src/é (1)/a dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>',
      "src/Home.tidos": `---
import aliased from "~/my script.ts?client";
import widget from "widget?client";
---
<script type="module" src={widget}></script><script type="module" src={aliased}></script>
<img src="./é (1)/a%20dot.svg" alt="">`,
    });
  for (const tab of await openBoth(app)) {
    await eventually(() => tab.title()).toMatch(/^browser ?alias$/);
    expect(await tab.locator("img").evaluate((image) => image.naturalWidth)).toBe(3);
  }
});

test("vite build --watch follows components, partials and browser scripts", async () => {
  const app = createApp("scripts")
    .write({ "src/_colors.scss": "$brand: teal;" })
    .edit(
      "src/Home.tidos",
      "<Menu />",
      '<style lang="scss">@use "./colors"; b { color: colors.$brand }</style><Menu />',
    );
  await app.start(/built in/, "vite", "build", "--watch");
  const built = () =>
    eventually(() =>
      app
        .list("dist")
        .map((name) => app.read(`dist/${name}`))
        .join(),
    );
  app.edit("src/_colors.scss", "teal", "plum");
  await built().toContain("{color:plum}");
  app.edit("src/counter.ts", "SHARED", "COMMON");
  await built().toContain("COMMON");
  app.edit("src/Home.tidos", "<Menu />", '<Menu /><script type="module" lang="ts">alert("FIRST")</script>');
  await built().toMatch(/alert\(.FIRST/);
  app.edit("src/Home.tidos", "FIRST", "SECOND");
  await built().toMatch(/alert\(.SECOND/);
});

test("the client folder can stand apart from the server's, and is emptied", async () => {
  const app = createApp("scripts")
    .edit("vite.config.js", "server:", 'clientDir: "out/public", server:')
    .write({ "out/public/stale.js": "" });
  await app.run("vite", "build", "--outDir", "out/server");
  expect(app.list("out/server")).toEqual(["server.js", "server.js.map"]);
  expect(app.list("out/public")).not.toContain("stale.js");
  const { url } = await app.serve("vite", "preview", "--outDir", "out/server", "--host", "127.0.0.1", "--port", "0");
  const tab = await open(`${url}/shop/`);
  await eventually(() => tab.title()).toBe("SHARED 2");
});

test.each(["dist", ".", "src", "public"])("the client folder may not be %s", async (folder) => {
  const app = createApp("assets").edit("vite.config.js", "server:", `clientDir: "${folder}", server:`);
  const before = [app.list("src"), app.list("public")];
  const { code, output } = await app.attempt("vite", "build");
  expect(code).toBe(1);
  expect(output).toContain('set the option "clientDir" to a folder of its own');
  expect([app.list("src"), app.list("public")]).toEqual(before);
});

test("Vite's JavaScript API builds the scripts too, with plugins given inline", async () => {
  const app = createApp("scripts").write({
    "build.js": `import tidos from "tidos/vite";
      import { build } from "vite";
      await build({ configFile: false, plugins: [tidos()], build: { ssr: "src/server.ts" } });
      const { default: server } = await import("./dist/server.js");
      console.log(String(server.fetch(new Request("http://localhost/"))));`,
  });
  const sources = [...(await app.run("build.js")).stdout.matchAll(/<script type="module" src="\/(.*?)"/g)];
  expect(sources).toHaveLength(3);
  expect(app.list("dist/client")).toEqual(expect.arrayContaining(sources.map(([, name]) => name)));
});
