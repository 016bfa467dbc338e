import { describe, expect, test } from "vitest";
import { applyEdits, component, eventually, textAt, unmarked } from "./editor.ts";
import { awkward, card, home, useEditor } from "./project.ts";

const about = component('import Card from "./Card.tidos";', '<Card title="b" />');
const route = 'import { view } from "tidos";\nimport Card from "./Card.tidos";\nview(Card, { title: "c" });\n';
const { editor, ask } = useEditor({
  "About.tidos": about,
  "route.ts": route,
  "icons.ts": 'import { html } from "tidos";\nexport const StarIcon = () => html`*`;',
  "vite.config.js":
    'import tidos from "tidos/vite";\nexport default { plugins: [tidos({ warnings: { "missing-title": "error", "positive-tabindex": "off" } })] };',
});

describe.each([
  ["a plain file", home],
  ["a file with CRLF and emoji", awkward],
])("in %s", (_, page) => {
  test.each([
    ["<p>{user.na§me}</p>", "name", "name: string"],
    ['<Card ti§tle="a" />', "title", "Shown on top."],
    ['<Ca§rd title="a" />', "Card", "props: Props"],
    ["{#for let§ter in user.name}{letter}{/for}", "letter", "letter: string"],
    ["{#f§or letter in user.name}{letter}{/for}", "#for", "each value"],
    ["{#if user}{:el§se if page}{/if}", ":else if", "first that is truthy"],
    ["<na§v></nav>", "nav", "navigation"],
    ["<nav></na§v>", "nav", "navigation"],
    ['<a id={user.name} hr§ef="/">a</a>', "href", "URL"],
    ['<a hx-pu§sh-url="true">a</a>', "hx-push-url", "history"],
    ["<div><p>{user.}\n<style>p { dis§play: grid }</style>", "display: grid", "box"],
    ['<style lang="scss">p { &:hover { ga§p: 0 } }</style>', "gap: 0", "MDN"],
  ])("hover in %j", async (markup, word, expected) => {
    const { contents, range } = await ask("hover", page(markup));
    expect([textAt(unmarked(page(markup)), range), contents.value]).toEqual([word, expect.stringContaining(expected)]);
  });

  test.each([
    ["{us§er.name}", ["user"]],
    ['<p class="a bi§g"></p><style>.big, .bigger { top: 0 } p.big { top: 0 }</style>', [".big", ".big"]],
    ["<p class={{ us§er }}></p><style>.user { top: 0 }</style>", [".user", "user", "user"]],
    ['<p class="a-§b"></p><style lang="less">.a { &-b { top: 0 } }</style>', ["&-b"]],
    ['<p class={user.name === "bi§g" && "a"}></p><style>.big { top: 0 }</style>', []],
    ["<style>p { --gap: 0; top: var(--g§ap) }</style>", ["--gap"]],
  ])("definition from %j", async (markup, expected) => {
    const found = await ask("definition", page(markup));
    expect(found.map(({ range }) => textAt(unmarked(page(markup)), range))).toEqual(expected);
  });

  test.each([
    ["<div>§", "$0</div>"],
    ["<div><div>§</div>", "$0</div>"],
    ["<ul>\n<li>§\n</ul>", "$0</li>"],
    ["{#if user}<b>§{/if}", "$0</b>"],
    ["<Link href={1 > 2}>§", "$0</Link>"],
    ["<>§", "$0</>"],
    ["<{user.name}>§", "$0</{user.name\\}>"],
    ["<style>§", "$0</style>"],
    ["<script>§", "$0</script>"],
    ["<div><b>a</§</div>", "b>"],
    ["<div>\n<p>a</p>\n</§", "div>"],
    ["<div>§</div>", null],
    ["<div>a</§div>", null],
    ["<input>§", null],
    ["<Card />§", null],
    ["<p>{user.age >§ 1}</p>", null],
    ["<p>a >§</p>", null],
    ["<style>a >§ b {}</style>", null],
    ['<p>{"</§"}', null],
  ])("closing in %j", async (markup, expected) => {
    expect(await ask("html/tag", page(markup))).toBe(expected);
    const edits = await ask("onTypeFormatting", page(markup));
    expect(applyEdits(unmarked(page(markup)), edits)).toBe(
      page(markup.replace("§", expected?.replace(/\$0|\\/g, "") ?? "")),
    );
  });

  test.each([
    ["<di§v><div>a</div></div>", "<x><div>a</div></x>"],
    ["<div>{#if user}<b>a</§b>{/if}</div>", "<div>{#if user}<x>a</x>{/if}</div>"],
    ["<b§>{user.}</b>\n<div>", "<x>{user.}</x>\n<div>"],
  ])("the tags in %j are renamed in pairs", async (markup, expected) => {
    const marked = page(markup);
    const { ranges } = await ask("linkedEditingRange", marked);
    expect(
      applyEdits(
        unmarked(marked),
        ranges.map((range) => ({ range, newText: "x" })),
      ),
    ).toBe(page(expected));
    expect(await ask("prepareRename", marked)).toBeOneOf(ranges);
    expect(await ask("documentHighlight", marked)).toEqual(ranges.map((range) => ({ range })));
    expect(editor.edited(await ask("rename", marked, { newName: "x" }))).toEqual({ "Home.tidos": page(expected) });
  });

  test("colours are found in styles and attributes, and can be written another way", async () => {
    const text = page('<p style="color: #f00">red</p>\n<style lang="less">@a: rgb(0, 0, 255);</style>');
    const found = await ask("documentColor", text);
    expect(found.map(({ range, color }) => [textAt(text, range), color.red, color.blue])).toEqual([
      ["#f00", 1, 0],
      ["rgb(0, 0, 255)", 0, 1],
    ]);
    expect((await ask("colorPresentation", text, found[1])).map(({ label }) => label)).toContain("#0000ff");
  });

  test("diagnostics come from TypeScript and the compiler, each once and at the project's level", async () => {
    const text = page(
      '<Card title={user.age} /><Card />{user}<iframe tabindex="1"></iframe><style>iframe { colr: red }</style>',
    );
    const found = await editor.check("Home.tidos", text);
    expect(found.map(({ range, severity, code, message }) => [textAt(text, range), severity, code, message])).toEqual([
      ["<iframe", 1, "missing-title", expect.any(String)],
      ["colr", 2, "unknown-css-property", expect.any(String)],
      ["title", 1, 2322, "Type 'number' is not assignable to type 'string'."],
      ["Card", 1, expect.any(Number), "<Card> is missing the prop or slot 'title'."],
      ["user", 1, 2345, expect.stringContaining("cannot be rendered as text")],
    ]);
    expect((await editor.check("Home.tidos", page("<Nope />"))).map(({ code }) => code)).toEqual([
      "undeclared-component",
    ]);
    expect((await editor.check("Home.tidos", page("<p>{user.}</p>"))).map(({ source }) => source)).toEqual(["tidos"]);
  });

  const act = async (marked, title, diagnostics = []) => {
    const actions = await ask("codeAction", marked, { context: { diagnostics } });
    expect(actions.map((action) => action.title)).toContain(title);
    return editor.edited(actions.find((action) => action.title === title).edit)["Home.tidos"];
  };

  test.each([
    ["<§div>a", "Add </div>", "<div>a</div>"],
    ["<div><b>a§</div>", "Add </b>", "<div><b>a</b></div>"],
    ["{§#if user}a", "Add {/if}", "{#if user}a{/if}"],
    ["<br></b§r>", "Remove </br>", "<br>"],
    ["<sec§ton>a</secton>", "Change secton to section", "<section>a</section>"],
    ['<a h§erf="/">a</a>', "Change herf to href", '<a href="/">a</a>'],
    ['<a href="/" dir="r§tll">a</a>', "Change rtll to rtl", '<a href="/" dir="rtl">a</a>'],
    ['<p role="st§atsu">a</p>', "Change statsu to status", '<p role="status">a</p>'],
    ['<p aria-hi§den="true">a</p>', "Change aria-hiden to aria-hidden", '<p aria-hidden="true">a</p>'],
    ['<p class§Name="a">a</p>', "Change className to class", '<p class="a">a</p>'],
    ["<p class:§list={[]}>a</p>", "Change class:list to class", "<p class={[]}>a</p>"],
    ["{#for x o§f []}{/for}", "Change of to in", "{#for x in []}{/for}"],
    ["{{ us§er.name }}", "Change {{ user.name }} to {user.name}", "{user.name}"],
    ["<style>* { co§lr: red }</style>", "Change colr to color", "<style>* { color: red }</style>"],
    ["<style>* { display: fl§exx }</style>", "Change flexx to flex", "<style>* { display: flex }</style>"],
    ["<style>* { top: 1r§me }</style>", "Change rme to rem", "<style>* { top: 1rem }</style>"],
    ["<style>*:ho§vr { top: 0 }</style>", "Change :hovr to :hover", "<style>*:hover { top: 0 }</style>"],
    [
      "<style>@me§dai print { * { top: 0 } }</style>",
      "Change medai to media",
      "<style>@media print { * { top: 0 } }</style>",
    ],
    ['<p><im§g src="/a"></p>', "Ignore missing-alt here", '<p>{/* tidos-ignore missing-alt */}<img src="/a"></p>'],
    [
      "<p>\n  <ifr§ame></iframe>\n</p>",
      "Ignore missing-title here",
      "<p>\n  {/* tidos-ignore missing-title */}\n  <iframe></iframe>\n</p>",
    ],
    [
      "<style>* {\n\tco§lr: red;\n}</style>",
      "Ignore unknown-css-property here",
      "<style>* {\n\t/* tidos-ignore unknown-css-property */\n\tcolr: red;\n}</style>",
    ],
    [
      "<style>\n* { top:\n 1r§me }</style>",
      "Ignore invalid-css-value here",
      "<style>\n/* tidos-ignore invalid-css-value */\n* { top:\n 1rme }</style>",
    ],
  ])("in %j: %s", async (markup, title, expected) => {
    expect(await act(page(markup), title)).toBe(page(expected));
  });

  test.each([
    ["<Nope /><Price§Tag />", 'Add import from "./ui/price-tag.tidos"', 'import PriceTag from "./ui/price-tag.tidos";'],
    ["<Star§Icon />", 'Add import from "./icons"', 'import { StarIcon } from "./icons";'],
  ])("in %j: %s", async (markup, title, line) => {
    const expected = unmarked(page(markup)).replace(/(import .*)(\r?\n)/, `$1$2${line}$2`);
    expect(await act(page(markup), title)).toBe(expected);
  });
});

test("an error cannot be ignored, and a place without a diagnostic has no action", async () => {
  for (const markup of ["<p><di§v></div></p>", '<p>a§</p><img src="/a">']) {
    expect(await ask("codeAction", home(markup), { context: { diagnostics: [] } })).toEqual([]);
  }
});

test("TypeScript's own fixes are offered", async () => {
  const marked = home("", "\n\nvoid Star§Icon;");
  const diagnostics = await editor.check("Home.tidos", unmarked(marked));
  const [{ edit }] = await ask("codeAction", marked, { context: { diagnostics } });
  expect(editor.edited(edit)["Home.tidos"]).toContain('import { StarIcon } from "./icons";');
});

test("the frontmatter has hovers and help with a call's arguments", async () => {
  expect((await ask("hover", home("", "\nconst ol§der = user.age + 1;"))).contents.value).toContain("older: number");
  const { signatures } = await ask("signatureHelp", home("", "\nuser.name.repeat(§);"));
  expect(signatures[0].label).toContain("count: number");
});

const long = `---
interface Props {
  items: string[];
}
const { items } = props;
---
<ul id="list" class="a b">
  {#for item in items}
    <Card title={item} />
  {:else}
    <li>😀</li>
  {/for}
</ul>
<!-- a
  comment -->
<style>
  .a {
    top: 0;
  }
</style>
<section>
  <p>{items.`;

test.each(["\n", "\r\n"])("a half-typed file has an outline and folds, with %j", async (lineBreak) => {
  const text = long.replaceAll("\n", lineBreak);
  const names = (symbols) =>
    symbols.flatMap(({ name, children }) => (children?.length ? [name, names(children)] : [name]));
  expect(names(await ask("documentSymbol", text))).toEqual([
    "Props",
    "items",
    "ul#list.a.b",
    ["{#for item in items}", ["Card", "li"]],
    "style",
    [".a"],
    "section",
    ["p"],
  ]);
  const folds = (await ask("foldingRange", text)).map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`);
  expect(folds).toEqual(["1-5", "2-4", "7-12", "8-9", "10-11", "14-15", "16-19", "17-18"]);
});

describe("across files", () => {
  test("a tag leads to its component, and a prop to its declaration", async () => {
    for (const [markup, line] of [
      ['<Ca§rd title="a" />', 0],
      ['<Card ti§tle="a" />', 3],
    ]) {
      const found = await ask("definition", awkward(markup));
      expect(found.map(({ uri, range }) => [uri, range.start.line])).toEqual([[editor.uriOf("Card.tidos"), line]]);
    }
  });

  test("renaming a prop changes its component and each caller, open or not", async () => {
    const edit = await ask("rename", awkward('<Card ti§tle="a" />'), { newName: "heading" });
    expect(editor.edited(edit)).toEqual({
      "Home.tidos": awkward('<Card heading="a" />'),
      "Card.tidos": card.replaceAll("title", "heading"),
      "About.tidos": about.replace("title", "heading"),
      "route.ts": route.replace("title", "heading"),
    });
  });

  test("a prop's references are found in each file", async () => {
    const found = await ask("references", home('<Card ti§tle="a" />'), { context: { includeDeclaration: true } });
    const files = ["About.tidos", "Card.tidos", "Home.tidos", "route.ts"];
    expect([...new Set(found.map(({ uri }) => uri))].sort()).toEqual(files.map(editor.uriOf));
  });

  test("renaming a component's file changes its imports", async () => {
    const files = [{ oldUri: editor.uriOf("Card.tidos"), newUri: editor.uriOf("ui/Tile.tidos") }];
    const edited = editor.edited(await editor.request("workspace/willRenameFiles", { files }));
    expect(edited["About.tidos"]).toBe(about.replace("./Card", "./ui/Tile"));
  });

  test("unsaved changes to a component or a module show in the files that use it, until they are dropped", async () => {
    await editor.check("Home.tidos", home('<Card title="a" /><StarIcon />', '\nimport { StarIcon } from "./icons";'));
    editor.write("Card.tidos", card.replace("title: string", "title: number"));
    editor.write("icons.ts", "export {};");
    await eventually(() => editor.shown("Home.tidos")).toEqual([
      expect.stringContaining("no exported member 'StarIcon'"),
      "Type 'string' is not assignable to type 'number'.",
    ]);
    editor.close("Card.tidos");
    editor.close("icons.ts");
    await eventually(() => editor.shown("Home.tidos")).toEqual([]);
  });
});
