import { expect, test } from "vitest";
import { createApp } from "./support/index.ts";
import { expectRegisterJob, loaders } from "./support/register-job.ts";

test.each(Object.keys(loaders))("tidos/register runs a script and a test file, %s", (loader) =>
  expectRegisterJob(createApp("job"), loader),
);

const print = 'import { page } from "tidos";\nimport Card from "./Card.tidos";\nconsole.log(String(page(Card)));';
const attempt = (files, ...flags) =>
  createApp({ "main.js": print, ...files }).attempt(...loaders.alone, ...flags, "main.js");

test.each([
  ["broken markup", { "Card.tidos": "<p>\n</b></p>" }, /Card\.tidos:2:1: .* \[[a-z-]+\]\n {2}1 \| <p>\n> 2 \| <\/b>/],
  ["no messages", { "Card.tidos": '{i18n("hello")}' }, /Card\.tidos:1:[^]*found no translations\/<locale>/],
  [
    "an import without .tidos",
    { "Card.tidos": "", "main.js": 'import "./Card";' },
    /main\.js:1:9: .*"\.\/Card\.tidos"/,
  ],
  [
    "an extension in capitals",
    { "Card.TIDOS": "", "main.js": 'import "./Card.TIDOS";' },
    /Rename Card\.TIDOS to Card\.tidos/,
  ],
  [
    "a re-exported html",
    { "ui.js": 'export { html } from "tidos";', "main.js": 'import { html } from "./ui.js";\nhtml`<p></p>`;' },
    /not through a re-export[^]*main\.js:2:/,
  ],
])("%s stops the script, and is explained", async (_, files, expected) => {
  const { code, output } = await attempt(files);
  expect(output).toMatch(expected);
  expect(code).toBe(1);
});

test("URLs stay as written, with warnings that --no-warnings turns off", async () => {
  const files = { "Card.tidos": '---\nimport url from "./menu.ts?client";\n---\n<img src="./dot.png" alt={url}>' };
  const { stdout, output } = await attempt(files);
  expect(stdout).toContain('<img src="./dot.png" alt="./menu.ts">');
  expect(output).toMatch(/Card\.tidos:4:11: Node leaves "\.\/dot\.png" as written.*\[unbundled-url\]/);
  expect(output).toMatch(/Card\.tidos:2:18: Node leaves "\.\/menu\.ts"/);
  expect((await attempt(files, "--no-warnings")).output).toBe(stdout);
});

test("a browser script is not run when tsx resolves its import", async () => {
  const app = createApp({
    "menu.ts": "document.title;",
    "main.ts": 'import url from "./menu.ts?client";\nconsole.log(url);',
  });
  expect((await app.run(...loaders["before tsx"], "main.ts")).stdout).toBe("./menu.ts\n");
});

test.each(Object.keys(loaders))("an imported image is its path, with a warning, %s", async (loader) => {
  const app = createApp({
    "main.js": print,
    "logo.png": "PNG",
    "site.css": "",
    "note.md": "# A & B",
    "parts/Inner.tidos": '---\nimport logo from "../logo.png";\n---\n<img src={logo} alt="">',
    "Card.tidos": `---
import logo from "./logo.png";
import sheet from "./site.css?url";
import note from "./note.md?raw";
import Inner from "./parts/Inner.tidos";
---
<img src={logo} alt={note}><a href={sheet}>Sheet</a><Inner />`,
  });
  const { stdout, output } = await app.run(...loaders[loader], "main.js");
  expect(stdout).toContain('<img src="./logo.png" alt="# A &amp; B"><a href="./site.css">Sheet</a>');
  expect(stdout).toContain('<img src="../logo.png" alt="">');
  expect(output).toMatch(/Card\.tidos:2:19: Node leaves "\.\/logo\.png" as written.*\[unbundled-url\]/);
  expect(output.match(/\[unbundled-url\]/g)).toHaveLength(3);
});

test("a loader of the app's own keeps the images that it loads", async () => {
  const app = createApp({
    "logo.png": "PNG",
    "main.js": 'import logo from "./logo.png";\nconsole.log(logo);',
    "images.js": 'import { register } from "node:module";\nregister("./hooks.js", import.meta.url);',
    "hooks.js": `export const load = (url, context, next) =>
      url.endsWith(".png") ? { format: "module", source: "export default 'own'", shortCircuit: true } : next(url, context);`,
  });
  expect((await app.run("--import", "./images.js", ...loaders.alone, "main.js")).output).toBe("own\n");
});

test("the options that the bundler's config writes out apply, and the config is not run", async () => {
  const { output } = await attempt({
    "Card.tidos": '<p>{i18n("hello")}</p><style>p { top: 0 }</style>',
    "locales/de/main.ftl": "hello = Hallo",
    "vite.config.ts": `import missing from "not-installed";
      import components from "tidos/vite";
      const i18n = missing();
      export default { plugins: [components({ server: missing, cssLayer: "ui",
        i18n: { dir: "locales", defaultLocale: "de", isolate: i18n.isolate } })] };`,
  });
  expect(output).toMatch(/<html lang="de">.*@layer ui.*>Hallo</);
  expect(output.match(/vite\.config\.ts:\d+:\d+: .*not written as a literal/g)).toEqual([
    expect.stringContaining(":5:"),
  ]);
});
