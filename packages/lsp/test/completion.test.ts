import { expect, test } from "vitest";
import { applyEdits, component, unmarked } from "./editor.ts";
import { awkward, home, useEditor } from "./project.ts";

const { editor, ask, item, labels, complete } = useEditor({ "format.ts": "export const formatPrice = String;" });
const style =
  "\n<style>.card, .card-wide:hover > a[href$='.pdf'] { top: 0.5em }\n@media print { .w-1\\/2 { top: 0 } }</style>";

test.each([
  ["<di§", "div", "<div"],
  ["<§", "section", "<section"],
  ["<p><§</p>", "em", "<p><em</p>"],
  ["<p><e§</p>", "em", "<p><em</p>"],
  ["<di§v>a</div>", "dialog", "<dialog>a</div>"],
  ["<svg><ci§</svg>", "circle", "<svg><circle</svg>"],
  ["<div>\n<Ca§\n</div>", "Card", "<div>\n<Card\n</div>"],
  ["{#for Item in [Card]}<§{/for}", "Item", "{#for Item in [Card]}<Item{/for}"],
  ["<section><p>a</p></§", "/section", "<section><p>a</p></section>"],
  ["<div><Card></§></div>", "/Card", "<div><Card></Card></div>"],
  ["<section>§", "</section>", "<section></section>"],
  ["<a §>a</a>", "href", '<a href="$1">a</a>'],
  ["<div>\n<a hr§\n</div>", "href", '<div>\n<a href="$1"\n</div>'],
  ["<div>\n<a §\n</div>", "href", '<div>\n<a href="$1"\n</div>'],
  [
    '<a id={user.age > 1 ? "a" : "b"} {...user} {/* > */} §>a</a>',
    "rel",
    '<a id={user.age > 1 ? "a" : "b"} {...user} {/* > */} rel="$1">a</a>',
  ],
  ["<a ti§={user.name}>a</a>", "title", "<a title={user.name}>a</a>"],
  ['<input type="ch§">', "checkbox", '<input type="checkbox">'],
  ["<svg view§></svg>", "viewBox", "<svg viewBox></svg>"],
  ["<p hx-§>a</p>", "hx-get", '<p hx-get="$1">a</p>'],
  ['<p hx-swap="out§">a</p>', "outerHTML", '<p hx-swap="outerHTML">a</p>'],
  ["<Card hx-§ />", "hx-target", '<Card hx-target="$1" />'],
  ["<div>\n<Card ti§\n</div>", "title", "<div>\n<Card title\n</div>"],
  ['<Card size="§" />', "small", '<Card size="small" />'],
  ["{#§}", "#if", "{#if ${1:condition}}\n\t$0\n{/if}"],
  ["<p>{#sl§</p>", "#slot", "<p>{#slot:${1:name}}\n\t$0\n{/slot}</p>"],
  ["{#if user}<p>a</p>{:§}{/if}", ":else", "{#if user}<p>a</p>{:else}{/if}"],
  ["<ul>{#for x in [1]}<li>a{/§}</ul>", "/for", "<ul>{#for x in [1]}<li>a{/for}</ul>"],
  ["{#if user}{/§}", "/if", "{#if user}{/if}"],
  [`<p class="a c§">a</p>${style}`, "card", `<p class="a card">a</p>${style}`],
  [`<Card class={["§"]} />${style}`, "w-1/2", `<Card class={["w-1/2"]} />${style}`],
  [`<p class={{ ca§: true }}>a</p>${style}`, "card-wide", `<p class={{ "card-wide": true }}>a</p>${style}`],
  ["<style>p { col§ }</style>", "color", "<style>p { color: $0; }</style>"],
  ["<style>p { display: gr§", "grid", "<style>p { display: grid"],
  ['<p style="top: 0; col§">a</p>', "color", '<p style="top: 0; color: $0;">a</p>'],
  [
    '<style lang="scss">$gap: 1px; p { top: $§ }</style>',
    "$gap",
    '<style lang="scss">$gap: 1px; p { top: $gap }</style>',
  ],
  [
    '<style lang="less">@gap: 1px; p { top: @§ }</style>',
    "@gap",
    '<style lang="less">@gap: 1px; p { top: @gap }</style>',
  ],
])("in %j, %s", async (markup, label, expected) => {
  expect(await complete(home(markup), label)).toBe(home(expected));
  // What is inserted has line feeds, which the editor converts.
  const lines = (text) => text.split(/\r?\n/);
  expect(lines(await complete(awkward(markup), label))).toEqual(lines(awkward(expected)));
});

test.each([
  ["<p>{user.§}</p>", ["age", "name"]],
  ["<main>\n{#for person in [user]}\n<p>{person.§", ["age", "name"]],
  ["<a href={user.§}>a</a>", ["age", "name"]],
  ["{#if user.§}", ["age", "name"]],
  ["{#if user}{:§}{/if}", [":else", ":else if"]],
  ["{#match user}{:case _}<p>a</p>{:§}{/match}", [":case"]],
  ["{#if user}{/if}{:§}", []],
  [`<p class="§">a</p>${style}`, ["card", "card-wide", "w-1/2"]],
  ['<p class="§">a</p><style lang="scss">.a { &__b { &--c { top: 0 } } }</style>', ["a", "a__b", "a__b--c"]],
  ["<p>some te§</p>", []],
  ["<p>{{#§</p>", []],
  ["<!-- <di§ -->", []],
  ["{/* {#§ */}", []],
  ["<br>§", []],
  ['<style lang="sass">p\n  col§</style>', []],
])("all that is offered in %j", async (markup, expected) => {
  expect((await labels(home(markup))).sort()).toEqual(expected);
  expect((await labels(awkward(markup))).sort()).toEqual(expected);
});

test("half-typed frontmatter completes, and a comparison in it is no tag", async () => {
  expect((await labels(home("<p></p>", "\nconst age = user.§"))).sort()).toEqual(["age", "name"]);
  for (const marked of [home("", "\nconst less = 1 <us§;"), home("{1 <us§}")]) {
    expect((await labels(marked)).filter((label) => ["user", "div"].includes(label))).toEqual(["user"]);
  }
});

test("a component is offered its props, and not an element's attributes", async () => {
  const offered = await labels(home('<Card title="a" § />'));
  expect(offered.filter((label) => !label.startsWith("hx-"))).toEqual(["size"]);
});

test.each([
  ["<§", "dialog", /dialog box/],
  ["<a §>", "href", /URL/],
  ["<a §>", "hx-boost", /links and forms/],
  ["{#§}", "#match", /pattern/],
  ["<style>p { § }</style>", "gap", /grid|gutters|gap/],
  [`<p class="§"></p>${style}`, "card", /top: 0.5em/],
  ["<Card § />", "title", /Shown on top/],
])("in %j, %s has documentation", async (markup, label, pattern) => {
  const { documentation } = await editor.request("completionItem/resolve", await item(home(markup), label));
  expect(documentation.value ?? documentation).toMatch(pattern);
});

test.each([
  ["<Pri§ />", '---\nimport PriceTag from "./ui/price-tag.tidos";\n---\n<PriceTag />'],
  ["---\n---\n<Pri§", '---\nimport PriceTag from "./ui/price-tag.tidos";\n---\n<PriceTag'],
  [
    "---\r\nimport A from './Card.tidos' // a\r\n---\r\n<Pri§ />",
    "---\r\nimport A from './Card.tidos' // a\r\nimport PriceTag from './ui/price-tag.tidos'\r\n---\r\n<PriceTag />",
  ],
])("completing a component in %j imports it", async (marked, expected) => {
  expect(await complete(marked, "PriceTag")).toBe(expected);
});

test.each([
  ["{formatPr§}", '---\nimport { formatPrice } from "./format";\n---\n{formatPr}'],
  [
    component('import "./format";', "{formatPr§}"),
    component('import "./format";\nimport { formatPrice } from "./format";', "{formatPr}"),
  ],
])("completing a function in %j imports it", async (marked, expected) => {
  const { additionalTextEdits } = await editor.request("completionItem/resolve", await item(marked, "formatPrice"));
  expect(applyEdits(unmarked(marked), additionalTextEdits)).toBe(expected);
});

test("a space opens the list in a tag, and nowhere else", async () => {
  const afterSpace = async (markup) =>
    (await ask("completion", home(markup), { context: { triggerKind: 2, triggerCharacter: " " } })).items.length > 0;
  const cases = ["<a §>", "<Card § />", "<p>a §</p>", "{user.age + §}", "<style>p §</style>"];
  const results = [];
  for (const markup of cases) results.push(await afterSpace(markup));
  expect(results).toEqual([true, true, false, false, false]);
});

test("a word completes, even if the editor still names the space before it", async () => {
  const context = { triggerKind: 3, triggerCharacter: " " };
  for (const [markup, label] of [
    ["<style>p { col§ }</style>", "color"],
    ["{1 + us§}", "user"],
  ]) {
    expect((await ask("completion", home(markup), { context })).items.map((each) => each.label)).toContain(label);
  }
});

test("plain text and XML are offered no HTML", async () => {
  expect(await editor.labels("Mail.txt.tidos", home("<§"))).toEqual(["Card", "Home", "PriceTag"]);
  expect(await editor.labels("Feed.xml.tidos", "<feed><link §></link></feed>")).toEqual([]);
  expect(await editor.ask("html/tag", "Feed.xml.tidos", "<feed><link>§</feed>")).toBe("$0</link>");
});

test("a file that has never been saved completes", async () => {
  expect(await editor.labels("untitled:Untitled-1", "<a §>")).toContain("href");
});
