import { describe, expect, test } from "vitest";
import { engines } from "./support/engines.ts";
import { useStreaming } from "./support/streaming.ts";

const each = (row, rest = "", source = "[props.a, props.b, props.c]") =>
  `{#for await value in ${source}}${row}${rest}{/for}`;
const row = "<tr><td>{value}</td></tr>";
const pendingRow = "{:pending}<tr><td>…</td></tr>";
const striped = "<style global>tr:nth-child(even), li:last-child, option:checked { color: red }</style>";
/** Fails late, when `props.c` comes. */
const failing = "{#await props.c}…{:then}{props.no.such}{/await}";

const parts = {
  "Row.tidos": "<tr><td>{props.value}</td></tr><style>td { color: teal }</style>",
  "Section.tidos": `<tbody>${each(row, pendingRow, "props.rows")}</tbody>`,
  "Card.tidos": `<head><title>{props.value}</title></head><body class={props.value} /><p>card</p><style global>p { color: teal }</style>`,
};
const withParts = (markup) => ({
  "main.tidos": `---
import Card from "./Card.tidos"; import Row from "./Row.tidos"; import Section from "./Section.tidos";
async function* nothing() { await props.a }
---
${markup}`,
  ...parts,
});

const pages = {
  "a list": `<ul><li>first</li>${each("<li>{value}", "{:pending}<li>…")}<li>last</li></ul>${striped}`,
  "text, in a pre": `<pre>${each('{"\\n"}{value}', "{:pending}…")}</pre>`,
  "a table": `<table><thead></thead>${each(row, pendingRow)}<tfoot></tfoot></table>${striped}`,
  "rows from components": `<table>${each("<Row {value} />", "{:pending}<Row />")}</table><table>${each("<Row {value} />")}<Row /></table>${striped}`,
  "a table that stays empty": `<table>${each(row, pendingRow, "nothing()")}</table><table>${each("<Row />", "{:pending}<Row />", "nothing()")}</table>`,
  "a component's own section that does": `<table><Section rows={nothing()} /></table>`,
  "a table's {:else}": `<table>${each("<Row />", "{:pending}<Row />{:else}<caption>none</caption>", "nothing()")}</table>`,
  "a section for each item": `<table>${each(`<tbody>${row}</tbody>`, "{:pending}<tbody><tr></tr></tbody>")}</table>`,
  "a select": `<select value="b">${each("<option>{value}", "{:pending}<option>…")}</select><select>${each("<option>{value}")}<option>last</select>${striped}`,
  SVG: `<svg>${each("<a><text>{value}</text></a>", "{:pending}<circle r='1' />")}</svg>`,
  "heads, styles and scripts": each("<Card {value} /><script>(window.log ??= []).push(1)</script>"),
  "lists in a list": each(`<div>${each("<i id={uniqueId()}>{value}</i>", "{:pending}…", "[props.c, props.a]")}</div>`),
  "a row that fails when later ones are on screen": `<table>${each(`<Row {value} /><tr><td>{#if value === "b"}${failing}{/if}</td></tr>`, "{:catch}<Row />", "[props.a, props.b, 'z']")}</table>${striped}`,
  "a first row that does": `<table>${each(`<Row {value} /><tr><td>${failing}</td></tr>`, `${pendingRow}{:catch}<Row />`)}</table>`,
  "a {#try} that fails late": `{#try}<Card value="x" />${each("{value}")}${failing}{:catch}<p>caught</p>{/try}`,
  "such a {#try} around rows": `<table>{#try}<Row /><tr><td>${failing}</td></tr>{:catch}{/try}</table>`,
};

describe.each(engines)("in %s", (engine) => {
  const stream = useStreaming(engine);

  test("each row shows as it comes, and {:pending} stays the same element after them", async () => {
    const { tab, gates, finish, shows } = await stream(
      `<ul>${each("<li>{value}", "{:pending}<li id='wait'>…")}</ul>end`,
    );
    await shows("…end");
    await tab.evaluate(() => void (document.querySelector("#wait").textContent = "kept"));
    gates.a.open("a");
    await shows("akeptend");
    gates.b.open("b");
    await shows("abkeptend");
    await finish();
    expect(tab.problems).toEqual([]);
  });

  test.each(Object.keys(pages))("the loaded page equals the buffered one, with %s", async (name) => {
    const { tab, finish } = await stream(withParts(pages[name]));
    await finish();
    expect(tab.problems).toEqual([]);
  });
});
