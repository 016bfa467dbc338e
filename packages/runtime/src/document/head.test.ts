import { describe, expect, test } from "vitest";
import { render, renderPage } from "../../../compiler/test/render.ts";

const charset = '<meta charset="utf-8">';
const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">';
const imports = (...names: string[]) =>
  `---\n${names.map((name) => `import ${name} from "./${name}.tidos";\n`).join("")}---\n`;
const headOf = async (files: any, props = {}, options = {}) => (await renderPage(files, props, options)).head;

describe("the shell", () => {
  test("surrounds a fragment", async () => {
    expect(String(await renderPage("<p>a</p>", {}, { lang: 'n"l' }))).toBe(
      `<!doctype html><html lang="n&quot;l"><head>${charset}${viewport}</head><body><p>a</p></body></html>`,
    );
  });

  test("takes the attributes of <html>, <head> and <body>", async () => {
    const source =
      '<html lang="fr" class="a"><head prefix="og: x"></head><body id="1" class="b">x</body></html><body id="2" class="c b">y</body>';
    expect(String(await renderPage(source))).toBe(
      `<!doctype html><html lang="fr" class="a"><head prefix="og: x">${charset}${viewport}</head><body id="2" class="b c">xy</body></html>`,
    );
  });

  test("gives way to a doctype, even in a fragment", async () => {
    expect(await render("<!DOCTYPE html>\n<title>T</title>\n<p>a")).toBe(
      `<!DOCTYPE html><html lang="en"><head>${charset}<title>T</title></head><body><p>a</p></body></html>`,
    );
  });

  test("puts the author's charset first, and their viewport in place of its own", async () => {
    const own = await renderPage(
      '<head><title>T</title><meta name="viewport" content="x"><meta charset="UTF-8"></head>',
    );
    expect(String(own)).toContain(
      '<head><meta charset="UTF-8"><meta name="viewport" content="x"><title>T</title></head>',
    );
  });

  test.each([
    ["ar", true],
    ["he-IL", true],
    ["ku-Arab", true],
    ["ar-Latn", false],
    ["arn", false],
    ["pa-PK", true],
    ["uz-AF", true],
    ["az-IR", true],
    ["kk-CN", true],
    ["ku-IQ", true],
    ["ar_SA.UTF-8", true],
    ["iw", true],
    ["ckb", true],
    ["dv", true],
    ["arc", true],
    ["pa", false],
    ["sd-IN", false],
    ["ug-KZ", false],
    ["not a tag", false],
  ])("in %s, dir is set: %s", async (lang, isSet) => {
    expect(String(await renderPage("x", {}, { lang })).includes('dir="rtl"')).toBe(isSet);
  });

  test("a fragment is its body, then its head", async () => {
    expect(await render("<head><title>T</title></head><p>a</p><style global>p{top:0}</style>")).toBe(
      "<p>a</p><title>T</title><style>p{top:0}</style>",
    );
  });
});

describe("entries", () => {
  const og = (name: string, content: string) => `<meta property="og:${name}" content="${content}">`;
  test.each([
    [
      "the last title wins, in the first one's place",
      "<head><title>A</title><link></head><head><title>B</title></head>",
      "<title>B</title><link>",
    ],
    [
      "a default head loses, and stands first",
      "<head><link><title>A</title></head><head default><title>B</title><base></head>",
      "<title>A</title><base><link>",
    ],
    [
      "a head inside html loses",
      "<head><title>A</title></head><html><head><title>B</title></head></html>",
      "<title>A</title>",
    ],
    [
      "the winner keeps all its entries",
      `<head>${og("image", "0")}</head><head>${og("image", "1")}${og("image", "2")}</head>`,
      og("image", "1") + og("image", "2"),
    ],
    [
      "entries that nothing overrides keep their order",
      `<head>${og("image", "1")}${og("image:alt", "a")}${og("image", "2")}</head>`,
      og("image", "1") + og("image:alt", "a") + og("image", "2"),
    ],
    [
      "media is part of the key",
      '<head><meta name="c" media="a"></head><head><meta name="c" media="b"></head>',
      '<meta name="c" media="a"><meta name="c" media="b">',
    ],
    [
      "a canonical link is keyed",
      '<head><link rel="canonical" href="/a"></head><head><link rel="canonical" href="/b"></head>',
      '<link rel="canonical" href="/b">',
    ],
    [
      "key is not printed",
      '<head><link key="i" href="/a"></head><head><link href="/b" key={"i"}></head>',
      '<link href="/b">',
    ],
    [
      "equal markup stands once",
      '<head><link href="/a"><link href="/a"></head><head><link href="/a"></head>',
      '<link href="/a">',
    ],
    ["a script's body is no markup", '<head><script>"<title><p>"</script></head>', '<script>"<title><p>"</script>'],
    [
      "a script may hide an end tag",
      "<head><script><!--<script></script>--></script></head>",
      "<script><!--<script></script>--></script>",
    ],
    [
      "a template is one entry",
      "<head><template><template></template><p>a</p></template></head>",
      "<template><template></template><p>a</p></template>",
    ],
    [
      "$ in a title is text",
      '<head><title>{"Save $$ and $& today"}</title></head>',
      "<title>Save $$ and $&amp; today</title>",
    ],
    ["an SVG's title stays put", "<svg><title>Close</title></svg>", ""],
    ["a promise in a head is waited for", '<head><title>{Promise.resolve("A")}</title></head>', "<title>A</title>"],
  ])("%s", async (_, source, expected) => expect(await headOf(source)).toBe(expected));

  test("the page's og:title beats its layout's", async () => {
    const files = {
      "main.tidos": `${imports("Layout")}<Layout><head>${og("title", "page")}</head></Layout>`,
      "Layout.tidos": `<head>${og("title", "layout")}</head>{props.children}`,
    };
    expect(await headOf(files)).toBe(og("title", "page"));
  });

  test("components, slots and raw HTML in a head are keyed too", async () => {
    const files = {
      "main.tidos": `${imports("Seo")}<head><Seo />@html{"<LINK REL=canonical href=/a>"}</head><head><title>B</title><link rel="canonical"></head>`,
      "Seo.tidos": "<title>A</title>\n<base>",
    };
    expect(await headOf(files)).toBe('<title>B</title><base><link rel="canonical">');
  });

  test.each(['{"text"}', '@html{"<div></div>"}'])("%s cannot stand in a head", (content) =>
    expect(render(`<head>${content}</head>`)).rejects.toThrow("<head> cannot hold"),
  );

  test("addElementsToHead keeps the first content for an id, in document order", async () => {
    const source = `---
import { html } from "tidos";
page.addElementsToHead("a", html\`<link href="/1">\`);
page.addElementsToHead("a", html\`<link href="/2">\`);
---
<head><title>T</title></head>`;
    expect(await headOf(source)).toBe('<link href="/1"><title>T</title>');
  });
});

describe("styles", () => {
  test("global ones come in document order, a layout's first, then scoped ones by hash", async () => {
    const styled = (name: string) => `<i></i><style>i{--${name}:0}</style><style global>i{--global-${name}:0}</style>`;
    const files = (order: string) => ({
      "main.tidos": `${imports("A", "B", "Shell")}<head><link></head>${order}<Shell />`,
      "A.tidos": styled("a"),
      "B.tidos": styled("b"),
      "Shell.tidos": "<html></html><style global>i{--shell:0}</style>",
    });
    const names = (head: string) => head.match(/<link|--[\w-]+/g)!;
    const forward = await headOf(files("<A /><B /><A />"));
    const backward = await headOf(files("<B /><A />"));
    expect(names(forward).slice(0, 4)).toEqual(["<link", "--shell", "--global-a", "--global-b"]);
    expect(names(backward).slice(2, 4)).toEqual(["--global-b", "--global-a"]);
    expect(names(forward).slice(4)).toEqual(names(backward).slice(4));
    const hashes = forward.match(/tidos-\w+/g)!;
    expect(hashes).toHaveLength(2);
    expect(hashes).toEqual(hashes.toSorted());
  });

  test("a component that does not render brings none", async () => {
    const promo = "<p></p><style>p{top:0}</style>";
    expect(await headOf({ "main.tidos": `${imports("Promo")}{#if false}<Promo />{/if}`, "Promo.tidos": promo })).toBe(
      "",
    );
    expect(await headOf(`---\nreturn;\n---\n${promo}`)).toBe("");
  });

  test("a slot brings its file's styles into another render", async () => {
    const files = {
      "main.tidos": `${imports("Mail")}<Mail><p></p></Mail><style>p{top:0}</style>`,
      "Mail.tidos": '---\nimport { view } from "tidos";\n---\n{view(props.children)}',
    };
    expect((await renderPage(files)).body).toMatch(/&lt;style&gt;p\.tidos-\w+\{top:0\}/);
  });

  test("scopedCss() gives its class, and its CSS once", async () => {
    const rendered = await renderPage({
      "main.tidos": '<p class={scopedCss("./a.css")}></p><b class={scopedCss("./a.css")}></b>',
      "a.css": "& { top: 0 }",
    });
    const name = /tidos-\w+/.exec(rendered.body)![0];
    expect(rendered.body).toBe(`<p class="${name}"></p><b class="${name}"></b>`);
    expect(rendered.head).toBe(`<style>.${name}{top:0}</style>`);
  });
});

test("a nonce goes on every script and style but raw ones", async () => {
  const source = `<head><style></style></head><script nonce="old"></script><script {...{}}></script><svg><style></style></svg>@html{"<script></script>"}<style global>p{top:0}</style>`;
  expect(await render(source, {}, { nonce: 'n"' })).toBe(
    "<script N></script><script N></script><svg><style N></style></svg><script></script><style N></style><style N>p{top:0}</style>".replaceAll(
      "N",
      'nonce="n&quot;"',
    ),
  );
});
