import { describe, expect, test } from "vitest";
import { createApp } from "./support/index.ts";
import { expectCardPage } from "./support/main-job.ts";

const commands = { Vite: ["vite", "build", "--ssr", "print.js", "--sourcemap"], Rollup: ["rollup", "--config"] };
const outputs = { Vite: "dist/print.js", Rollup: "rolled/print.js" };
const onLine20 = (text) => `<p>Text</p>${"\n".repeat(19)}${text}`;

async function failure(app, host) {
  const { code, output } = await app.attempt(...commands[host]);
  expect(code, output).toBe(1);
  return output;
}

describe.each(["Vite", "Rollup"])("under %s", (host) => {
  test.each([
    ["broken markup", "Card.tidos", "<p>\n\n</b></p>", /Card\.tidos:3:1/],
    ["bad CSS", "Card.tidos", onLine20("<style>\n  p..x { color: red }\n</style>"), /Card\.tidos:21:/],
    [
      "bad CSS beside a url()",
      "Card.tidos",
      onLine20("<style>\n  p..x { top: 0 }\n  p { background: url(./note.js) }\n</style>"),
      /Card\.tidos:21:/,
    ],
    ["bad CSS in a scopedCss() file", "home.css", "& { top: 0 }\n\np..x { top: 0 }", /home\.css:3:/],
    [
      "a missing scopedCss() file",
      "Card.tidos",
      onLine20('<p class={scopedCss("./gone.css")}></p>'),
      /Card\.tidos:20:/,
    ],
    [
      "a broken template",
      "note.js",
      'import { html } from "tidos";\nexport const note = () => html`\n<p></b></p>`;',
      /note\.js:3:4/,
    ],
    [
      "a wrong import",
      "Card.tidos",
      '---\ninterface Props {\n  title: string;\n}\nimport Gone from "./Gone.tidos";\n---\n<Gone />',
      /Card\.tidos:5:19/,
    ],
    [
      "an import without .tidos",
      "note.js",
      'import "./Card.tidos";\nimport Card from "./Card";\nexport const note = Card;',
      /note\.js:2:19[^]*extension: "\.\/Card\.tidos"|extension: "\.\/Card\.tidos"[^]*note\.js:2:19/,
    ],
    [
      "an extension in capitals",
      "note.js",
      'import "./Note.TIDOS";',
      /Rename Note\.TIDOS to Note\.tidos.*\[extension-case\]/,
    ],
    ["bytes that are no text", "Card.tidos", Buffer.from("<p>caf\xe9</p>", "latin1"), /UTF-8/],
  ])("%s fails the build at its place", async (_, file, content, expected) => {
    expect(await failure(createApp("card").write({ "Note.TIDOS": "<p></p>", [file]: content }), host)).toMatch(
      expected,
    );
  });

  test("a plugin that is listed but not called says so", async () => {
    const app = createApp("card");
    for (const config of ["vite.config.js", "rollup.config.js"]) {
      app.write({ [config]: app.read(config).replace(/tidos\(.*?\)/, "tidos") });
    }
    expect(await failure(app, host)).toContain("write plugins: [tidos()]");
  });

  test("two files with one hash fail the build", async () => {
    const app = createApp("card")
      .write({ "copy/package.json": '{ "name": "app" }', "copy/Card.tidos": "<p>Copy</p><style>p { top: 0 }</style>" })
      .edit("Home.tidos", "import Card", 'import "./copy/Card.tidos";\nimport Card');
    expect(await failure(app, host)).toMatch(/Card\.tidos and .*Card\.tidos both get the class tidos-/);
  });

  test("one commit gives one bundle, in any folder and however its files were saved", async () => {
    const [plain, saved] = [createApp("card"), createApp("card")];
    const withCrlf = (name) => saved.read(name).replaceAll("\n", "\r\n");
    saved.write({
      "Card.tidos": Buffer.from(`\ufeff${withCrlf("Card.tidos")}`, "utf16le"),
      "Home.tidos": `\ufeff${withCrlf("Home.tidos")}`,
      "home.css": Buffer.from(`\ufeff${withCrlf("home.css")}`, "utf16le").swap16(),
      "note.js": withCrlf("note.js"),
    });
    for (const app of [plain, saved]) await app.run(...commands[host]);
    expectCardPage((await saved.run(outputs[host])).stdout);
    expect(saved.read(outputs[host]).replaceAll("\r", "")).toBe(plain.read(outputs[host]));
  });

  test.each([
    ["Card.tidos", "{title}", "{title.no.such}", "Card.tidos:5:"],
    ["note.js", ">${text}", ">${text.no.such}", "note.js:3:"],
  ])("a render error's stack points into %s", async (file, from, to, place) => {
    const app = createApp("card").edit(file, from, to);
    await app.run(...commands[host]);
    expect((await app.attempt("--enable-source-maps", outputs[host])).output).toContain(place);
  });

  test.each(["{Promise.resolve({})}", "@html{Promise.resolve({})}"])("the stack for %s has its line", async (value) => {
    const app = createApp("card").write({
      "Card.tidos": onLine20(value),
      "print.js": 'import { viewAsync } from "tidos";\nimport Card from "./Card.tidos";\nawait viewAsync(Card);',
    });
    await app.run(...commands[host]);
    expect((await app.attempt("--enable-source-maps", outputs[host])).output).toContain("Card.tidos:20:");
  });

  test("a file that exclude names is left alone, and cssLayer wraps the rest", async () => {
    const app = createApp("card");
    const configure = (options) =>
      app.write({
        "vite.config.js": `import tidos from "tidos/vite"; export default { plugins: [tidos(${options})] };`,
        "rollup.config.js": `import tidos from "tidos/rollup"; export default { input: "print.js", output: { dir: "rolled" }, plugins: [tidos(${options})] };`,
      });
    await configure('{ include: ["*.tidos", "*.js"], cssLayer: "ui" }').run(...commands[host]);
    expect((await app.run(outputs[host])).stdout.match(/<style>@layer ui\{/g)).toHaveLength(2);
    await configure('{ exclude: "note.js" }').run(...commands[host]);
    expect((await app.attempt(outputs[host])).output).toContain("template was not compiled");
  });
});

test.each([
  [
    "image",
    '<img src="./gone.png" alt="">',
    /no file "\.\/gone\.png"[^]*Card\.tidos:20:|Card\.tidos:20:[^]*no file "\.\/gone\.png"/,
  ],
  ["stylesheet", '<head><link rel="stylesheet" href="./gone.css"></head>', /Card\.tidos:20:/],
  ["script", '<script type="module" src="./gone.ts"></script>', /Card\.tidos:20:/],
  ["url()", "<style>\n  p { background: url(./gone.png) }\n</style>", /Card\.tidos:21:/],
  ["@import", '<style>\n  @import "./gone.css";\n</style>', /Card\.tidos:21:/],
  ["Sass variable", '<style lang="scss">\n  p { color: $gone }\n</style>', /Card\.tidos 21:/],
])("under Vite, a missing %s fails the build at the line that names it", async (_, markup, expected) => {
  const output = await failure(createApp("card").write({ "Card.tidos": onLine20(markup) }), "Vite");
  expect(output).toMatch(expected);
  expect(output).toContain("gone");
});

test("a missing ?client script fails the build at its import", async () => {
  const app = createApp("card").edit(
    "Card.tidos",
    "const {",
    'import url from "./gone.ts?client";\nconsole.log(url);\nconst {',
  );
  expect(await failure(app, "Vite")).toMatch(/Card\.tidos:3:/);
});

test.each([
  ['<script src="./menu.ts"></script>', 'Write <script type="module" src="./menu.ts">'],
  ['<iframe src="./Home.tidos"></iframe>', 'would publish the source of "./Home.tidos"'],
])("%s does not publish a source file", async (markup, message) => {
  const app = createApp("card").write({ "Card.tidos": markup, "menu.ts": "let open: boolean;" });
  expect(await failure(app, "Vite")).toContain(message);
});

test("CSS imported in frontmatter gets a warning that shows what to write", async () => {
  const app = createApp("card").edit("Card.tidos", "interface", 'import "./home.css";\ninterface');
  const { output } = await app.run(...commands.Vite);
  expect(output).toContain('<link rel="stylesheet" href="./home.css">');
  expect(output).toContain("[unused-css-import]");
  expect(output).toMatch(/Card\.tidos:2:9[^]*> 2 \| import "\.\/home\.css"/);
});

test("a URL that only the dev server has gets a warning that shows what to write", async () => {
  const urls = ["/src/logo.svg", "/menu.ts", "/src/shared.svg", "/static/own.svg", "/src/route.svg", "//src/logo.svg"];
  const app = createApp("card").write({
    "Card.tidos": urls.map((url) => `<img src="${url}" alt="">`).join("\n"),
    "menu.ts": "",
    "src/logo.svg": "",
    "src/shared.svg": "",
    "public/src/shared.svg": "",
    "static/own.svg": "",
  });
  const { output } = await app.run(...commands.Vite);
  const warnings = [...output.matchAll(/Card\.tidos:(\d+:\d+): Only the dev server has "(.+?)".*Write "(.+?)"/g)];
  expect(warnings.map((match) => match.slice(1))).toEqual([
    ["1:11", "/src/logo.svg", "./src/logo.svg"],
    ["2:11", "/menu.ts", "./menu.ts"],
  ]);
  expect((await app.run(outputs.Vite)).stdout).toContain('<img src="/src/logo.svg"');
});

test("the server bundle keeps its constants, unless the config says otherwise", async () => {
  const app = createApp("card");
  await app.run(...commands.Vite);
  expect(app.read(outputs.Vite)).toMatch(/^const note = /m);
  app.edit("vite.config.js", "plugins", "build: { rolldownOptions: { output: { topLevelVar: true } } }, plugins");
  await app.run(...commands.Vite);
  expect(app.read(outputs.Vite)).toMatch(/^var note = /m);
});

test("a component can be imported as text", async () => {
  const app = createApp("card").write({
    "print.js": 'import text from "./Card.tidos?raw"; process.stdout.write(text);',
  });
  await app.run(...commands.Vite);
  expect((await app.run(outputs.Vite)).stdout).toBe(app.read("Card.tidos"));
});
