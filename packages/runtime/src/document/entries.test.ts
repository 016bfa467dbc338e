import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { load, render, renderPage } from "../../../compiler/test/render.ts";
import { page, view } from "../index.ts";

const headOf = async (files: any, props = {}, options = {}) => (await renderPage(files, props, options)).head;
const withPart = (main: string, part: string) => ({
  "main.tidos": `---\nimport Part from "./Part.tidos";\n---\n${main}`,
  "Part.tidos": part,
});

describe("an entry has its key", () => {
  const layout = '<head default><meta name="a" content="layout"></head>';
  test.each([
    ["a value", '<meta name={"A"} content="page">', '<meta name="A" content="page">'],
    ["a spread", '<meta {...{ name: "a" }} content="page">', '<meta name="a" content="page">'],
    ["a dynamic tag", '<{"meta"} name="a" content="page" />', '<meta name="a" content="page">'],
    ["an entity", '<meta name="&#97;">', '<meta name="&#97;">'],
    ["a block", '{#for name in ["a"]}<meta {name}>{/for}', '<meta name="a">'],
    ["a promise of raw HTML", '@html{Promise.resolve("<meta name=a>")}', "<meta name=a>"],
  ])("from %s", async (_, entry, expected) => expect(await headOf(`<head>${entry}</head>${layout}`)).toBe(expected));

  test.each([
    ["a component", "<head><Part /></head>", '<meta name="a">'],
    ["an async component", "<head><Part /></head>", '---\nawait 0;\n---\n<meta name="a">'],
    ["a slot, written inside an element", '<p><Part><meta name="a"></Part></p>', "<head>{props.children}</head>"],
  ])("from %s", async (_, main, part) => expect(await headOf(withPart(main + layout, part))).toBe('<meta name="a">'));

  test("that is the same whether it is literal, a value or raw", async () => {
    const source = `<head><link key="a&amp;b" id="1"></head><head>@html{'<link key="a&amp;b" id="2">'}</head><head><link key={"a&b"} id="3"></head>`;
    expect(await headOf(source)).toBe('<link id="3">');
  });

  test("and keeps its content, its guards and the page's nonce", async () => {
    const source = `<head><script key={1} nonce="old" type="application/json" json={[1]}></script><link {...{ href: "javascript:x" }}></head>`;
    expect(await headOf(source, {}, { nonce: "n" })).toBe(
      '<script type="application/json" nonce="n">[1]</script><link href="about:invalid#blocked">',
    );
  });
});

test("a component's script has its key and class in the body, and neither in a head", async () => {
  const made = await renderPage(
    withPart("<head><Part /></head><Part />", '<script key="a"></script><style>* { top: 0 }</style>'),
  );
  expect(made.head).toMatch(/^<script><\/script><style>/);
  expect(made.body).toMatch(/^<script key="a" class="tidos-\w+"><\/script>$/);
});

test("a component's <template> in a head keeps the scoping classes of its content", async () => {
  const files = withPart("<head><Part /></head>", '<template key="a"><p></p></template><style>p { top: 0 }</style>');
  expect(await headOf(files)).toMatch(/^<template><p class="tidos-\w+"><\/p><\/template>/);
});

test("what a component renders in a <noscript> is part of that entry", async () => {
  const files = withPart(
    "<head><noscript><Part /></noscript></head>",
    '<link href="/a"><img><style>img{top:0}</style>',
  );
  expect(await headOf(files)).toMatch(/^<noscript><link href="\/a"><img class="[\w-]+"><\/noscript><style>img/);
});

test("a slot of a head that is rendered in a <noscript> stays in it", async () => {
  const files = withPart(
    '<head><Part><meta name={"a\\ud800"}><link></Part></head>',
    "<noscript>{props.children}</noscript>",
  );
  expect(await headOf(files)).toBe('<noscript><meta name="a\ufffd"><link></noscript>');
});

test.each([
  ['@html{"<script>"}{1 + 1}@html{"</script>"}<link>', "<script>2</script><link>"],
  ['<link>@html{"<!--[if IE]>"}<base>@html{"<![endif]-->"}', "<link><!--[if IE]><base><![endif]-->"],
  ['@html{"<noscript>"}<{"img"} />@html{"</noscript>"}', "<noscript><img></noscript>"],
])("raw HTML may open an entry that later markup closes: %s", async (content, expected) =>
  expect(await headOf(`<head>${content}</head>`)).toBe(expected),
);

test.each([
  ["<Part />", "<div><meta></div>", "<div>"],
  ["<Part />", "<meta> text", "text"],
  ["<Part />", "---\nawait 0;\n---\n<b></b>", "<b>"],
  ['<{"DIV"} />', "", "<div>"],
])("a head refuses %s with %j", (main, part, found) =>
  expect(render(withPart(`<head>${main}</head>`, part))).rejects.toThrow(`<head> cannot hold ${found}.`),
);

describe("entries that depend on others", () => {
  const map = '<script type="importmap">{}</script>';
  const module = '<script type="module" src="/a.js"></script>';
  const preload = '<link rel="modulepreload" href="/a.js">';
  const og = (list: string) =>
    list.replace(/([\w:]+)=(\w+) ?/g, (_, name, content) => `<meta property="og:${name}" content="${content}">`);
  const merge = (layout: string, own: string) => headOf(`<head>${own}</head><head default>${layout}</head>`);

  test.each([
    [`<title></title>${module}`, map, `<title></title>${map}${module}`],
    [preload + module, `<link>${map}`, `${map}${preload}${module}<link>`],
    ["<link>", map, `<link>${map}`],
    ['<title></title><link href="a">', '<base href="/b/">', '<title></title><base href="/b/"><link href="a">'],
    [module, `${map}<base key="k">`, `<base>${map}${module}`],
    ["<style></style><base id=layout>", "<base>", "<base><style></style>"],
    ["", '<link href="a"><base>', '<link href="a"><base>'],
  ])("a layout's %s and a page's %s", async (layout, own, expected) => expect(await merge(layout, own)).toBe(expected));

  test.each([
    [
      "image=0 image:width=0",
      "image=1 image:width=1 image=2 image:width=2",
      "image=1 image:width=1 image=2 image:width=2",
    ],
    ["image=0 image:width=0 image:alt=0 type=0", "image=1", "image=1 type=0"],
    ["video=0 type=0", "type=1 video=1 video:type=1", "video=1 video:type=1 type=1"],
    ["image=0 image:alt=0 type=0", "image:alt=1", "image=0 image:alt=1 type=0"],
    ["image:width=0 type=0", "image=1 image:width=1", "type=0 image=1 image:width=1"],
    [
      "image=0 image:width=0",
      "image:width=1 image=1 image:width=2 image=2",
      "image:width=1 image=1 image:width=2 image=2",
    ],
    ["image=0 image:width=0", "image:url=1 image:width=1 image:url=2", "image:url=1 image:width=1 image:url=2"],
    ["image=0 image:url=0", "image=1 image:url=1 image=2 image:url=2", "image=1 image:url=1 image=2 image:url=2"],
    ["locale=0 locale:alternate=0", "locale=1", "locale=1 locale:alternate=0"],
  ])("a layout's %s and a page's %s", async (layout, own, expected) =>
    expect(await merge(og(layout), og(own))).toBe(og(expected)),
  );

  test("the images of the last head that has any come out as they were written", async () => {
    const { default: Heads } = await load(
      "{#for list in props.heads}<head>{#for [property, content] in list}<meta {property} {content}>{/for}</head>{/for}",
    );
    const image = fc.subarray(["og:image:width", "og:image:alt"]).map((details) => ["og:image", ...details]);
    const head = fc.array(image, { maxLength: 3 }).map((images) => images.flat());
    fc.assert(
      fc.property(fc.array(head, { maxLength: 4 }), (names) => {
        const heads = names.map((list, index) => list.map((name, place) => [name, `${index}.${place}`]));
        expect(view(Heads, { heads })).toBe(view(Heads, { heads: heads.filter((list) => list[0]).slice(-1) }));
      }),
      { seed: 1 },
    );
  });

  test("an import map outside a head moves there only to precede a module", async () => {
    const moved = await renderPage(`<p>${map}</p><head>${module}</head>`);
    expect([moved.body, moved.head]).toEqual(["<p></p>", map + module]);
    expect((await renderPage(`<p>${map}</p>`)).body).toBe(`<p>${map}</p>`);
    expect(await render(`<p>${map}</p><head>${module}</head>`)).toBe(`<p>${map}</p>${module}`);
  });
});

describe("a bundled module", () => {
  const bundled = (source: string) => `<script type="module" src="${source}"></script>`;
  async function twice(markup: string) {
    const files = { ...withPart("<Part /><Part />", markup + bundled("./a.ts")), "a.ts": 'export default "/a.js";' };
    return page((await load(files, { host: { importAsset: ({ path }) => path } })).default);
  }

  test.each([
    '<script defer src="/first.js"></script>',
    '<div><script type="module">first()</script></div>',
    bundled("/first.js"),
  ])("stays after %s, and stands once", async (first) => {
    const { head, body } = await twice(first);
    expect([head, body]).toEqual(["", first + bundled("/a.js") + first]);
  });

  test.each([
    "<script>first()</script>",
    '<script type="module" async>first()</script>',
    '<template><script defer src="/first.js"></script></template>',
  ])("moves past %s, whose turn does not depend on it", async (first) => {
    const { head, body } = await twice(first);
    expect([head, body]).toEqual([bundled("/a.js"), first + first]);
  });
});
