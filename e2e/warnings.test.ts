import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { App, createApp, fetchText } from "./support/index.ts";

const component = (imports: string[], markup: string) =>
  `---\n${imports.map((name) => `import ${name} from "./${name}.tidos";`).join(" ")}\n---\n${markup}`;

const library = {
  "node_modules/ui/package.json": JSON.stringify({ name: "ui", type: "module", peerDependencies: { tidos: "*" } }),
  "node_modules/ui/Note.tidos": "<p {...props}>{props.children}</p>",
  "node_modules/ui/Broken.tidos": component(["Logo"], "<p><Logo /></p>"),
  "node_modules/ui/Logo.tidos": '<div id="logo"><img src="/logo.png"></div>',
};

describe.each(["vite", "rollup"])("a build with %s", (tool) => {
  const build = (warnings: object) =>
    createApp({
      ...library,
      "Home.tidos": `---\nimport Logo from "./node_modules/ui/Logo.tidos";\n---
<Logo /><a herf="/">Home</a><iframe />
{/* tidos-ignore dev-only-url unbundled-url */}<img src="/src/a.svg" alt=""><img src="/a.png" alt="">`,
      "src/a.svg": "<svg />",
      "main.js":
        'import { html } from "tidos";\nexport { default } from "./Home.tidos";\nexport const a = html`<buton />`;',
      [`${tool}.config.js`]: `import tidos from "tidos/${tool}";
const plugins = [tidos({ warnings: ${JSON.stringify(warnings)} })];
export default ${tool === "vite" ? '{ plugins, build: { ssr: "main.js" } }' : '{ plugins, input: "main.js", output: { dir: "dist" } }'};`,
    }).attempt(tool, tool === "vite" ? "build" : "-c");
  const codesIn = (output: string) => [...new Set(output.match(/(?<=[.?] \[)[a-z-]+(?=\])/g))].sort();

  test("shows each warning's code, but none that is off, ignored or an installed package's", async () => {
    const { code, output } = await build({ "missing-title": "off" });
    expect([code, codesIn(output)]).toEqual([0, ["unknown-attribute", "unknown-element"]]);
  });

  test("fails on a warning that is made an error", async () => {
    const { code, output } = await build({ "unknown-attribute": "error", "missing-alt": "error" });
    expect(code).toBe(1);
    expect(output).toMatch(/Did you mean href\? \[unknown-attribute\]/);
    expect(output).not.toContain("missing-alt");
  });
});

describe("the dev server checks the rendered page", () => {
  const pages = {
    Nested: component(["Box"], "<h1>Title</h1>\n<p>Hello\n  <Box /></p>"),
    Slot: component(["Text"], "<Text>\n  <ul></ul>\n</Text>"),
    Ids: component(["Field"], '<Field name="a" />\n<input id="a">\n{#for n in [1, 2, 3]}<hr id="rule">{/for}'),
    Label: component(
      [],
      '<body id="top" aria-label="a">\n<label for="none">A</label><nav aria-labelledby="top"></nav></body>',
    ),
    Fragment: component(["Box"], '<label for="elsewhere">A</label>\n<tr><td><p><Box /></p></td></tr>'),
    Streamed: component(
      ["Box"],
      `<label for="late">A</label>
{#await new Promise((resolve) => setTimeout(resolve, 50))}<p><Box /></p><i id="x"></i>
{:then}<input id="late"><i id="x"></i><a href="/">a{Promise.resolve(props.link)}</a>{/await}`,
    ),
    Raw: component(
      [],
      '<div>@html{"<p>é<p>b<ul><li>c<li>d</ul>"}</div>\n<p>é @html{"<div id=a>e</div>"}</p><i id="a"></i>',
    ),
    Excused: component(["Box"], "{/* tidos-ignore rendered-nesting */}<p><Box /></p>"),
    Installed: '---\nimport Logo from "./node_modules/ui/Logo.tidos";\n---\n<Logo /><p><Logo /></p>',
    Misused: `---\nimport Note from "./node_modules/ui/Note.tidos"; import Broken from "./node_modules/ui/Broken.tidos";\n---
<Note id="n" />
<Note id="n"><Note /></Note><Broken />`,
    First: component(["Field"], '<Field name="f" />\n<Field name="f" />'),
    Second: component(["Field"], '<Field name="s" /><Field name="s" />'),
    Caller: component(["Field"], '<Field name="c" />{/* tidos-ignore duplicate-id */}<Field name="c" />'),
    Dropped: `---\nimport { js } from "tidos"; import Spreads from "./Spreads.tidos";
const [data, values, entries] = JSON.parse('[{"init":"secret()"},"js:secret()",{"onclick":"secret()"}]');\n---
<i x-data={data} /><i hx-vals={values} />
<Spreads data-attr={entries} /><i hx-get={values} />
<i hx-vals={js\`js:go()\`} x-data={{ init: "go()" }} />{/* tidos-ignore dropped-code */}<i x-data={data} />`,
    Last: component([], '<output for="last"></output>'),
  };
  let app: App;
  let server: Awaited<ReturnType<App["dev"]>>;

  beforeAll(async () => {
    app = new App({
      ...library,
      ...Object.fromEntries(Object.entries(pages).map(([name, source]) => [`${name}.tidos`, source])),
      "Box.tidos": "\n\n\n\n\n\n<div>Box</div>",
      "Spreads.tidos": "<i {...props} />",
      "Text.tidos": "<p>{props.children}</p>",
      "Field.tidos": "<label for={props.name}>Name</label>\n<input id={props.name}>",
      "server.js": `import { html, page } from "tidos";
const pages = import.meta.glob("./*.tidos", { eager: true, import: "default" });
const link = html\`<a href="/b">b</a>\`;
export default {
  fetch({ url }) {
    const name = new URL(url).pathname.slice(1);
    return page(pages[\`./\${name}.tidos\`], { link }, { fragment: name === "Fragment" }).toResponse();
  },
};`,
      "vite.config.js": `import tidos from "tidos/vite";
export default { plugins: [tidos({ server: "server.js" })], server: { hmr: false } };`,
    });
    server = await app.dev();
    for (const name of Object.keys(pages)) for (const _ of [1, 2]) await fetchText(`${server.url}/${name}`);
    await vi.waitFor(() => expect(server.output()).toContain("Last.tidos"), { timeout: 60_000 });
  });
  afterAll(() => app.close());

  /** Each line of the log that names this page, as its code and its places. */
  function logged(name: string) {
    const lines = server
      .output()
      .split("\n")
      .filter((line) => /\[(rendered-nesting|\w+-id)\]/.test(line) && line.includes(`${name}.tidos`));
    return lines.map((line) => [/\[([a-z-]+)\]\S*$/.exec(line)![1], ...line.match(/\w+\.\w+:\d+:\d+/g)!].join(" "));
  }

  test.each([
    ["Nested", ["rendered-nesting Box.tidos:7:1 Nested.tidos:5:1"]],
    ["Slot", ["rendered-nesting Slot.tidos:5:3 Text.tidos:1:1"]],
    ["Ids", ["duplicate-id Ids.tidos:5:1 Field.tidos:2:1", "duplicate-id Ids.tidos:6:22"]],
    ["Label", ["missing-id Label.tidos:5:1"]],
    ["Fragment", ["rendered-nesting Box.tidos:7:1 Fragment.tidos:5:9"]],
    [
      "Streamed",
      ["rendered-nesting Box.tidos:7:1 Streamed.tidos:5:59", "rendered-nesting server.js:3:19 Streamed.tidos:6:39"],
    ],
    ["Raw", ["rendered-nesting Raw.tidos:5:6 Raw.tidos:5:1", "duplicate-id Raw.tidos:5:36 Raw.tidos:5:6"]],
    ["Excused", []],
    ["Installed", ["rendered-nesting Logo.tidos:1:1 Installed.tidos:4:9"]],
  ])("%s, requested twice", (name, expected) => expect(logged(name)).toEqual(expected));

  test("the tags that misuse a component are named, and each of those mistakes is logged", () => {
    const entries = server.output().matchAll(/\[([a-z-]+)\]\S*\nRendered by ((?:Misused|First|Second|Caller).*)\.$/gm);
    expect([...entries].map(([, code, callers]) => `${code} ${callers}`)).toEqual([
      "duplicate-id Misused.tidos:5:1 and Misused.tidos:4:1",
      "rendered-nesting Misused.tidos:5:14",
      "duplicate-id First.tidos:5:1 and First.tidos:4:1",
      "duplicate-id Second.tidos:4:19 and Second.tidos:4:1",
    ]);
  });

  test("code that a guard dropped is told once, with its place and what to write, and is not quoted", () => {
    const lines = server.output().match(/\w+\.tidos:\d+:\d+: .*\[dropped-code\].*(\nRendered by .*)?/g);
    expect(lines).toEqual([
      expect.stringMatching(/^Dropped.tidos:5:1: The entry "init" of x-data .* x-data=\{js`\{ "init": … \}`\}/),
      expect.stringMatching(/^Dropped.tidos:5:20: The value of hx-vals .* hx-vals=\{js`js:…`\}/),
      expect.stringMatching(/^Spreads.tidos:1:1: The entry "onclick" of data-attr .*\nRendered by Dropped.tidos:6:1/),
      expect.stringMatching(/^Dropped.tidos:6:32: The value of hx-get .* raw\(\)/),
    ]);
    expect(lines.join()).not.toContain("secret");
  });

  test("nothing is logged for an installed package alone", () => {
    expect(server.output()).not.toMatch(/missing-alt|id "logo"|Broken\.tidos:\d/);
  });

  test("the markup is that of a build, which has none of the check", async () => {
    await app.run("vite", "build");
    expect(app.read("dist/server.js")).not.toMatch(/Locator|\$locator|traceOf/);
    const preview = await app.preview();
    for (const name of ["Nested", "Ids", "Fragment", "Raw"]) {
      expect(await fetchText(`${server.url}/${name}`)).toBe(await fetchText(`${preview.url}/${name}`));
    }
  });
});
