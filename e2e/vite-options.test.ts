import { expect, test } from "vitest";
import { createApp } from "./support/index.ts";
import {
  builtPage,
  expectEntriesAndManifest,
  expectRuntimeUrls,
  expectWatchToRecover,
} from "./support/vite-options.ts";

test("the bundler's other entries are built beside the server, and the manifest names source files", () =>
  expectEntriesAndManifest(createApp("deployed")));

test("an entry that has the server's name gets a warning", async () => {
  const input = 'build: { rollupOptions: { input: { server: "src/lazy.ts" } } }';
  const app = createApp("card").edit("vite.config.js", "plugins", `${input}, plugins`);
  expect((await app.run("vite", "build")).output).toContain("src/lazy.ts is not built");
  expect(app.read("dist/server.js")).toContain("teal");
});

test("{ runtime } from renderBuiltUrl applies to scripts as to other files", () =>
  expectRuntimeUrls(createApp("deployed")));

test("vite build --watch recovers from a browser script that was broken at its start", () =>
  expectWatchToRecover(createApp("deployed")));

test("a preload names the file that the page goes on to load, whichever component loads it", async () => {
  const app = createApp("deployed").write({
    "src/classic.js": "with (document) title = 'Classic';",
    "src/module.js": "// A comment that a bundle lacks\ndocument.title = 'Module';",
    "src/Scripts.tidos": `<script type="module" src="./menu.ts"></script>
      <script type="module" src="./module.js"></script><script src="./classic.js"></script>`,
    "src/Home.tidos": `---
import Scripts from "./Scripts.tidos";
---
<head>
  <link rel="modulepreload" href="./menu.ts">
  <link rel="preload" as="script" href="./module.js" crossorigin>
  <link rel="preload" as="script" href="./classic.js">
</head>
<Scripts />`,
  });
  await app.run("vite", "build");
  const html = await builtPage(app);
  const urlsIn = (attribute) => [...html.matchAll(new RegExp(` ${attribute}="(.+?)"`, "g"))].map(([, url]) => url);
  expect(urlsIn("href")).toHaveLength(3);
  expect(urlsIn("href").sort()).toEqual(urlsIn("src").sort());
  const published = app.list("dist/client").map((name) => app.read(`dist/client/${name}`));
  expect(published).toContain(app.read("src/classic.js"));
  expect(published.join()).not.toContain("A comment");
});

test("another plugin does not take a script's URL for its own kind of file", async () => {
  const plugin = `{
    name: "words",
    enforce: "pre",
    transform: (text, id) => (/\\.words(\\?|$)/.test(id) ? \`document.title = \${JSON.stringify(text)};\` : null),
  }`;
  const app = createApp("deployed")
    .edit("vite.config.js", "plugins: [", `plugins: [${plugin}, `)
    .write({ "src/title.words": "Compiled", "src/Home.tidos": '<script type="module" src="./title.words"></script>' });
  await app.run("vite", "build");
  const [, url] = / src="(.+?)"/.exec(await builtPage(app));
  expect(app.read(`dist/client${url}`)).toMatch(/document\.title=.Compiled/);
});
