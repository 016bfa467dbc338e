import { expect, test } from "vitest";
import { load, render, renderPage } from "../../../compiler/test/render.ts";
import { bodyOf, replay } from "../../test/replay.ts";
import { gate, turns } from "../../test/streams.ts";
import { fragmentOf, page, view } from "../index.ts";

const plain = (text) => text.replace(/ class="tidos-[^"]*"|\.tidos-\w+/g, "");
const list = (code = "") => `---
export const defaults = { names: ["default"] };
${code}
---
<!doctype html><html><head><title>List</title></head><body>
<h1>{props.fail?.()}</h1>
<p>{#fragment count}<b>{props.names.length}</b>{/fragment}</p>
<table>{#fragment rows}{#for name in props.names}<tr><td>{name}</td></tr>{/for}{/fragment}</table>
{#fragment slot}{props.children}{/fragment}
</body></html>
<style>td { top: 0 }</style>`;
const files = (markup, source = list()) => ({
  "main.tidos": `---
import { fragmentOf } from "tidos";
import List from "./List.tidos";
const [Rows, Count, Slot] = ["rows", "count", "slot"].map((name) => fragmentOf(List, name));
const names = ["a"];
const fail = () => { throw new Error("ran") };
---
${markup}`,
  "List.tidos": source,
});
const row = "<tr><td>a</td></tr>";
const style = "<style>td{top:0}</style>";

test.each(
  [
    ["<template><Rows {names} {fail} /></template><Count {names} />!", `<template>${row}</template><b>1</b>!${style}`],
    ["<Rows {names} /><Rows .. />", `${row}<tr><td>default</td></tr>${style}`],
    [
      "<table><Rows {names} /></table><style>tbody { top: 0 }</style>",
      expect.stringContaining(`<tbody>${row}</tbody>`),
    ],
    ["<Slot {names}><Count {names} /></Slot>", "<b>1</b>"],
    ["{#await}…{:then}<Slot {names}>{Promise.reject(1)}</Slot>{:catch}caught{/await}", "caught"],
  ].flatMap((each) => ["", "await null;"].map((code) => [...each, code])),
)("%s gives %s, with the frontmatter %j", async (markup, expected, code) => {
  expect(plain(await render(files(markup, list(code))))).toEqual(expected);
});

test("it renders what only does, at once if nothing awaits", async () => {
  const { default: List } = await load(list());
  for (const only of [[], ["rows"], ["count", "rows"]]) {
    expect(view(fragmentOf(List, ...only), { names: ["a"] })).toBe(view(List, { names: ["a"] }, { only }));
  }
});

test("a fragment of the caller may stand around it, or in its slot", async () => {
  const source = files("{#fragment a}<Count {names} />{/fragment}<Slot {names}>x{#fragment b}y{/fragment}</Slot>");
  expect(await render(source, {}, { only: "a" })).toBe("<b>1</b>");
  expect(await render(source, {}, { only: "b" })).toBe("y");
});

test("it shares the render's locals, status and headers", async () => {
  const source = "---\npage.status = 201;\n---\n{#fragment count}{page.locals.token}{/fragment}";
  const made = await renderPage(files("<Count />", source), {}, { fragment: true, locals: { token: "t" } });
  expect([made.status, made.toString()]).toEqual([201, "t"]);
});

test("in a document, its styles go to the head and its blocks render in place", async () => {
  const late = gate();
  const source =
    "{#await props.late}…{:then n}{#fragment count}<b>{n}</b>{/fragment}{/await}<style>b { top: 0 }</style>";
  const { default: Main } = await load(files("<Count late={props.late} />", source));
  const response = page(Main, { late: late.promise }).toResponse();
  late.open(1);
  expect(plain(await (await response).text())).toMatch(/<style>b\{top:0\}<\/style><\/head><body><b>1<\/b><\/body>/);
});

test("in a streamed block, it gives all the rows of an async source, and {#try} takes its error", async () => {
  const source = "{#fragment rows}{#for await n in props.source()}<i>{n}</i>{/for}{/fragment}";
  const markup = "{#await}…{:then}<Rows source={props.source} />{#try}<Rows />{:catch}caught{/try}{/await}";
  const { default: Main } = await load(files(markup, source));
  async function* numbers() {
    yield* [await turns().then(() => 1), 2];
  }
  const response = await page(Main, { source: numbers }, { onError() {} }).toResponse();
  expect(bodyOf(replay(await response.text()))).toBe("<i>1</i><i>2</i>caught");
});

test("a promise among its props that only other markup renders is no unhandled rejection", async () => {
  const source = "{#fragment count}1{/fragment}{#await props.other}{/await}";
  expect(await render(files("<Count other={Promise.reject(1)} />", source))).toBe("1");
  await new Promise((resolve) => setImmediate(resolve));
});

test.each(["", "await null;"])(
  "an id from the frontmatter %j is the page's, and one from markup is new",
  async (code) => {
    const source = `---\n${code} const id = uniqueId();\n---\n{#fragment count}[{id} {uniqueId()}]{/fragment}`;
    const idsOf = async (made) => /\[(.*) (.*)\]/.exec(String(await made)).slice(1);
    const [whole, inWhole] = await idsOf(renderPage(source));
    for (const answer of [render(source, {}, { only: "count" }), render(files("{uniqueId()}<Count />", source))]) {
      const [id, inMarkup] = await idsOf(answer);
      expect([id, inMarkup === inWhole]).toEqual([whole, false]);
    }
    const twice = String(await renderPage(files("{uniqueId()}<Count /><Count />", source)));
    expect(new Set(twice.match(/tid-\w+/g)).size).toBe(5);
  },
);

test("plain text stays text alone, and is escaped in HTML", async () => {
  const { default: Text } = await load({ "note.txt.tidos": "a{#fragment b}{props.text}{/fragment}" });
  const Part = fragmentOf(Text, "b");
  expect(view(Part, { text: "<b>" })).toBe("<b>");
  expect(view(() => Part({ text: "<b>" }))).toBe("&lt;b&gt;");
});

test("a wrong name or component is an error", async () => {
  const { default: List } = await load(list());
  expect(() => view(fragmentOf(List, "row"))).toThrow('no fragment "row". This component has "count", "rows", "slot".');
  expect(() => view(fragmentOf(() => "x", "a"))).toThrow("This component has none");
  expect(() => fragmentOf(undefined, "a")).toThrow("fragmentOf() is undefined, not a component");
});

test.each([
  ["<b>1</b>", true],
  ["<!--<form>--><template><form></form></template>", true],
  ['@html{"<hx-partial><table></table></hx-partial>"}', true],
  ["<div><form></form></div>", false],
  ['@html{"<TABLE></TABLE>"}', false],
])("rows that are chosen after %s come first: %s", async (other, isMoved) => {
  const source = `{#fragment a}${other}{/fragment}
<table>{#fragment b}<template></template>{#await}{:then}<tr><td><form></form></td></tr>{/await}{/fragment}</table>`;
  const [a, b, both] = await Promise.all(["a", "b", ["a", "b"]].map((only) => render(source, {}, { only })));
  expect(both).toBe(isMoved ? b + a : a + b);
});
