import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { repository } from "../../check/test/project.ts";
import { component, descendantsOf, eventually, listProcesses, makeProject, startEditor, unmarked } from "./editor.ts";
import { card, home } from "./project.ts";

const compilerOptions = {
  strict: true,
  module: "preserve",
  lib: ["es2023", "dom"],
  skipLibCheck: true,
  types: ["tidos/env"],
};
const wrongTitle = "Type 'number' is not assignable to type 'string'.";
const wrong = home("<Card title={1} />");

async function start(files, { packages, ...options } = {}) {
  const folder = makeProject(
    { "tsconfig.json": { compilerOptions }, "Card.tidos": card, "Home.tidos": "", ...files },
    packages,
  );
  const editor = await startEditor(folder, options);
  onTestFinished(() => editor.stop());
  const messagesOf = async (file, text) => (await editor.check(file, text)).map(({ message }) => message);
  return { editor, folder, messagesOf };
}

describe.each([
  ["an editor that reports changed files", true],
  ["an editor that does not", false],
])("with %s", (_, watches) => {
  test("components and messages may be created, changed and deleted", async () => {
    const { editor, folder } = await start({ "translations/en-US/main.ftl": "hello = Hello\n" }, { watches });
    const save = (file, text, type) => {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      if (text === undefined) rmSync(join(folder, file));
      else writeFileSync(join(folder, file), text);
      if (watches) editor.report(file, type);
    };
    const shows = (...patterns) =>
      eventually(() => editor.shown("Home.tidos")).toEqual(patterns.map((each) => expect.stringMatching(each)));
    const keys = async () => (await editor.labels("Home.tidos", '{i18n("§")}')).sort();

    editor.write("Home.tidos", component('import New from "./new/New.tidos";', "<New title={1} />"));
    await shows(/Cannot find module/);
    save("new/New.tidos", card, 1);
    await shows(/'number' is not assignable/);
    expect(await editor.labels("Card.tidos", "<Ne§")).toContain("New");
    editor.close("Card.tidos");
    save("new/New.tidos", card.replace("title: string", "title: number"), 2);
    await shows();
    save("new/New.tidos", undefined, 3);
    await shows(/Cannot find module/);
    expect(await editor.labels("Home.tidos", "<Ne§")).not.toContain("New");

    editor.write("Home.tidos", '{i18n("bye")}');
    await shows(/"bye"/);
    save("translations/en-US/main.ftl", "hello = Hello\nbye = Bye\n", 2);
    await shows();
    expect(await keys()).toEqual(["bye", "hello"]);
    save("translations/en-US/more.ftl", "thanks = Thanks\n", 1);
    await eventually(keys).toEqual(["bye", "hello", "thanks"]);
  });
});

test("a slot attribute is a warning with its code, unless a comment silences it", async () => {
  const { editor } = await start({ "Box.tidos": "{props.icon}{props.children}" });
  const markup = '<Box><i slot="icon" />{/* tidos-ignore slot-attribute */}<b slot="icon" /></Box>';
  expect(await editor.check("Home.tidos", component('import Box from "./Box.tidos";', markup))).toMatchObject([
    { code: "slot-attribute", severity: 2, range: { start: { line: 3, character: 14 } } },
  ]);
});

test("types come back after TypeScript's server, or its mapper, has crashed", async () => {
  const { editor, messagesOf } = await start();
  expect(await messagesOf("Home.tidos", wrong)).toEqual([wrongTitle]);
  const seen = [];
  for (const name of [/\/lib\/tsc --lsp/, /mapper\/main\.js/]) {
    const running = descendantsOf(editor.child.pid);
    seen.push(...running);
    process.kill(running.find(({ command }) => name.test(command)).id, "SIGKILL");
    expect(await messagesOf("Home.tidos", `${wrong}<p>Edited</p>`)).toEqual([wrongTitle]);
    expect((await editor.labels("Home.tidos", home("{user.§}"))).sort()).toEqual(["age", "name"]);
  }
  expect(editor.messages).toEqual([]);
  expect(listProcesses().filter(({ id }) => seen.some((each) => each.id === id))).toEqual([]);
});

test("a TypeScript that cannot start is not tried for ever, and the rest works", async () => {
  const { editor } = await start(
    {
      "node_modules/typescript/package.json": { version: "7.1.0", bin: { tsc: "tsc.js" } },
      "node_modules/typescript/tsc.js": 'console.error("no binary"); process.exit(1);',
    },
    { packages: [] },
  );
  editor.write("Home.tidos", "<div>");
  await eventually(() => editor.messages).toEqual([expect.stringContaining("keeps stopping")]);
  expect(editor.log).toEqual(Array(5).fill(expect.stringContaining("no binary")));
  expect(await editor.labels("Home.tidos", "<a §>")).toContain("href");
});

test.each([
  ["is missing", {}, /7\.1 or later, and this project has none/],
  ["is too old", { "node_modules/typescript/package.json": { version: "6.0.3" } }, /this project has 6\.0\.3/],
])("if TypeScript %s it says so once, and the rest works until it is installed", async (_, files, pattern) => {
  const { editor, folder, messagesOf } = await start(files, { packages: [], snippets: false });
  expect(await messagesOf("Home.tidos", '<img src="/a">')).toEqual([expect.stringContaining("has no alt")]);
  expect(await editor.labels("Home.tidos", "<style>p { § }</style>")).toContain("color");
  const { items } = await editor.ask("completion", "Home.tidos", "{#i§}");
  expect(items.find(({ label }) => label === "#if").textEdit.newText).toBe("#if condition}\n\t\n{/if}");
  const [{ title }] = await editor.ask("codeAction", "Home.tidos", "<Ca§rd />", { context: { diagnostics: [] } });
  expect(title).toBe('Add import from "./Card.tidos"');
  expect(await editor.ask("hover", "Home.tidos", home("{us§er}"))).toBeNull();
  expect(editor.messages).toEqual([expect.stringMatching(pattern)]);

  rmSync(join(folder, "node_modules/typescript"), { recursive: true, force: true });
  symlinkSync(join(repository, "node_modules/typescript"), join(folder, "node_modules/typescript"), "junction");
  expect(await messagesOf("Home.tidos", wrong)).toEqual([wrongTitle]);
});

test.each([
  ["is shut down", (editor) => editor.stop()],
  ["loses its input", ({ child }) => child.stdin.end()],
  ["is killed", ({ child }) => child.kill("SIGKILL")],
])("no process is left when the server %s", async (_, end) => {
  const { editor } = await start();
  await editor.ask("hover", "Home.tidos", home("{us§er}"));
  const started = descendantsOf(editor.child.pid).map(({ id }) => id);
  expect(started.length).toBeGreaterThan(1);
  await end(editor);
  await editor.exited;
  await eventually(() => listProcesses().filter(({ id }) => started.includes(id))).toEqual([]);
});

test("each kind of project has types, with its own options, and a changed config is followed", async () => {
  const lax = { ...compilerOptions, strict: false };
  const { editor, folder } = await start({
    "tsconfig.json": undefined,
    "Card.tidos": card,
    "mapped/tsconfig.json": { compilerOptions, contentMappers: [{ package: "tidos" }], exclude: ["drafts"] },
    "mapped/Home.tidos": "",
    "mapped/drafts/Home.tidos": "",
    "split/tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "split/tsconfig.app.json": { compilerOptions: lax, include: ["src"] },
    "split/src/Home.tidos": "",
  });
  const text = component("const [title, other]: string[] = [1, null];", '{title}{other}<img src="/a">');
  const [noAlt, notNull] = [expect.stringMatching(/has no alt.*\.$/), expect.stringContaining("'null'")];
  for (const file of ["Home.tidos", "mapped/Home.tidos", "mapped/drafts/Home.tidos"]) {
    editor.write(file, text);
    await eventually(() => editor.shown(file)).toEqual([noAlt, wrongTitle, notNull]);
    editor.close(file);
  }
  editor.write("split/src/Home.tidos", text);
  await eventually(() => editor.shown("split/src/Home.tidos")).toEqual([noAlt, wrongTitle]);
  writeFileSync(join(folder, "split/tsconfig.app.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  editor.report("split/tsconfig.app.json", 2);
  await eventually(() => editor.shown("split/src/Home.tidos")).toEqual([noAlt, wrongTitle, notNull]);
});

test("where the editor's own TypeScript server reads components, nothing is said twice", async () => {
  const { editor, messagesOf } = await start(
    { "tsconfig.json": { compilerOptions, contentMappers: [{ package: "tidos" }] } },
    { options: { editorMapsContent: true } },
  );
  const marked = home("<Card title={1} /><im§g>");
  expect(await messagesOf("Home.tidos", unmarked(marked))).toEqual([]);
  expect((await editor.ask("hover", "Home.tidos", marked)).contents.value).toContain("image");
  expect(descendantsOf(editor.child.pid)).toEqual([]);
});

test("what a Vite config prints does not reach the editor", async () => {
  const config =
    'console.log("noise");\nexport default { plugins: [{ name: "tidos", api: { options: { warnings: { "missing-alt": "off" } } } }] };';
  const { messagesOf } = await start({ "vite.config.js": config }, { packages: ["vite"] });
  expect(await messagesOf("Home.tidos", "<img><iframe></iframe>")).toEqual([expect.stringContaining("<iframe>")]);
});
