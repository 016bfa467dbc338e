import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { gate } from "../packages/runtime/test/streams.ts";
import { engines } from "./support/engines.ts";
import { eventually } from "./support/index.ts";
import { useStreaming } from "./support/streaming.ts";

const block = (name, fallback, content) => `{#await props.${name}}${fallback}{:then value}${content}{/await}`;

/** A page with components, each given as its markup. */
function withParts(markup, parts) {
  const imports = Object.keys(parts).map((name) => `import ${name} from "./${name}.tidos";`);
  const files = Object.entries(parts).map(([name, source]) => [`${name}.tidos`, source]);
  return { "main.tidos": `---\n${imports.join("\n")}\n---\n${markup}`, ...Object.fromEntries(files) };
}

const row = "<tr><td>{value}</td></tr>";
const waiting = "<tr><td>…</td></tr>";
const striped = "<style global>tr:nth-child(even), li:last-child, option:checked { color: red }</style>";
const rows = (fallback) => ({
  Row: `{#await props.of}${fallback}{:then value}${row}{/await}`,
  Fixed: "<tr><td>fixed</td></tr>",
});
const global = (color) => `<style global>p { color: ${color} }</style>`;
const named = (tag, names) => names.replace(/(\S+) ?/g, `<${tag} name="$1">`);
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
  "a shadow root for an element that was sent earlier": `<x-a>${block("a", "…", '<template shadowrootmode="OPEN" shadowrootclonable shadowrootserializable shadowrootdelegatesfocus shadowrootslotassignment="manual" shadowrootreferencetarget="in"><p id="in">{value}</p></template>light')}</x-a>`,
  "a shadow root that replaces the fallback's": `<x-a>${block("a", '<template shadowrootmode="open">…</template>', '<template shadowrootmode="open">{value}</template>')}</x-a>`,
  "names that hide the DOM's own": `${named("img", "currentScript head createElement createTreeWalker querySelector querySelectorAll readyState $tidos htmx")}<form>${named("input", "closest parentNode before insertBefore firstElementChild attachShadow")}${block("a", "…", '<head><title>T</title></head><body id="late"><p>{value}</p></body>')}</form>`,
  "many blocks that each add to the head": `{#for n in Array(40).keys()}{#await props.a.then(() => new Promise((done) => setTimeout(done, 40 - n)))}{:then}<head><title>{n}</title><link id={n}></head>{/await}{/for}`,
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

describe.each(engines)("in %s", (engine) => {
  const stream = useStreaming(engine);

  test("the fallbacks show first, then each block as it finishes, with its head", async () => {
    const { tab, gates, finish, shows, styleOf } = await stream(
      withParts(
        `<head><title>Shop</title></head><h1>Shop</h1>${block("a", "<Spinner />", "<Card />")}${block("b", "<b>Wait</b>", "<b>Fast</b>")}`,
        {
          Spinner: "<body class='busy' aria-busy='true'><p>Loading</p></body><style global>h1 { color: red }</style>",
          Card: `<html lang="nl"><body class="card"><p>Card</p></body></html><head><title>Card</title></head><style>p { color: teal }</style>`,
        },
      ),
    );
    await shows("ShopLoadingWait");
    expect(await tab.evaluate(() => document.querySelector("p").checkVisibility())).toBe(true);
    expect([await tab.evaluate(() => document.title), await styleOf("h1", "color")]).toEqual([
      "Shop",
      "rgb(255, 0, 0)",
    ]);
    gates.b.open();
    await shows("ShopLoadingFast");
    expect(await tab.evaluate(() => document.readyState)).toBe("loading");
    gates.a.open();
    await shows("ShopCardFast");
    expect([await styleOf("h1", "color"), await styleOf("p", "color")]).toEqual(["rgb(0, 0, 0)", "rgb(0, 128, 128)"]);
    expect((await finish()).title).toBe("Card");
    expect(tab.problems).toEqual([]);
  });

  describe.each(engine === "Chromium" ? ["abc", "cba"] : ["cba"])(
    "finishing in the order %s, the loaded page equals the buffered one",
    (order) => {
      test.each(Object.keys(pages))("with %s", async (name) => {
        const { tab, finish } = await stream(pages[name]);
        await finish(order);
        expect(tab.problems).toEqual([]);
      });
    },
  );

  test("text that means something in a script arrives as it is", async () => {
    const text = "</script></SCRIPT ><!--<script> --> `${a}` \\ \\` \\u0041 \\\\${ $& \u2028 é😀 ]]>";
    const markup = `<p title={props.text}>{props.text}</p><!-- <script> \` --><script type="application/json" json={props.text}></script><script>log = ["<!-- \`$\{1}\\\\", '<\\/script>'];</script><i>{"a\\0b\\r\\nc"}</i>`;
    const { tab, finish } = await stream(block("a", "", `${markup}<head><title>{props.text}</title></head>`), {
      props: { text },
    });
    expect((await finish()).log).toEqual(["<!-- `${1}\\", "</script>"]);
    expect(
      await tab.evaluate(() => [document.querySelector("p").textContent, document.querySelector("p").title]),
    ).toEqual([text, text]);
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
      { served: { "/library.js": `window.library = "drawn in "; ${note('"library"')}` } },
    );
    expect((await finish()).log).toEqual(["shared", "library", "drawn in chart", "svg", "last"]);
  });

  test("a late module defines its custom element", async () => {
    const served = {
      "/greet.js": `customElements.define("x-greet", class extends HTMLElement { connectedCallback() { window.log = [this.id] } })`,
    };
    const markup = `<head><script type="module" src="/greet.js"></script></head><x-greet id="here"></x-greet>`;
    expect((await (await stream(block("a", "", markup), { served })).finish()).log).toEqual(["here"]);
  });

  test("a script in late raw HTML gains nothing from 'strict-dynamic'", async () => {
    const props = {
      markup: `<script>log = ["inline"]</script><script src="/raw.js"></script><svg><script>log = ["svg"]</script></svg>`,
    };
    const options = {
      props,
      policy: "script-src 'nonce-abc' 'strict-dynamic'",
      served: { "/raw.js": 'log = ["file"]' },
    };
    const { tab, gates } = await stream(
      block("a", "", '@html{props.markup}<script>window.log ??= ["own"]</script>'),
      options,
    );
    gates.a.open();
    await tab.loaded();
    expect(await tab.evaluate(() => window.log)).toEqual(["own"]);
  });

  test("what the visitor and other scripts have changed stays", async () => {
    const { tab, gates, shows } = await stream(
      `<body class="early"><select><option>x<option>y</option>${block("a", "", "<option>z")}</select><input></body>${block("a", "…", '<body class="late">done</body><head><title>T</title></head>')}`,
    );
    await shows("…");
    await tab.evaluate(() => {
      document.querySelector("select").value = "y";
      document.querySelector("input").value = "typed";
      document.body.classList.add("dark");
      document.head.prepend(Object.assign(document.createElement("meta"), { name: "added" }));
    });
    gates.a.open();
    await shows("done");
    await eventually(() => tab.evaluate(() => document.body.className)).toBe("early late dark");
    expect(
      await tab.evaluate(() => [
        document.querySelector("select").value,
        document.querySelector("input").value,
        document.querySelectorAll("meta[name=added]").length,
      ]),
    ).toEqual(["y", "typed", 1]);
  });

  test("a block that fails loses its fallback, and the page loads", async () => {
    const { tab, gates, shows } = await stream(`<p>a${block("a", "Loading", "")}b</p>`);
    await shows("aLoadingb");
    gates.a.fail(new Error("secret"));
    await tab.loaded();
    expect(await tab.evaluate(() => document.body.innerHTML)).toBe("<p>ab</p>");
  });

  test.each([
    ["head", '<head><link rel="stylesheet" href="/late.css"></head>', "loading"],
    ["content", '<link rel="stylesheet" href="/late.css">', expect.any(String)],
    ["@import", '<head><style>@import "/late.css";</style></head>', expect.any(String)],
  ])("a block waits for the stylesheet in its %s", async (_, link, readyState) => {
    const sheet = gate();
    const note =
      "<script>log = [getComputedStyle(document.querySelector('p')).color]; seen = document.readyState</script>";
    const { tab, gates, finish, shows } = await stream(block("a", "Loading", `${link}<p>Late</p>${note}`), {
      policy: "",
      served: { "/late.css": sheet.promise },
    });
    await shows("Loading");
    gates.a.open();
    await eventually(() => tab.evaluate(() => document.querySelectorAll("link, style").length)).toBe(1);
    expect(await tab.evaluate(() => document.body.innerText.trim())).toBe("Loading");
    sheet.open("p { color: teal }");
    await shows("Late");
    expect(await tab.evaluate(() => [window.seen, window.log])).toEqual([readyState, ["rgb(0, 128, 128)"]]);
    await finish("");
  });

  test("a block does not wait for ever for a stylesheet that fails or never loads", async () => {
    const links =
      '<link rel="stylesheet" href="/missing.css"><link rel="stylesheet" href="/off.css" disabled><link rel="stylesheet" href="/a.less" type="text/less">';
    const { tab, gates, shows } = await stream(
      block("a", "", `<head>${links}</head>${links.replaceAll("/", "/2")}Late`),
      { policy: "" },
    );
    gates.a.open();
    await shows("Late");
    await eventually(() => tab.evaluate(() => document.querySelectorAll("link").length)).toBe(6);
  });

  test("a shadow root that a browser refuses stays a template", async () => {
    const root = (mode) => `<template shadowrootmode="${mode}">x</template>`;
    const markup = `<a>${root("open")}</a><div>${root("shut")}</div><p>${root("open")}${root("open")}</p>`;
    const { tab, gates } = await stream(block("a", "", markup));
    gates.a.open();
    await tab.loaded();
    const hosts = () => [...document.querySelectorAll("template")].map(({ parentNode }) => parentNode.localName);
    expect(await tab.evaluate(hosts)).toEqual(["a", "div", "p"]);
  });

  test("a custom element that is defined later can ask for its declarative shadow root again", async () => {
    const served = {
      "/a.js": `customElements.define("x-a", class extends HTMLElement { constructor() { super().attachShadow({ mode: "open" }).append("own") } })`,
    };
    const markup = `<head><script type="module" src="/a.js"></script></head><x-a>${block("a", "", '<template shadowrootmode="open">sent</template>')}</x-a>`;
    const { tab, finish } = await stream(markup, { served });
    await finish();
    expect(await tab.evaluate(() => document.querySelector("x-a").shadowRoot.textContent)).toBe("own");
  });

  test.each(["htmx2", "htmx4"])("a page that %s reaches by a boosted link completes", async (library) => {
    const served = {
      "/htmx.js": readFileSync(new URL(`../node_modules/${library}/dist/htmx.min.js`, import.meta.url), "utf8"),
      "/start.html": '<!doctype html><script src="/htmx.js"></script><a hx-boost="true" href="/streamed">Go</a>',
      "/next.html": "Next",
    };
    const props = {
      get late() {
        return new Promise((done) => setTimeout(done, 20));
      },
    };
    const content =
      '<head><title>Late</title></head><button hx-get="/next.html">Done</button><style>button { color: teal }</style>';
    const { tab, shows, styleOf } = await stream(
      withParts(
        `<table>${block("late", waiting, "<tr><td>Row</td></tr>")}</table>${block("late", "Loading", "<Late />")}`,
        { Late: content },
      ),
      { props, served, policy: "", start: "/start.html" },
    );
    await tab.loaded();
    await tab.evaluate(() => ((window.isSamePage = true), document.querySelector("a").click()));
    await shows("RowDone");
    expect(await styleOf("button", "color")).toBe("rgb(0, 128, 128)");
    await tab.evaluate(() => document.querySelector("button").click());
    await shows("RowNext");
    expect([await tab.evaluate(() => window.isSamePage), tab.problems]).toEqual([true, []]);
  });
});
