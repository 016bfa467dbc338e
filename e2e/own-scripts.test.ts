import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { App, createApp, eventually, fetchText, styleOf, useBrowser } from "./support/index.ts";
import { install } from "./support/install.ts";
import { expectCardPage } from "./support/main-job.ts";
import { expectLog, expectThrownError, testMounting, withStyles } from "./support/mounting.ts";

const ownScript = '<script type="module" lang="ts">export default (title: Element) => title.remove();</script>';
const open = useBrowser();

// `hosts/own-scripts.test.ts` has the other two pairs.
testMounting(open, "build", "linked");
testMounting(open, "dev", "inline");

describe("a build", () => {
  let app: App;
  let url: string;
  beforeAll(async () => {
    app = withStyles(new App("mounting"), "inline");
    await app.run("vite", "build");
    ({ url } = await app.preview());
  });
  afterAll(() => app?.close());
  const scripts = () => app.list("dist/client/assets").map((name) => app.read(`dist/client/assets/${name}`));

  test("gives the browser nothing of the frontmatter, its imports or the markup, also in source maps", () => {
    expect(app.read("dist/server.js.map")).toMatch(/SERVER_MODULE[^]*SERVER_FRONTMATTER/);
    expect(scripts().join()).toMatch(/"sourcesContent":.*item: HTMLLIElement/);
    expect(scripts().join()).not.toMatch(/SERVER_|secret|props\.|<li|rgb\(/);
    expect(app.read("dist/server.js")).not.toContain("logStay");
  });

  test("has one mounter for all its scripts", () => {
    expect(scripts().filter((code) => code.includes("MutationObserver") && !code.startsWith("{"))).toHaveLength(1);
  });

  test("maps a thrown error to its line, and goes on to the other elements", () => expectThrownError(open, url));

  test("never mounts markup that DOMPurify or sanitize-html has cleaned", async () => {
    const folder = await install(join(inject("scratch"), "sanitizers"), { dompurify: "3", "sanitize-html": "2" });
    const require = createRequire(join(folder, "index.js"));
    const tab = await open(`${url}/pages/fetch/a`);
    await expectLog(tab, "+a");
    await tab.addScriptTag({ path: join(folder, "node_modules/dompurify/dist/purify.js") });
    const copy = await fetchText(`${url}/parts/fetch/copy`);
    const cleaned = [require("sanitize-html")(copy), await tab.evaluate((text) => DOMPurify.sanitize(text), copy)];
    // The last one shows that the same markup is mounted if it is not cleaned.
    const items = [...cleaned, await fetchText(`${url}/parts/fetch/last`)];
    await tab.evaluate((markup) => (other.innerHTML = markup), items.join(""));
    await expectLog(tab, "+last");
    expect(await tab.locator("#other li").count()).toBe(3);
  });

  test("mounts in a shadow root that a script attaches later", async () => {
    const tab = await open(`${url}/pages/fetch/a`);
    await expectLog(tab, "+a");
    await tab.evaluate(`void document.querySelector("main").attachShadow({ mode: "open" })`);
    await tab.evaluate(`(async () => {
      document.querySelector("main").shadowRoot.innerHTML = await (await fetch("/parts/fetch/inner")).text();
    })()`);
    await expectLog(tab, "+inner");
    await tab.evaluate(`document.querySelector("main").shadowRoot.replaceChildren()`);
    await expectLog(tab, "-inner");
  });

  test("an element that returns after it has left is mounted again, once, also with a second mounter", async () => {
    const tab = await open(`${url}/pages/fetch/a`);
    await expectLog(tab, "+a");
    await tab.evaluate(`(window.left = a).remove()`);
    await expectLog(tab, "-a");
    // As after a deployment: the same code, at other URLs.
    await tab.route("**/next/*", (route) =>
      route.continue({ url: route.request().url().replace("/next/", "/assets/") }),
    );
    await tab.evaluate(
      `import(document.querySelector("script[src]").src.replace("/assets/", "/next/")).then(() => {})`,
    );
    await tab.evaluate("list.append(left)");
    await expectLog(tab, "+a");
  });
});

test("in dev, an edit to the script reloads the page, one to the style does not, and errors have their lines", async () => {
  const app = createApp("mounting");
  const { url, output } = await app.dev();
  await expectThrownError(open, url);
  const tab = await open(`${url}/pages/fetch/a`);
  await expectLog(tab, "+a");
  app.edit("src/Item.tidos", "0, 128, 0", "0, 0, 128");
  await eventually(() => styleOf(tab, "#a i", "color")).toBe("rgb(0, 0, 128)");
  await expectLog(tab, "");

  const overlay = () => eventually(() => tab.locator("vite-error-overlay .window").innerText());
  app.edit("src/Item.tidos", "logStay(item, signal);", "logStay(item, signal) = ;");
  await overlay().toMatch(/Invalid TypeScript[^]*Item\.tidos:14:/);
  app.edit("src/Item.tidos", " = ;", '; document.title = "Edited";');
  await eventually(() => tab.title().catch(String)).toBe("Edited");
  app.edit("src/Item.tidos", "./log.ts", "./none.ts");
  await eventually(output).toMatch(/no script "\.\/none\.ts"[^]*Item\.tidos:10:/);
});

test.each([
  ["a syntax error", "item, signal);", "item, signal", /Item\.tidos:15:\d+[^]*invalid-typescript/],
  ["a missing package", "./log.ts", "not-installed", /Item\.tidos:10:28[^]*missing-script/],
  ["an import of a component", "./log.ts", "./Late.tidos", /Late\.tidos renders on the server/],
])("%s fails the build", async (_, from, to, expected) => {
  const { code, output } = await createApp("mounting").edit("src/Item.tidos", from, to).attempt("vite", "build");
  expect(output).toMatch(expected);
  expect(code).toBe(1);
});

test("a script imports packages, aliases and CSS from where its component lies, under a base", async () => {
  const manifest = (name, more = {}) =>
    JSON.stringify({ name, version: "1.0.0", type: "module", sideEffects: false, ...more });
  const script = (code) => `<p></p><script type="module" lang="ts">${code}</script>`;
  const app = createApp("deployed").write({
    "vite.config.js": `import tidos from "tidos/vite";
      const resolve = { alias: { "~": import.meta.dirname + "/src" } };
      export default { base: "/shop/", resolve, plugins: [tidos({ server: "src/server.ts" })] };`,
    "package.json": manifest("app", { dependencies: { tidos: "*", ui: "1", old: "1" } }),
    "node_modules/old/package.json": manifest("old", { type: "commonjs" }),
    "node_modules/old/index.js": 'exports.word = "CommonJS";',
    "node_modules/old/wide.css": "p { width: 7px }",
    "node_modules/ui/package.json": manifest("ui", { peerDependencies: { tidos: "*" } }),
    "node_modules/ui/node_modules/inner/package.json": manifest("inner"),
    "node_modules/ui/node_modules/inner/index.js": 'export const word = "Nested";',
    "node_modules/ui/Card.tidos": script('import { word } from "inner"; document.querySelector("p")!.append(word);'),
    "src/é (1)/My card.tidos": script(`import { word } from "old";
      import { title } from "~/lazy.ts";
      import "old/wide.css";
      enum Joint { space = " " }
      export default (text: Element) => text.append(word, Joint.space, title);`),
    "src/Home.tidos":
      '---\nimport Card from "ui/Card.tidos";\nimport Own from "./é (1)/My card.tidos";\n---\n<Card /><Own />',
  });
  expect((await app.run("vite", "build")).output).not.toMatch(/\[[a-z]+-[a-z-]+\]/);
  for (const { url } of [await app.preview(), await app.dev()]) {
    const tab = await open(`${url}/shop/`);
    // The dev server reloads the page once it has prepared the packages.
    await eventually(() => tab.locator("p").allTextContents().catch(String)).toEqual(["Nested", "CommonJS Started"]);
    await eventually(() => styleOf(tab, "p >> nth=0", "width").catch(String)).toBe("7px");
  }
});

test("the script is taken from the text that the server compiled, and built with the config for the browser", async () => {
  const app = createApp("mounting").write({
    "vite.config.js": `import tidos from "tidos/vite";
      const rewrite = { name: "rewrite", enforce: "pre",
        transform: (text, id) => (id.endsWith(".tidos") ? text.replace('"A broken item"', "SIDE") : null) };
      export default ({ isSsrBuild }) => ({
        plugins: [rewrite, tidos()],
        define: { SIDE: JSON.stringify(isSsrBuild ? "for the server" : "for the browser") },
      });`,
  });
  await app.run("vite", "build", "--ssr", "src/server.ts");
  const entry = app.list("dist/client").find((name) => name.startsWith("assets/Item-"));
  expect(app.read(`dist/client/${entry}`)).toContain("for the browser");
});

test("Rollup and Node leave the script out with a warning, and Vitest in silence", async () => {
  const app = createApp("card")
    .edit("Card.tidos", "</h2>", `</h2>${ownScript}`)
    .write({
      "card.test.js": `import { view } from "tidos";
      import { expect, test } from "vitest";
      import Card from "./Card.tidos";
      test("renders", () => expect(view(Card, { title: "Hi" })).toMatch(/<h2 class="[^"]+">Hi<\\/h2><\\/article><style>[^<]*<\\/style>$/));`,
    });
  const built = await app.run("rollup", "--config");
  expect(built.output).toMatch(/Rollup leaves this script out[^]*Card\.tidos:5:/);
  const run = await app.run("--import", "tidos/register", "print.js");
  expect(run.output).toMatch(/Card\.tidos:5:\d+: Node leaves this script out/);
  for (const { stdout } of [await app.run("rolled/print.js"), run]) expectCardPage(stdout);
  const { output } = await app.run("vitest", "run");
  expect(output).toMatch(/Tests +1 passed/);
  expect(output).not.toContain("unbundled-script");
});
