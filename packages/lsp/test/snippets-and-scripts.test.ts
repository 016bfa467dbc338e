import { describe, expect, test } from "vitest";
import { component, textAt, unmarked } from "./editor.ts";
import { awkward, home, useEditor } from "./project.ts";

const rows = component("export { Row };", "{#snippet Row({ label }: { label: string })}<li>{label}</li>{/snippet}");
const { editor, ask, labels, complete } = useEditor({
  "Rows.tidos": rows,
  "toast.ts": "export function toast(text: string) {}",
});

const snippet = (body) => `{#snippet Item({ person }: { person: typeof user })}${body}{/snippet}`;
const script = (body) => `<button>Copy</button>\n<script type="module" lang="ts">\n${body}\n</script>`;
const mount = (body) => script(`export default (button, context) => {\n${body}\n};`);

describe.each([
  ["a plain file", home],
  ["a file with CRLF and emoji", awkward],
])("in %s", (_, page) => {
  test.each([
    [snippet("<li>{person.§}</li>"), "age"],
    ["{#snippet Item({ person }: { person: typeof user })}\n<li>{person.§", "age"],
    [`<It§\n${snippet("")}`, "Item"],
    [`<Item § />${snippet("")}`, "person"],
    [snippet("<a hr§></a>"), "href"],
    [`${snippet('<li class="§"></li>')}<style>.row { top: 0 }</style>`, "row"],
    ["{#§}", "#snippet"],
    ["{#for await row in (async function* () { yield user; })()}{row.§}{/for}", "age"],
    ["{#for await row in rows}{:§}{/for}", ":pending"],
    ["{#try}<p>a</p>{:§}{/try}", ":catch"],
    ["{#try}\n<p>{user.§}</p>", "age"],
    [snippet("{/§}").replace("{/snippet}", ""), "/snippet"],
    [mount("button.§"), "tabIndex"],
    [mount("context.sig§"), "signal"],
    [script("document.que§"), "querySelector"],
  ])("%j is offered %s", async (markup, label) => {
    expect(await labels(page(markup))).toContain(label);
  });

  test("a script sees no frontmatter, and has no tags or blocks", async () => {
    expect(await ask("html/tag", page(script("const all: Array<string>§ = [];")))).toBeNull();
    const named = await labels(page(script("const less = 1 <w§;")));
    expect(["window", "user", "div"].filter((label) => named.includes(label))).toEqual(["window"]);
  });

  test.each([
    [snippet("{per§son.age}"), "age: number"],
    [`<It§em person={user} />${snippet("")}`, "=> Html"],
    ["{#sni§ppet row()}{/snippet}", "returns markup"],
    ["{#for aw§ait row in rows}{/for}", "async iterable"],
    ["{#try}{:cat§ch}{/try}", "in place of the first part"],
    [mount("but§ton.click();"), "HTMLButtonElement"],
  ])("hover in %j", async (markup, expected) => {
    expect((await ask("hover", page(markup))).contents.value).toContain(expected);
  });

  test("errors in a snippet, in its tag and in a script stand at their places", async () => {
    const text = page(`<Item person={1} />${snippet("{person.nick}")}${mount("button.href = context.scopeClass;")}`);
    const found = await editor.check("Home.tidos", text);
    expect(found.map(({ range }) => textAt(text, range)).sort()).toEqual(["href", "nick", "person"]);
  });

  test.each([
    [`<It§em person={user}></Item>${snippet("")}`, "Item"],
    [mount("con§text.signal.throwIfAborted();"), "context"],
    [snippet("<l§i>a</li>"), "li"],
  ])("renaming in %j changes each %s", async (markup, name) => {
    const edited = editor.edited(await ask("rename", page(markup), { newName: "Next" }));
    expect(edited).toEqual({ "Home.tidos": unmarked(page(markup)).replace(new RegExp(`\\b${name}\\b`, "g"), "Next") });
  });

  test("a snippet is in the outline, and it and a script's functions fold", async () => {
    const text = page(`\n${snippet("\n<li>a</li>\n")}\n${mount("button.click();\nbutton.blur();")}`);
    const symbols = await ask("documentSymbol", text);
    expect(symbols.find(({ name }) => name.startsWith("{#snippet Item")).children).toMatchObject([{ name: "li" }]);
    const lines = text.split(/\r?\n/);
    const folded = (await ask("foldingRange", text)).map(({ startLine }) => lines[startLine].slice(0, 9));
    expect(folded).toEqual(["---", "{#snippet", "<script t", "export de"]);
  });
});

test("another file's snippet is imported by completion and by a quick fix, and leads to its place", async () => {
  const imported = component('import { Row } from "./Rows.tidos";', "<Row />");
  expect(await complete("<Ro§ />", "Row")).toBe(imported);
  const [{ edit }] = await ask("codeAction", "<Ro§w />", { context: { diagnostics: [] } });
  expect(editor.edited(edit)).toEqual({ "Home.tidos": imported });
  const [{ uri, range }] = await ask("definition", imported.replace("<Ro", "<Ro§"));
  expect([uri, range.start.line]).toEqual([editor.uriOf("Rows.tidos"), 3]);
});

test("a quick fix in a script imports into the script", async () => {
  const marked = script('toa§st("a");');
  const diagnostics = await editor.check("Home.tidos", unmarked(marked));
  const [{ edit }] = await ask("codeAction", marked, { context: { diagnostics } });
  expect(editor.edited(edit)["Home.tidos"]).toMatch(/^<button>.*lang="ts">\nimport \{ toast \} from "\.\/toast";/s);
});
