import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { component, marks } from "./cases.ts";
import { startLanguageServer } from "./language-server.ts";
import { makeProject, strictest } from "./project.ts";

const card = component(
  'interface Props {\n  /** Shown on top. */\n  title: string;\n  size?: "small" | "large";\n}',
  "<h2>{props.title}</h2>",
);
const home = (markup, more = "") =>
  component(
    `import Card from "./Card.tidos";\nconst user = { name: "Ada", age: 36 };\nvoid [Card, user];${more}`,
    markup,
  );

let folder;
let server;
beforeAll(async () => {
  folder = makeProject({
    "tsconfig.json": { compilerOptions: strictest, contentMappers: [{ package: "tidos" }] },
    "vite.config.js":
      'console.log("noise");\nexport default { plugins: [{ name: "tidos", api: { options: { i18n: { dir: "words" } } } }] };',
    "words/en-US/main.ftl": "hello = Hello, { $name }\nbye = Bye\n",
    "Card.tidos": card,
    "Badge.tidos": "<b>new</b>",
    "Button.tidos": component(
      'import type { HTMLAttributes } from "tidos";\ninterface Props extends HTMLAttributes<"button"> {}',
      "<button {...props} />",
    ),
    "Home.tidos": "",
  });
  server = await startLanguageServer(folder);
});
afterAll(() => server.stop());

const ask = (method, marked, more) => server.ask(method, "Home.tidos", marked, more);
const completions = async (marked) =>
  ((await ask("completion", marked))?.items ?? []).map(({ label }) => label.replace("?", ""));
const errors = async (marked) =>
  (await ask("diagnostic", marked)).items
    .filter(({ severity }) => severity === 1)
    .map(({ range: { start }, message }) => ({ line: start.line + 1, column: start.character + 1, message }));

test.each([
  ["<p>{user.na§me}</p>", "name: string"],
  ['<Card ti§tle="a" />', "Shown on top."],
  ['<Ca§rd title="a" />', "props: Props"],
  ["{#for let§ter in user.name}{letter}{/for}", "letter: string"],
  ["{#match user}{:case { a§ge }}{age}{/match}", "age: number"],
  ["{pa§ge.lang}", "page: Page"],
])("hover in %s", async (markup, expected) => {
  expect((await ask("hover", home(markup))).contents.value).toContain(expected);
});

test.each([
  ["<Card § />", ["size", "title"]],
  ["<Card §/>", ["size", "title"]],
  ['<Card title="a" § />', ["size"]],
  ['<Card title="a"\n  §\n/>', ["size"]],
  ["<Card ti§ />", ["size", "title"]],
  ["<div>\n<Card ti§\n</div>", ["size", "title"]],
  ["<div>\n<Card §\n</div>", ["size", "title"]],
  ['<Card title="a" size="§" />', ["large", "small"]],
])("completion of props in %j", async (markup, expected) => {
  expect((await completions(home(markup))).sort()).toEqual(expected);
});

/** The markup after the editor has applied the completion with this label. */
async function complete(markup, label) {
  const marked = home(markup, '\nimport Button from "./Button.tidos";');
  const { range, newText } = (await ask("completion", marked)).items.find((item) => item.label === label).textEdit;
  const lines = marked.replace("§", "").split("\n");
  const line = lines[range.start.line];
  return line.slice(0, range.start.character) + newText + line.slice(range.end.character);
}

test.each([
  ["<button §>a</button>", "popovertarget", "<button popovertarget>a</button>"],
  ['<button § id="a">a</button>', "type", '<button type id="a">a</button>'],
  ['<a\n  id="a"\n  §\n>a</a>', "href", "  href"],
  ["<p ar§>a</p>", "aria-label", "<p aria-label>a</p>"],
  ["<p aria-l§>a</p>", "aria-live", "<p aria-live>a</p>"],
  ["<div>\n<a §\n</div>", "href", "<a href"],
  ["<div>\n<a hr§\n</div>", "href", "<a href"],
  ["<svg view§></svg>", "viewBox", "<svg viewBox></svg>"],
  ["<svg><circle §/></svg>", "cx", "<svg><circle cx/></svg>"],
  ["<my-tabs §></my-tabs>", "hidden", "<my-tabs hidden></my-tabs>"],
  ['<input type="ch§">', "checkbox", '<input type="checkbox">'],
  ["<a target='§'>a</a>", "_blank", "<a target='_blank'>a</a>"],
  ['<p role="§">a</p>', "status", '<p role="status">a</p>'],
  ['<p aria-live="§">a</p>', "polite", '<p aria-live="polite">a</p>'],
  ["<Button ar§ />", "aria-label", "<Button aria-label />"],
  ['<Button type="§" />', "reset", '<Button type="reset" />'],
])("completion of attributes in %j", async (markup, label, expected) => {
  expect(await complete(markup, label)).toBe(expected);
});

test("an element is offered only its own attributes and keywords", async () => {
  expect((await completions(home('<button type="§">a</button>'))).sort()).toEqual(["button", "reset", "submit"]);
  const names = await completions(home('<p id="a" §>a</p>'));
  expect(["title", "href", "children", "id"].filter((name) => names.includes(name))).toEqual(["title"]);
});

const halfTyped = [
  "<p>{user.§}</p>",
  "<p>{user.§</p>",
  "<p>{user?.§}</p>",
  "<p>{user.§\n  some more text\n</p>\n<p>{user.name}</p>",
  "{user.§",
  "<p>{user.§\n  text\n</p>",
  "<main>\n<section>\n{#for x in [1]}\n<p>{user.§",
  "<div><p>{user.§}",
  "<p>{user.na§</p>",
  "<p>{String(user.§)}</p>",
  "<p>{String(user.§}</p>",
  "<a href={user.§}>a</a>",
  "<div>\n<Card title={user.§}\n</div>",
  "<div>\n{#if user.§}\n</div>",
  "{#for letter in user.§}{letter}{/for}",
  "{#for person in [user]}\n<li>{person.§}</li>\n{/for}",
  "<p>{user.}</p>\n<p>{user.§}</p>",
];

test.each(halfTyped)("completion and one syntax error in %j", async (markup) => {
  expect((await completions(home(markup))).sort()).toEqual(["age", "name"]);
  expect(await errors(home(markup))).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/\([a-z-]+\)$/) }),
  ]);
});

test("completion in half-typed frontmatter", async () => {
  expect((await completions(home("<p></p>", "\nconst age = user.§"))).sort()).toEqual(["age", "name"]);
});

test.each([
  ['<Card ti§tle="a" />', "Card.tidos", 3],
  ["{us§er.name}", "Home.tidos", 2],
  ['<Ca§rd title="a" />', "Card.tidos", 0],
])("definition from %s", async (markup, file, line) => {
  const [{ uri, range }] = await ask("definition", home(markup));
  expect([uri, range.start.line]).toEqual([server.uriOf(file), line]);
});

test("completing a component's name imports it", async () => {
  const { items } = await ask("completion", home("<Bad§ />"));
  const { additionalTextEdits } = await server.request(
    "completionItem/resolve",
    items.find(({ label }) => label === "Badge"),
  );
  expect(additionalTextEdits).toMatchObject([
    { newText: expect.stringContaining('import Badge from "./Badge.tidos";') },
  ]);
});

test("renaming a component changes both of its tags", async () => {
  const { changes } = await ask("rename", home('<Ca§rd title="a"></Card>'), { newName: "Tile" });
  const places = changes[server.uriOf("Home.tidos")].map(({ range: { start } }) => `${start.line}:${start.character}`);
  expect(places.sort()).toEqual(["1:7", "3:6", "5:1", "5:18"]);
});

test.each([
  ['<Card title="a" />{i18n("bye")}', []],
  ['<p odd="1" dir="up" hidden=hidden title="a\\" a\\b {user}>a</p>', []],
  ["<Card §title={user.age} />\r\n<p>😀{user.§nick}</p>", [/'number' is not assignable/, /'nick' does not exist/]],
  ["{#match §user.age > 1}{:case true}{/match}", [/'false'.*a case that this {#match} handles/]],
  ["<p>§<div></div></p>", [/<div>.*<p>/]],
  ['{i18n(§"helo")}{i18n("hello", { §nome: "a" })}', [/"helo"/, /'nome'/]],
])("diagnostics in %j", async (markup, patterns) => {
  const expected = marks(home(markup)).map((place, index) => ({
    ...place,
    message: expect.stringMatching(patterns[index]),
  }));
  expect(await errors(home(markup))).toEqual(expected);
});

test("message keys complete, and follow an edit to their file", async () => {
  const keys = async () => (await completions(home('{i18n("§")}'))).sort();
  expect(await keys()).toEqual(["bye", "hello"]);
  const file = "words/en-US/main.ftl";
  writeFileSync(join(folder, file), "hello = Hello, { $name }\nbye = Bye\nthanks = Thanks\n");
  server.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: server.uriOf(file), type: 2 }] });
  await expect.poll(keys, { timeout: 30_000 }).toEqual(["bye", "hello", "thanks"]);
});
