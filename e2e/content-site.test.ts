// Builds and exports the site of the guide, from the guide's own files and with the packages that it names.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { serve } from "srvx";
import { staticMiddleware } from "srvx/static";
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { blocksOf, filesOf, read } from "../test/manual/pages.ts";
import { App, eventually, styleOf, useBrowser } from "./support/index.ts";

const blocks = blocksOf(read("docs/guides/content-sites.md"));
const open = useBrowser();
let app: App;

beforeAll(async () => {
  app = new App(filesOf(blocks));
  const sharp = createRequire(join(inject("installed"), "package.json"))("sharp");
  for (const [name, width] of Object.entries({ shop: 300, cover: 1000 })) {
    const image = sharp({ create: { width, height: 100, channels: 3, background: "teal" } });
    writeFileSync(join(app.root, `src/${name}.png`), await image.png().toBuffer());
  }
});
afterAll(() => app.close());

/** What a reader gets of each post, from the home page on. */
async function expectPosts(url: string, options = {}) {
  const tab = await open(url, options);
  const widths = () => tab.locator("img").evaluateAll((images) => images.map((image: any) => image.naturalWidth));
  expect(await tab.locator("li").allTextContents()).toEqual(["Reading Dune", "Hello"]);

  await tab.getByText("Reading Dune").click();
  expect(await tab.locator("aside").innerText()).toBe("3 copies of Dune are left. Ask at the counter.");
  await eventually(widths).toEqual([64, 400]);
  expect(await styleOf(tab, "aside", "border-left-color")).toBe("rgb(0, 128, 128)");
  expect(await styleOf(tab, "main img", "max-width")).toBe("100%");

  await tab.goto(`${url}/posts/hello/`);
  expect([await tab.title(), await tab.locator("main strong").innerText()]).toEqual(["Hello", "new & used"]);
  await eventually(widths).toEqual([64, 300]);
  expect(tab.problems).toEqual([]);
  return tab;
}

test("the tests install what the guide does", () => {
  const names = blocks[0]!.text.trim().split(" ").slice(2);
  const { dependencies } = JSON.parse(app.read("../package.json"));
  for (const [, name, major = ""] of names.map((each) => /^(@?[^@]+)(?:@(.*))?$/.exec(each)!)) {
    expect(dependencies[name!], name).toMatch(new RegExp(`^${major}`));
  }
});

test("the export, served as plain files, shows all its content, styles and images without JavaScript", async () => {
  expect((await app.run("vite", "build")).output).not.toMatch(/warn/i);
  await app.run("export.js");
  expect(
    app
      .list("dist/client")
      .map((name) => name.replace(/-[\w-]{8}\./, "."))
      .sort(),
  ).toEqual([
    "assets/cover.webp",
    "assets/shop.png",
    "assets/shop.webp",
    "feed.xml",
    "index.html",
    "posts/dune/index.html",
    "posts/hello/index.html",
    "sitemap.xml",
  ]);
  expect(app.read("dist/client/posts/dune/index.html")).not.toMatch(/<script|Checking/);

  const middleware = [staticMiddleware({ dir: join(app.root, "dist/client") })];
  const fetch = () => new Response("Not found", { status: 404 });
  const server = await serve({ middleware, fetch, port: 0, hostname: "127.0.0.1", silent: true }).ready();
  onTestFinished(() => server.close(true));
  const url = server.url!.replace(/\/$/, "");
  await expectPosts(url, { javaScriptEnabled: false });

  const tab = await open(url);
  const textsIn = (file: string, selector: string) =>
    tab.evaluate(
      ([xml, selector]) =>
        [...new DOMParser().parseFromString(xml!, "application/xml").querySelectorAll(`parsererror, ${selector}`)].map(
          ({ textContent }) => textContent,
        ),
      [app.read(`dist/client/${file}`), selector],
    );
  expect(await textsIn("feed.xml", "content")).toEqual([
    expect.stringMatching(/^<p><img src="\/assets\/cover-[^]*3 copies of Dune[^]*<\/aside>$/),
    expect.stringMatching(/^<p>We sell <strong>new &amp; used<\/strong>/),
  ]);
  expect(await textsIn("sitemap.xml", "loc")).toEqual(
    ["/", "/posts/dune/", "/posts/hello/"].map((path) => `https://example.com${path}`),
  );
});

test("the dev server shows the same, and each edit of a post", async () => {
  const { url } = await app.dev();
  const tab = await expectPosts(url);
  app.edit("src/posts/hello.md", "new & used", "rare");
  await eventually(() => tab.locator("main strong").innerText()).toBe("rare");
});

test("an image in markup is what an import of it gives, and a page that fails stops the export", async () => {
  app.write({
    "src/Home.tidos": `---
import small from "./cover.png?w=80&format=webp";
import plain from "./cover.png";
---
<img src="./cover.png?w=80&format=webp" srcset="./cover.png 2x" alt=""><img src={small} srcset={\`\${plain} 2x\`} alt="">`,
  });
  await app.run("vite", "build");
  await app.run("export.js");
  const [written, imported] = app.read("dist/client/index.html").match(/<img[^>]*>/g)!;
  expect([written, written]).toEqual([imported, expect.stringMatching(/\.webp" srcset="[^"]*\.png 2x"/)]);

  app.edit("dist/server.js", "Promise.resolve(3)", 'Promise.reject(new Error("No stock"))');
  const { code, output } = await app.attempt("export.js");
  expect([code, output]).toEqual([1, expect.stringMatching(/No stock[^]*status 500/)]);
});
