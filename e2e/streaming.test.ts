import { describe, expect, test } from "vitest";
import { eventually, styleOf } from "./support/index.ts";
import { useStreaming } from "./support/streaming.ts";

const stream = useStreaming();
const block = (name, fallback, content) => `{#await props.${name}}${fallback}{:then value}${content}{/await}`;

/** A page with components, each given as its markup. */
function withParts(markup, parts) {
  const imports = Object.keys(parts).map((name) => `import ${name} from "./${name}.tidos";`);
  const files = Object.entries(parts).map(([name, source]) => [`${name}.tidos`, source]);
  return { "main.tidos": `---\n${imports.join("\n")}\n---\n${markup}`, ...Object.fromEntries(files) };
}

test("the shell shows first, then each block as it finishes, with its head", async () => {
  const { tab, gates, finish, shows } = await stream(
    withParts(
      `<head><title>Shop</title></head><h1>Shop</h1>${block("a", "<Spinner />", "<Card />")}${block("b", "<b>Wait</b>", "<b>Fast</b>")}`,
      {
        Spinner: "<body class='busy' aria-busy='true'><p>Loading</p></body><style global>h1 { color: red }</style>",
        Card: `<html lang="nl"><body class="card"><p>Card</p></body></html><head><title>Card</title></head><style>p { color: teal }</style>`,
      },
    ),
  );
  await shows("ShopLoadingWait");
  expect(await tab.locator("p").isVisible()).toBe(true);
  expect([await tab.title(), await styleOf(tab, "h1", "color")]).toEqual(["Shop", "rgb(255, 0, 0)"]);
  gates.b.open();
  await shows("ShopLoadingFast");
  expect(await tab.evaluate(() => document.readyState)).toBe("loading");
  gates.a.open();
  await shows("ShopCardFast");
  expect([await styleOf(tab, "h1", "color"), await styleOf(tab, "p", "color")]).toEqual([
    "rgb(0, 0, 0)",
    "rgb(0, 128, 128)",
  ]);
  expect((await finish()).title).toBe("Card");
  expect(tab.problems).toEqual([]);
});

const row = "<tr><td>{value}</td></tr>";
const waiting = "<tr><td>…</td></tr>";
const striped = "<style global>tr:nth-child(even), li:last-child, option:checked { color: red }</style>";
const rows = (fallback) => ({
  Row: `{#await props.of}${fallback}{:then value}${row}{/await}`,
  Fixed: "<tr><td>fixed</td></tr>",
});
const global = (color) => `<style global>p { color: ${color} }</style>`;
const titled = (name) =>
  `<head><title>${name}</title><meta name="${name}"><meta property="og:image" content="${name}"></head>`;

const pages = {
  "nested blocks": block(
    "a",
    `1${block("c", "2", "3")}`,
    `<div>${block("b", "4", block("c", "5", "<i>6</i>"))}</div>7`,
  ),
  "a list": `<ul><li>first</li>${block("a", "", "<li>{value}")}${block("b", "<li>…", "")}</ul>${striped}`,
  "a table": `<table>${block("a", waiting, row)}<tr>${block("b", "<td>…", "<td>1<td>2")}</tr>${block("c", "", row)}</table>${striped}`,
  "table sections": `<table>${block("a", "", "<caption>x</caption><col>")}${block("b", waiting, `<thead>${row}</thead>${row}`)}${block("c", "", `<tfoot>${row}</tfoot>`)}</table>`,
  "rows from components": withParts(
    `<table><Row of={props.a} /><Fixed /><Row of={props.b} /></table>${striped}`,
    rows(waiting),
  ),
  "rows from components, with no fallback": withParts(
    `<table><Row of={props.a} /><Row of={props.b} /><Row of={props.c} /></table><table><Row of={props.a} /><Fixed /></table>${striped}`,
    rows(""),
  ),
  "a section after such rows": withParts(
    `<table><Fixed />${block("a", "", `<tfoot>${row}</tfoot>`)}</table>`,
    rows(""),
  ),
  "late rows from components, in a styled body": withParts(
    `<table><thead></thead>${block("a", "", "<Fixed />")}</table><style>tbody { color: red }</style>`,
    rows(""),
  ),
  "a late caption from a component": withParts(`<table>${block("a", "<Fixed />", "<Caption /><Fixed />")}</table>`, {
    ...rows(""),
    Caption: "<caption>x</caption>",
  }),
  "a select with a value": `<select value="b"><option>x</option>${block("a", "<option>…", "<optgroup><option>{value}</optgroup>")}${block("b", "", "<option>{value}")}</select>${striped}`,
  "a select without one": `<select>${block("a", "", "<option>{value}")}${block("b", "", "<option>{value}")}<option>last</select>${striped}`,
  SVG: `<svg viewBox="0 0 9 9">${block("a", "<text>…</text>", `<linearGradient id="g" /><title>t</title><a><circle r="4" /></a><foreignObject>${block("b", "…", "<a>html</a>")}</foreignObject>`)}</svg>`,
  MathML: `<math>${block("a", "<mi>x</mi>", "<mfrac><mn>1</mn><mn>2</mn></mfrac>")}</math>`,
  pre: `<pre>${block("a", "…", '{"\\n"}  {value}')}</pre>${block("b", "", `<pre>{"\\nx"}</pre><textarea value={"\\ny"}></textarea>`)}`,
  "a form and a paragraph": `<form><p>x ${block("a", "…", "<input name={value}> y")} z</p></form>`,
  "templates and shadow roots": block(
    "a",
    "",
    `<template><td>x</td></template><noscript><p>no</p></noscript><div><template shadowrootmode="open"><p><template shadowrootmode="open">in</template></p></template></div>`,
  ),
  "global styles and titles": withParts(`${block("a", "", "<A />")}<B />${block("b", "<A />", "<C />")}<p>x</p>`, {
    A: titled("a") + global("red"),
    B: titled("b") + global("green"),
    C: titled("c") + global("blue"),
  }),
  "a whole document, late": withParts(block("a", "…", "<Layout />"), {
    Layout: `<!doctype html><html dir="rtl" @click="go()"><head><meta charset="UTF-8"><title>Late</title></head><body id="top"><p>x</p></body></html>`,
  }),
  "a failure after content was shown": withParts(
    `{#await props.a}…{:then}<A />${block("b", "…", "{value.no.such}")}{:catch}${block("c", "…", "<p>caught</p>")}{/await}`,
    { A: titled("a") + global("red") },
  ),
};

describe.each(["abc", "cba"])("finishing in the order %s, the loaded page equals the buffered one", (order) => {
  test.each(Object.keys(pages))("with %s", async (name) => {
    const { tab, finish } = await stream(pages[name]);
    await finish(order);
    expect(tab.problems).toEqual([]);
  });
});

test("text that means something in a script arrives as it is", async () => {
  const text = "</script></SCRIPT ><!--<script> --> `${a}` \\ \\` \\u0041 \\\\${ $& \u2028 é😀 ]]>";
  const markup = `<p title={props.text}>{props.text}</p><!-- <script> \` --><script type="application/json" json={props.text}></script><script>log = ["<!-- \`$\{1}\\\\", '<\\/script>'];</script><i>{"a\\0b\\r\\nc"}</i>`;
  const { tab, finish } = await stream(block("a", "", `${markup}<head><title>{props.text}</title></head>`), {
    props: { text },
  });
  expect((await finish()).log).toEqual(["<!-- `${1}\\", "</script>"]);
  expect([await tab.locator("p").textContent(), await tab.locator("p").getAttribute("title")]).toEqual([text, text]);
});

test("late scripts run once, in order and in their place", async () => {
  const note = (what) => `(window.log ??= []).push(${what});`;
  const { finish } = await stream(
    withParts(
      `<Shared />${block("a", "", "<Chart />")}${block("b", "", `<Shared /><script>${note('"last"')}</script>`)}`,
      {
        Shared: `<head><script>${note('"shared"')}</script></head>`,
        Chart: `<head><script src="/library.js"></script></head><script type="text/plain" src="/never.js"></script><script src="/missing.js"></script>
<div id="chart"><script>${note("library + document.currentScript.parentNode.id")}</script></div><svg><script>${note('"svg"')}</script></svg>`,
      },
    ),
    { scripts: { "/library.js": `window.library = "drawn in "; ${note('"library"')}` } },
  );
  expect((await finish()).log).toEqual(["shared", "library", "drawn in chart", "svg", "last"]);
});

test("a late module defines its custom element", async () => {
  const scripts = {
    "/greet.js": `customElements.define("x-greet", class extends HTMLElement { connectedCallback() { window.log = [this.id] } })`,
  };
  const markup = `<head><script type="module" src="/greet.js"></script></head><x-greet id="here"></x-greet>`;
  expect((await (await stream(block("a", "", markup), { scripts })).finish()).log).toEqual(["here"]);
});

test("a script in late raw HTML gains nothing from 'strict-dynamic'", async () => {
  const props = {
    markup: `<script>log = ["inline"]</script><script src="/raw.js"></script><svg><script>log = ["svg"]</script></svg>`,
  };
  const options = {
    props,
    policy: "script-src 'nonce-abc' 'strict-dynamic'",
    scripts: { "/raw.js": 'log = ["file"]' },
  };
  const { tab, gates } = await stream(
    block("a", "", '@html{props.markup}<script>window.log ??= ["own"]</script>'),
    options,
  );
  gates.a.open();
  await tab.waitForLoadState("load");
  expect(await tab.evaluate(() => window.log)).toEqual(["own"]);
});

test("what the visitor and other scripts have changed stays", async () => {
  const { tab, gates, shows } = await stream(
    `<body class="early"><select><option>x<option>y</option>${block("a", "", "<option>z")}</select><input></body>${block("a", "…", '<body class="late">done</body><head><title>T</title></head>')}`,
  );
  await shows("…");
  await tab.selectOption("select", "y");
  await tab.locator("input").fill("typed");
  await tab.evaluate(() => {
    document.body.classList.add("dark");
    document.head.prepend(Object.assign(document.createElement("meta"), { name: "added" }));
  });
  gates.a.open();
  await shows("done");
  await eventually(() => tab.getAttribute("body", "class")).toBe("early late dark");
  expect([
    await tab.inputValue("select"),
    await tab.inputValue("input"),
    await tab.locator("meta[name=added]").count(),
  ]).toEqual(["y", "typed", 1]);
});

test("a block that fails loses its fallback, and the page loads", async () => {
  const { tab, gates, shows } = await stream(`<p>a${block("a", "Loading", "")}b</p>`);
  await shows("aLoadingb");
  gates.a.fail(new Error("secret"));
  await tab.waitForLoadState("load");
  expect(await tab.evaluate(() => document.body.innerHTML)).toBe("<p>ab</p>");
});
