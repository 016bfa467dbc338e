import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createApp, eventually, fetchText, useBrowser } from "./support/index.ts";

const open = useBrowser();

function library(name, { folder = `node_modules/${name}`, version = "1.0.0", ...fields } = {}) {
  const manifest = { name, version, type: "module", main: "index.js", peerDependencies: { tidos: "*" }, ...fields };
  return {
    [`${folder}/package.json`]: JSON.stringify(manifest),
    [`${folder}/index.js`]: `import { html } from "tidos";
      export { default as Card } from "./src/Card.tidos";
      export const Tag = ({ text }) => html\`<mark>\${text}</mark>\`;`,
    [`${folder}/src/Card.tidos`]: `<p>${name}</p><script type="module" src="./card.js"></script><style>p { color: teal }</style>
      <script type="module" lang="ts">export default (card: HTMLElement) => (card.title += "Mounted");</script>`,
    [`${folder}/src/card.js`]: `document.documentElement.setAttribute("data-ran-${name.replace(/\W/g, "")}", "yes");`,
  };
}

function project(dependencies, home) {
  return {
    "package.json": JSON.stringify({ name: "app", type: "module", dependencies: { tidos: "*", ...dependencies } }),
    "vite.config.js": 'import tidos from "tidos/vite"; export default { plugins: [tidos({ server: "server.js" })] };',
    "server.js":
      'import { page } from "tidos"; import Home from "./Home.tidos"; export default { fetch: () => page(Home) };',
    "Home.tidos": home,
  };
}

const home = `---
import { Card, Tag } from "first";
import Second from "@acme/second/src/Card.tidos";
---
<Card /><Second /><Tag text="<new>" />`;
const twoLibraries = {
  ...project({ first: "1", "@acme/second": "1" }, home),
  ...library("first"),
  ...library("@acme/second"),
};
const classesIn = (document) => [...document.matchAll(/<p class="(.*?)"/g)].map(([, name]) => name);

async function render(app) {
  await app.run("vite", "build");
  return fetchText((await app.preview()).url);
}

test("installed components work with no configuration, through a JavaScript index or by path", async () => {
  const app = createApp(twoLibraries);
  const { url } = await app.dev();
  const [dev, built] = [await fetchText(url), await render(app)];
  for (const document of [dev, built]) expect(document).toContain("<mark>&lt;new&gt;</mark>");
  expect(new Set(classesIn(built)).size).toBe(2);
  expect(classesIn(dev)).toEqual(classesIn(built));
  expect(app.read("dist/server.js")).not.toMatch(/^import /m);
  for (const tab of [await open(url), await open((await app.preview()).url)]) {
    await eventually(() => tab.getAttribute("html", "data-ran-first")).toBe("yes");
    await eventually(() => tab.locator('p[title="Mounted"]').count()).toBe(2);
  }
});

test("a dependency's class changes with its version, and the app's own does not", async () => {
  const app = createApp(twoLibraries).edit("Home.tidos", "<Card />", "<style>p { top: 0 }</style><p>Own</p><Card />");
  const [own, first, second] = classesIn(await render(app));
  app.edit("package.json", '"name"', '"version":"2.0.0","name"').write(library("first", { version: "1.0.1" }));
  const after = classesIn(await render(app));
  expect([after[0], after[2]]).toEqual([own, second]);
  expect(after[1]).not.toBe(first);
});

test("a library's own libraries work, and so do two copies of one", async () => {
  const app = createApp({
    ...project(
      { outer: "1", inner: "1" },
      '---\nimport { Card } from "inner";\nimport { Nested } from "outer";\n---\n<Card /><Nested />',
    ),
    ...library("inner"),
    ...library("outer", { dependencies: { inner: "1" } }),
    ...library("inner", { folder: "node_modules/outer/node_modules/inner" }),
    "node_modules/outer/index.js": 'export { Card as Nested } from "inner";',
  });
  for (const document of [await fetchText((await app.dev()).url), await render(app)]) {
    expect(document.match(/>inner</g)).toHaveLength(2);
    expect(document.match(/teal/g)).toHaveLength(1);
  }
});

test("a linked package outside the root is edited live", async () => {
  const linked = createApp(library("linked", { folder: "." }));
  const app = createApp(project({ linked: "*" }, '---\nimport { Card } from "linked";\n---\n<Card />'));
  mkdirSync(join(app.root, "node_modules"));
  symlinkSync(linked.root, join(app.root, "node_modules/linked"), "junction");
  const tab = await open((await app.dev()).url);
  await eventually(() => tab.getAttribute("html", "data-ran-linked")).toBe("yes");
  linked.edit("src/Card.tidos", "<p>linked", "<p>edited");
  await eventually(() => tab.innerText("p")).toBe("edited");
});

test("in dev, the files that a linked package names are served, and no others", async () => {
  const linked = createApp({
    ...library("linked", { folder: "." }),
    "src/Card.tidos": '<img src="./a.svg" alt=""><style>img { background: url("./b b.svg") }</style>',
    "src/a.svg": "<svg/>",
    "src/b b.svg": "<svg/>",
    "src/private.svg": "<svg/>",
  });
  const app = createApp(project({ linked: "*" }, '---\nimport { Card } from "linked";\n---\n<Card />'));
  mkdirSync(join(app.root, "node_modules"));
  symlinkSync(linked.root, join(app.root, "node_modules/linked"), "junction");
  const { url } = await app.dev();
  const [background, image] = (await fetchText(url)).match(/\/@fs\/[^")]+/g);
  const paths = [background, image, image.replace("a.svg", "private.svg")];
  expect(await Promise.all(paths.map(async (path) => (await fetch(url + path)).status))).toEqual([200, 200, 403]);
});

test("a tsconfig's paths apply in components, though it includes only a folder", async () => {
  const app = createApp({
    ...project({}, '---\nimport Card from "@/Card.tidos";\n---\n<Card />'),
    "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./parts/*"] } }, include: ["."] }),
    "parts/Card.tidos": "<p>Found</p>",
  }).edit("vite.config.js", "plugins", "resolve: { tsconfigPaths: true }, plugins");
  for (const document of [await fetchText((await app.dev()).url), await render(app)])
    expect(document).toContain("Found");
});

test("Vitest needs no configuration: real CSS, installed components, and nothing of dev", async () => {
  const app = createApp("card").write({
    ...twoLibraries,
    "Own.tidos":
      '<p class={scopedCss("./home.css")}>Own</p><img src="./dot.svg" alt=""><style lang="scss">$c: plum; p { color: $c }</style>',
    "dot.svg": "<svg/>",
    "card.test.js": `import { page, view } from "tidos";
      import { expect, test } from "vitest";
      import Card from "./Card.tidos";
      import Home from "./Home.tidos";
      import Own from "./Own.tidos";
      test("renders", () => {
        expect(view(Card, { title: "Hi" })).toMatch(/<style>h2.*teal/);
        expect(page(Card, { title: "Hi" }).toString()).not.toContain("<script");
        expect(view(Home)).toContain("<mark>");
        for (const part of ["plum", "7px", 'src="/dot.svg"']) expect(view(Own)).toContain(part);
      });`,
  });
  expect((await app.run("vitest", "run")).output).toMatch(/Tests +1 passed/);
});
