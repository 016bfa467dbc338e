import { describe, expect, test } from "vitest";
import { page, viewAsync } from "#runtime";
import { analyzeFile, compile } from "../src/index.ts";
import { expectDiagnostic } from "./diagnose.ts";
import { load } from "./render.ts";

const script = '<script type="module" lang="ts">export default (element: Element) => {};</script>';
const tag = '<script type="module" src="/0.js"></script>';
const urls = { "0.ts": 'export default "/0.js";', "1.ts": 'export default "/1.js";' };
const host = { importAsset: ({ script }) => `./${script.index}.ts` };

async function componentOf(source: string, others = {}, more = {}) {
  const files = { "main.tidos": source.replaceAll("§", script), ...others, ...urls };
  return (await load(files, { host: { ...host, ...more } })).default;
}

/** The fragment, with `marked` for each marker. */
async function marked(source: string, props = {}, options = {}, others = {}) {
  const markup = await viewAsync(await componentOf(source, others), props, options);
  return markup.replace(/ tidos-\w{8}(?=[ >=])(="")?/g, " marked");
}

const warningsOf = (source: string) => compile(source, { filename: "main.tidos" }).warnings.map(({ code }) => code);

describe("the elements that a default export is called for", () => {
  test.each([
    ["<p><i></i></p><hr>§", "<p marked><i></i></p><hr marked>"],
    ["<ul><li>§</li><li></li></ul>", "<ul><li marked></li><li></li></ul>"],
    ["<ul>{#for _ in [1, 2]}<li>§</li>{/for}</ul>", "<ul><li marked></li><li marked></li></ul>"],
    ["§{#if true}<><p></p></>{/if}<template></template>", "<p marked></p><template></template>"],
    ["<svg><g>§</g></svg>", "<svg><g marked></g></svg>"],
    ["<template><p>§</p></template>", "<template><p marked></p></template>"],
    [
      '<div><template shadowrootmode="open"><p></p>§</template></div>',
      /^<div marked><template[^>]*><p><\/p><\/template>/,
    ],
    ['<template shadowrootmode="open"><p></p>§</template>', /^<template[^>]*><p marked><\/p><\/template>/],
    ['<{"h2"} id="a">§</{"h2"}>', '<h2 id="a" marked></h2>'],
    ['<p {...{ id: "a" }}></p>§', '<p id="a" marked></p>'],
    ['<select value="a"><option>a§</option></select>', /^<select><option marked selected>/],
    ['<{"div"}><p>§</p></{"div"}>', "<div><p marked></p></div>"],
    ["<p>{#await 1}{:then}§{/await}</p>", "<p marked></p>"],
    ["<ul>{#for await _ in [1]}<li>§</li>{/for}</ul>", "<ul><li marked></li></ul>"],
    ["{#try}<p>§</p>{:catch}<hr>{/try}", "<p marked></p>"],
    ["<head>§</head><p></p>", "<p marked></p>"],
  ])("%s", async (source, expected) => {
    const markup = await marked(source);
    expect(markup.split(tag)).toEqual([typeof expected === "string" ? expected : expect.stringMatching(expected), ""]);
  });

  test("a slot's elements are the file's, and the component's own are not", async () => {
    const box = { "Box.tidos": "<div>{props.children}</div>" };
    const source = '---\nimport Box from "./Box.tidos";\n---\n<Box><p></p>§</Box>';
    expect(await marked(source, {}, {}, box)).toBe(`<div><p marked></p></div>${tag}`);
  });

  test.each(["<{props.tag}><p></p></{props.tag}>§", "<{props.tag}><p></p>§</{props.tag}>"])(
    "a dynamic tag is marked, or if it is a component the elements in its slot: %s",
    async (source) => {
      expect(await marked(source, { tag: "div" })).toBe(`<div marked><p></p></div>${tag}`);
      expect(await marked(source, { tag: ({ children }) => children })).toBe(`<p marked></p>${tag}`);
    },
  );

  test("a body that the file fills is marked, and one that only gives attributes is not", async () => {
    const documentOf = async (source) => String(page(await componentOf(source)));
    expect(await documentOf("<body><p></p>§</body>")).toMatch(/<body tidos-\w{8}(="")?><p>/);
    expect(await documentOf('<body class="sale" /><p></p>§')).toMatch(/<body class="sale"><p tidos-\w{8}>/);
  });

  test.each([
    "{#for on in [false, true, false]}<p>{#if on}§{/if}</p>{/for}",
    "{#for n in [0, 2, 0]}<p>{#for _ in Array(n)}§{/for}</p>{/for}",
    "{#for n in [0, 1, 0]}<p>{#try}§{n ? null : Promise.reject(n)}{:catch}{/try}</p>{/for}",
    "{#for n in [1, 0, 1]}<p>{#try}{n ? null : Promise.reject(n)}{:catch}§{/try}</p>{/for}",
    "<Part on={false} /><Part on /><Part on={false} />",
  ])("a script in a block marks only where it renders: %s", async (source) => {
    const part = { "Part.tidos": `<p></p>{#if props.on}${script}{/if}` };
    const markup = await marked(`---\nimport Part from "./Part.tidos";\n---\n${source}`, {}, { onError() {} }, part);
    expect(markup).toBe(`<p></p><p marked></p><p></p>${tag}`);
  });

  test("each of two scripts has a marker of its own, which stays when its code changes", async () => {
    const markersOf = async (source) => (await viewAsync(await componentOf(source))).match(/tidos-\w+/g);
    const [first, second] = await markersOf("<p>§</p><p>§</p>");
    const [edited] = await markersOf(`<p>${script.replace("{}", "{ element.remove() }")}</p>`);
    expect(second).not.toBe(first);
    expect(edited).toBe(first);
  });

  test.each([
    ["const run = () => {}; export { run as default };", true],
    ['export { default } from "./run.ts";', true],
    ["export default async function () {}", true],
    ['document.title = "export default"; // the end', false],
    ["export default interface Shape {}", false],
    ["", false],
  ])("%s", async (code, isMarked) => {
    const markup = await marked(`<p></p><script type="module" lang="ts">${code}</script>`);
    expect(markup).toBe(`<p${isMarked ? " marked" : ""}></p>${tag}`);
  });
});

test("a fragment that is sent alone brings the script that marks its elements, and no other", async () => {
  const source = "{#fragment a}<p></p>{/fragment}<div>{#fragment b}<i></i>{#if false}§{/if}{/fragment}</div>";
  expect(await marked(`§${source}`, {}, { only: "a" })).toBe(`<p marked></p>${tag}`);
  expect(await marked(`§${source}`, {}, { only: "b" })).toBe("<i></i>");
});

test("a snippet's script is for the snippet's elements, and an exported snippet brings it", async () => {
  const snippets = "{#snippet Row({ on })}<li></li>{#if on}§{/if}{/snippet}{#snippet Plain()}<hr>{/snippet}";
  expect(await marked(`<ul><Row on /><Row /></ul>${snippets}`)).toBe(`<ul><li marked></li><li></li></ul>${tag}`);
  expect(await marked(`§<p></p><Plain />${snippets}`)).toBe(`<p marked></p><hr>${tag}`);
  const rows = { "Rows.tidos": `---\nexport { Row };\n---\n<ul></ul>${snippets}§`.replaceAll("§", script) };
  const source = '---\nimport { Row } from "./Rows.tidos";\n---\n<Row on />';
  expect(await marked(source, {}, {}, rows)).toBe(`<li marked></li>${tag}`);
});

test("the file's styles are sent for elements that only the script creates", async () => {
  const source = `<ul>${script.replace("{}", "{ scopeClass }")}</ul><style>li { top: 0 }</style>`;
  expect(await marked(source)).toMatch(/<style>li\.tidos-\w+\{top:0\}/);
  expect(warningsOf(source)).toEqual([]);
  expect(warningsOf(source.replace("scopeClass", ""))).toHaveLength(1);
});

test("the tag gets the nonce, keeps its other attributes, and stays behind a deferred script", async () => {
  const own = script.replace("lang", 'async data-turbo-track="reload" lang');
  expect(await marked(`<p></p>${own}`, {}, { nonce: "n" })).toBe(
    '<p marked></p><script type="module" data-turbo-track="reload" src="/0.js" nonce="n"></script>',
  );
  const ordered = String(page(await componentOf('<script defer src="/chart.js"></script>§<p></p>')));
  expect(ordered).toContain(`<body><script defer src="/chart.js"></script>${tag}<p`);
});

test("a stream starts the script after its shell, and a page that is whole does not", async () => {
  const component = await componentOf("<p>§</p>{#await props.late}…{:then}Late{/await}");
  const response = await page(component, { late: new Promise(() => {}) }, { nonce: "n" }).toResponse();
  const reader = response.body.getReader();
  const shell = new TextDecoder().decode((await reader.read()).value);
  await reader.cancel();
  expect(shell).toMatch(/<script nonce="n">[^<]*\/0\.js[^<]*import\([^<]*<\/script>$/);
  expect(String(await page(component, { late: Promise.resolve() }).ready())).not.toContain("import(");
});

test("a document for htmx, which takes only its body, has the tag there too", async () => {
  const component = await componentOf("{#for _ in [1, 2]}<p>§</p>{/for}");
  const documentFor = (headers) =>
    String(page(component, {}, { request: new Request("http://localhost/", { headers }) }));
  expect(documentFor({ "HX-Request": "true" }).split(tag)).toEqual([
    expect.any(String),
    expect.any(String),
    "</body></html>",
  ]);
  expect(documentFor({}).split(tag)).toHaveLength(2);
});

test.each([{ importAsset: undefined }, { omitsOwnScripts: true }])("a host with %o leaves no trace", async (more) => {
  expect(await viewAsync(await componentOf("<p>a{#if true}§{/if}</p>§", {}, more))).toBe("<p>a</p>");
});

test("the host is given the script's text, and the server's code has none of it", () => {
  const source = '---\nconst key = 1;\n---\n<p>{key}</p>\n<script type="module" lang="ts">\nalert(1)\n</script>';
  const [asset] = analyzeFile(source, { filename: "main.tidos" }).assets;
  expect(asset.script).toMatchObject({ index: 0, text: "\nalert(1)\n", start: source.indexOf("\nalert") });
  expect(compile(source, { filename: "main.tidos" }).code).not.toContain("alert");
});

test.each([
  ['<p></p>\r\n<script type="module" lang="ts">\r\n  const a = ;\r\n</script>', "invalid-typescript", 3],
  ['<script type="module" lang="ts">\n\nreturn;</script>', "invalid-typescript", 3],
  ['<script lang="ts"></script>', "server-script", 1],
  ['<script type="module" lang="ts" src="./a.ts"></script>', "server-script", 1],
  ['---\nimport { html } from "tidos";\nhtml`<script type="module" lang="ts"></script>`;\n---', "server-script", 3],
])("%j is refused", (source, code, line) => {
  expect(() => warningsOf(source)).toThrow(expect.objectContaining({ code, line }));
});

test.each([
  ["let count: number;", ["types-in-script"]],
  ["document.querySelector('p')!.remove()", ["types-in-script"]],
  ['import "lit"', ["bare-import"]],
  ['export * from "@scope/name"', ["bare-import"]],
  ['onclick = () => import("lit")', ["bare-import"]],
  ['import "/a.js"; import "./b.js"; import "https://example.com/c.js"; import(name)', []],
  ['import "lit"</script><script type="importmap">{}', []],
  ["a < b > (c); // import 'lit'", []],
  ["neither language", []],
])("a plain inline module with %s", (code, expected) => {
  expect(warningsOf(`<script type="module">${code}</script>`)).toEqual(expected);
});

test("an export of no declaration is refused, though Babel reads it", () =>
  expectDiagnostic("invalid-typescript", '<p><script type="module" lang="ts">‸export type (a) => a;</script></p>'));
