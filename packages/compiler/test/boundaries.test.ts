// `{#try}`, `{#for await}` and `uniqueId()`, where they meet the rest of the language. The runtime tests their timing.
import { describe, expect, test } from "vitest";
import { view } from "#runtime";
import { expectDiagnostic } from "./diagnose.ts";
import { load, render, renderPage } from "./render.ts";

const script = (code = "") => `---
import { createContext, html } from "tidos";
const fail = () => { throw new Error("<no>"); };
async function* count(last) { for (let n = 1; n <= last; n++) yield n; }
${code}
---\n`;
const quiet = { onError() {} };

describe.each([
  ["{#try}", (content: string) => `{#try}${content}{fail()}{:catch}${content}{/try}`],
  ["{#for await}", (content: string) => `{#for await _ in count(1)}${content}{:pending}${content}{/for}`],
])("%s renders as its content would", (_, wrap) => {
  test.each([
    ["in a head", "<head><title>a</title>…</head>", '<title>b</title><meta name="c" content={"d"}>'],
    ["in a title", "<head><title>…</title></head>", "<b> {html`<i>a</i>`}"],
    ["in a textarea", "<textarea>…</textarea>", '{"\\n</textarea>"}'],
    ["in a select", '<select value="b">…</select>', '<option>a</option><option>{"b"}</option>'],
    ["in an option", '<select value="b"><option>…</option></select>', "b"],
    ["in a table", "<table>…</table><style>tbody { top: 0 }</style>", "<tr><td>a</td></tr>"],
    ["in a table, with sections", "<table>…</table>", "<thead></thead><tr></tr>"],
    ["in a table, from a template", "<table>…</table><style>tbody { top: 0 }</style>", "{html`<tr></tr>`}"],
    ["at the root", "…<style>& { top: 0 }</style>", "<p>a</p>"],
    ["in a provider", '<Theme value="dark">…</Theme>', "{getContext(Theme)}"],
    ["in a snippet", "{a()}{#snippet a()}…{/snippet}", "<p>a</p>"],
    ["in an <svg>", "<svg>…</svg>", "<circle />"],
  ])("%s", async (_, around, content) => {
    const whole = async (inside: string) =>
      String(await renderPage(script("const Theme = createContext();") + around.replace("…", () => inside), {}, quiet));
    expect(await whole(wrap(content))).toBe(await whole(content));
  });

  test.each([
    ["a.xml.tidos", "<a>…</a>", '<b c="">{"\\0<"}</b>', '<a><b c="">&lt;</b></a>'],
    ["a.txt.tidos", "<a>…", '{"<&"}', "<a><&"],
  ])("in %s", async (filename, around, content, expected) => {
    const files = { [filename]: script() + around.replace("…", () => wrap(content)) };
    expect(String(await renderPage(files, {}, quiet))).toBe(expected);
  });
});

test("a fragment may stand in either block, or around it", async () => {
  const source = `${script()}{#try}{#for await n in count(2)}<p>{#fragment row}<b>{n}</b>{/fragment}</p>{/for}{:catch}{/try}
{#fragment around}{#try}{fail()}{:catch error}{error.message}{/try}{/fragment}`;
  expect(await render(source, {}, { only: "row" })).toBe("<b>1</b><b>2</b>");
  expect(await render(source, {}, { only: "around", ...quiet })).toBe("&lt;no&gt;");
});

test("{:catch} and {:else} belong to the nearest block that has them", async () => {
  const source = `${script()}{#try}{#for await n in count(0)}{#if n}{:else}{/if}{:else}a{:pending}{:catch}b{/for}{fail()}{:catch}c{/try}`;
  expect(await render(source, {}, quiet)).toBe("c");
});

test("a name that starts with await is a name, and the source sees the outer names", async () => {
  expect(
    await render(`${script("const n = 2;")}{#for awaited in [1]}{awaited}{/for}{#for await n in count(n)}{n}{/for}`),
  ).toBe("112");
});

describe("uniqueId()", () => {
  const ids = (markup: string) => markup.match(/(?<=id=")[^"]+/g)!;

  test.each(["", "await 0;"])("gives a new id in each part of a file: %s", async (wait) => {
    const source = `${script(`${wait} const first = uniqueId(), Box = (p) => [p.a, p.children];\nexport { Shared };`)}<i id={first}></i>
{#for _ in [1, 2]}<Own /><Shared />{/for}{html\`<i id=\${uniqueId()}></i>\`}<Box>{const id = uniqueId()}{#slot:a}<i {id}></i>{/slot}</Box>
{#for await _ in count(2)}<i id={uniqueId()}></i>{/for}{#try}<i id={uniqueId()}></i>{:catch}{/try}
{#snippet Own()}<i id={uniqueId()}></i>{/snippet}{#snippet Shared({ id = uniqueId() })}<i {id}></i>{/snippet}`;
    expect(new Set(ids((await renderPage(source)).body)).size).toBe(10);
  });

  test("gives a fragment the ids that it has in the page", async () => {
    const source = "<i id={uniqueId()}></i>{#fragment a}<i id={uniqueId()}></i>{/fragment}<i id={uniqueId()}></i>";
    const whole = ids((await renderPage(source, {}, { idPrefix: "p" })).body);
    expect(ids(await render(source, {}, { only: "a", idPrefix: "p" }))).toEqual([whole[1]]);
  });

  test("gives each answer of an exported snippet ids of its own", async () => {
    const { Field } = await load("---\nexport { Field };\n---\n{#snippet Field()}<i id={uniqueId()}></i>{/snippet}");
    expect(view(Field)).not.toBe(view(Field));
  });

  test.each([
    ['const uniqueId = () => "own";', "{uniqueId()}"],
    ['function uniqueId() { return "own"; }', "{uniqueId()}"],
    ['export const uniqueId = "own";', "{uniqueId}"],
    ["", '{const uniqueId = "own"}{uniqueId}'],
    ["", '{#for uniqueId in ["own"]}{uniqueId}{/for}'],
    ["", '{#match "own"}{:case uniqueId}{uniqueId}{/match}'],
    ["uniqueId();", '{const uniqueId = "own"}{uniqueId}'],
  ])("gives way to the file's own: %s %s", async (code, markup) =>
    expect(await render(script(code) + markup)).toBe("own"),
  );

  test("gives way to a global that the file declares", async () => {
    const source = `${script("declare function uniqueId(): string;")}{typeof uniqueId}`;
    expect(await render(source)).toBe("undefined");
  });
});

test.each([
  ["malformed-block", "‸{#try load()}{:catch}{/try}", "{#try} … {:catch error} … {/try}"],
  ["malformed-block", "{#try}‸{:catch a, b}{/try}", "{:catch name}"],
  ["misplaced-branch", "{#try}{:catch}‸{:catch}{/try}", "already has {:catch}"],
  ["unknown-block", "{#try}{:catch}‸{:finally}{/try}", "{/try}, and after it"],
  ["unknown-block", "{#try}‸{#catch}{/try}", "{#try} … {:catch error} … {/try}"],
  ["stray-block-tag", "{#try}‸{:then}{/try}", "in {#await}"],
  ["stray-block-tag", "{#try}‸{:else}{/try}", "in {#if} or {#for}"],
  ["stray-block-tag", "{#for a in b}‸{:catch}{/for}", "{#try} or {#await} or {#for await}"],
  ["stray-block-tag", "{#for a in b}‸{:pending}{/for}", "in {#for await}"],
  ["stray-block-tag", "{#await a}‸{:pending}{/await}", "in {#for await}"],
  ["mismatched-end-tag", "{#try}<div>‸{:catch}</div>{/try}", "</div>"],
  ["misplaced-slot", "<props.A>{#try}‸{#slot:a}{/slot}{:catch}{/try}</props.A>", "{#if} or {#match}"],
  ["for-of", "{#for await a ‸of b}{/for}", "{#for await a in items}"],
  ["malformed-block", "‸{#for await (const a of b)}{/for}", "{#for await item in items}"],
  ["malformed-block", "‸{#for await in b}{/for}", "{#for await item in items}"],
  ["malformed-block", "{#for await a in b}‸{:pending a}{/for}", "{:pending}"],
  ["misplaced-branch", "{#for await a in b}{:pending}‸{:pending}{/for}", "already has {:pending}"],
  ["misplaced-branch", "{#for await a in b}{:catch}‸{:pending}{/for}", "before {:catch}"],
  ["misplaced-branch", "{#for await a in b}{:catch}‸{:else}{/for}", "before {:catch}"],
  ["await-in-markup", "{#for await a in ‸await b}{/for}", "cannot await"],
  ["module-uses-render-name", "---\nexport const id = ‸uniqueId();\n---\n", "only during a render"],
  ["disposed-in-markup", "---\nusing db = open();\n---\n{#for await row in ‸db.rows()}{/for}", "disposed of db"],
])("%s: %s", (code, marked, advice) => expectDiagnostic(code, marked, advice));
