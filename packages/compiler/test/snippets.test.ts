import { describe, expect, test } from "vitest";
import { page, view, viewAsync } from "#runtime";
import { analyzeFile, compile, generateFile } from "../src/index.ts";
import { diagnose, expectDiagnostic } from "./diagnose.ts";
import { load, render, renderPage } from "./render.ts";

const script = (code: string) => `---\nimport { createContext, html, view } from "tidos";\n${code}\n---\n`;
const card = "const Card = (p) => [p.top?.(1), p.children, p.bottom];";

describe("a snippet is visible in its whole block, and sees the names there", () => {
  test.each([
    ["before itself", "{a()}{#snippet a()}1{/snippet}", "1"],
    [
      "from one that it uses",
      "{a(3)}{#snippet a(n)}{#if n}a{b(n - 1)}{/if}{/snippet}{#snippet b(n)}b{a(n)}{/snippet}",
      "ababab",
    ],
    ["in each pass of a loop", "{#for n in [1, 2]}{a()}{#snippet a()}{n}{/snippet}{/for}", "12"],
    ["after a {const}", "{const n = 1}{a()}{#snippet a()}{n}{/snippet}", "1"],
    ["before a {const} that it does not read", "{a()}{const n = 1}{#snippet a()}0{/snippet}{n}", "01"],
    ["in the value of a {const}", "{const made = a()}{made}{#snippet a()}0{/snippet}", "0"],
    ["through another snippet", "{#snippet a()}{b()}{/snippet}{const n = 1}{a()}{#snippet b()}{n}{/snippet}", "1"],
    ["not a later {const}", "{#for n in [1]}{#snippet a()}{n}{/snippet}{const n = 2}{a()}{n}{/for}", "12"],
    ["a {const} that shadows", "{#for n in [1]}{n}{const n = n + 1}{a()}{#snippet a()}{n}{/snippet}{/for}", "12"],
    ["in place of an outer one", "{a()}<i>{a()}{#snippet a()}2{/snippet}</i>{#snippet a()}1{/snippet}", "1<i>2</i>"],
    ["in place of a loop's name", "{#for a in [1]}{a()}{#snippet a()}2{/snippet}{/for}", "2"],
    ["under a built-in name", "{props()}{page()}{#snippet props()}1{/snippet}{#snippet page()}2{/snippet}", "12"],
    ["under an element's name", "<A /><a></a>{#snippet A()}1{/snippet}", "1<a></a>"],
    [
      "after the rows of a table",
      "<table><tr></tr>{#snippet a()}<td></td>{/snippet}<tfoot><tr>{a()}</tr></tfoot></table>",
      "<table><tbody><tr></tr></tbody><tfoot><tr><td></td></tr></tfoot></table>",
    ],
    ["in a paragraph that its content would end", "<p>a{#snippet b()}<div></div>{/snippet}c</p>", "<p>ac</p>"],
    ["in a component's children", "<Card>{a()}{#snippet a()}1{/snippet}</Card>", "1"],
    [
      "in its slots",
      "<Card>{#slot:top(n)}{a(n)}{/slot}{a(2)}{#slot:bottom}{a(3)}{/slot}{#snippet a(n)}{b(n)}{/snippet}{#snippet b(n)}{n}{/snippet}</Card>",
      "123",
    ],
    [
      "in slots that are chosen",
      "<Card>{const n = 1}{#if n}{#slot:bottom}{a()}{b()}{/slot}{#snippet b()}b{/snippet}{/if}{#snippet a()}{n}{/snippet}</Card>",
      "1b",
    ],
  ])("%s", async (_, markup, expected) => expect(await render(script(card) + markup)).toBe(expected));

  test.each(["", "await 0;"])("the frontmatter sees those at the top level: %s", async (wait) => {
    const source = `${script(`${wait} const unit = "kg", cells = [cell];`)}{cells[0](1)}{#snippet cell(n)}{n}{suffix()}{/snippet}{#snippet suffix()}{unit}{/snippet}`;
    expect(await render(source)).toBe("1kg");
  });

  test("a tag's name in a comment declares nothing", async () => {
    expect(await render({ "a.xml.tidos": "<!-- {#snippet Row()} --><Row/>" })).toBe("<!-- {#snippet Row()} --><Row/>");
  });

  test("nor does one in literal braces, where the tag would be a mistake", async () => {
    expect(await render({ "a.txt.tidos": "{{#snippet Row()}} makes <Row>" })).toBe("{#snippet Row()} makes <Row>");
  });

  test("snippets nest as deeply as any block", () => {
    const source = `${"{a()}{#snippet a()}".repeat(511)}x${"{/snippet}".repeat(511)}`;
    return expect(render(source)).resolves.toBe("x");
  });
});

test("its content is lazy, and runs each time that it is rendered", async () => {
  expect(
    await render(`${script("let count = 0;")}{const made = a()}{count}{made}{made}{#snippet a()}{++count}{/snippet}`),
  ).toBe("012");
});

test("it leaves no whitespace where it stands, and keeps the spaces on its own line", async () => {
  const source =
    "{#snippet a()}\n  x\n{/snippet}\n\n<p>[{a()}{b()}]</p>\n{#snippet b()} y {/snippet}\n<p></p>\n\n{#snippet c()}{/snippet}\n";
  expect(await render(source)).toBe("<p>[x y ]</p>\n<p></p>");
});

test("it reads the context of the place where it is rendered", async () => {
  const source = `${script('const Theme = createContext("light");')}<Name /><Theme value="dark"><Name /></Theme>{#snippet Name()}{getContext(Theme)}{/snippet}`;
  expect(await render(source)).toBe("lightdark");
});

test("it has the file's scoped styles, also in another page, and is never the file's root", async () => {
  const source = `${script("")}<div>{view(a()).includes("<style>") && a()}</div>{#snippet a()}<b></b>{/snippet}<style>& { top: 0 } b { top: 1px }</style>`;
  const [, root, bold] = /^<div class="([^"]+)"><b class="([^"]+)">/.exec(await render(source))!;
  expect(bold.split(" ")).not.toContain(root.split(" ").at(-1));
});

test("it can fill a head, a title and a select", async () => {
  const source = `<head><title>a</title>{title("b")}</head><select value="2">{option(1)}{option(2)}</select>
{#snippet title(text)}<title>{text}</title>{/snippet}{#snippet option(n)}<option>{n}</option>{/snippet}`;
  const { head, body } = await renderPage(source);
  expect(head).toBe("<title>b</title>");
  expect(body).toBe("<select><option>1</option><option selected>2</option></select>");
});

test("it does not part a doctype from its head", async () => {
  const source =
    "{#snippet a()}x{/snippet}<!--c--><!doctype html>{#snippet b()}y{/snippet}<title>t</title><p>{a()}{b()}</p>";
  expect(String(await renderPage(source))).toMatch(
    /^<!--c--><!doctype html>.*<title>t<\/title><\/head><body><p>xy<\/p><\/body>/,
  );
});

test("a chosen fragment has the snippets that it can see, and nothing else of them runs", async () => {
  const source = `${script(card)}{null.a}{#fragment first}{a()}{/fragment}{const n = 2}<Card>{#slot:top(m)}{#fragment second}{a()}{b()}{c(m)}{/fragment}{/slot}{#snippet c(m)}<i>{m}</i>{/snippet}</Card>
{#snippet a()}<b>a</b>{/snippet}{#snippet b()}{n}{/snippet}`;
  expect(await render(source, {}, { only: "first" })).toBe("<b>a</b>");
  expect(await render(source, {}, { only: "second" })).toBe("<b>a</b>2<i>1</i>");
});

test("in a chosen fragment it brings the file's global styles, as an element there would", async () => {
  const source = "{#fragment a}<Row />{/fragment}{#snippet Row()}<b></b>{/snippet}<style global>b { top: 0 }</style>";
  expect(await render(source, {}, { only: "a" })).toBe("<b></b><style>b{top:0}</style>");
});

describe("in other syntaxes", () => {
  const feed =
    '---\nexport { Item };\n---\n<feed><Item title="a" /></feed>\n{#snippet Item({ title })}<item done="">{title}</item>{/snippet}';
  const letter =
    '---\nexport { Line };\n---\n<Line text="a" />{sign()}\n{#snippet Line({ text })}\n<{text}> &\n{/snippet}\n{#snippet sign()}<b>{/snippet}';

  test("XML", async () => {
    const { default: Feed, Item } = await load({ "a.xml.tidos": feed });
    expect(view(Feed)).toBe('<feed><item done="">a</item></feed>');
    expect(String(page(Item, { title: "a\0<" }))).toBe('<item done="">a&lt;</item>');
  });

  test("plain text", async () => {
    const { default: Letter, Line } = await load({ "a.txt.tidos": letter.replace("<{text}>", "< {text}>") });
    expect(view(Letter)).toBe("< a> &\n<b>\n");
    expect(String(page(Line, { text: "<" }))).toBe("< <> &\n");
    expect(view(() => [Line({ text: "x" })])).toBe("&lt; x&gt; &amp;\n");
  });
});

describe("an exported snippet", () => {
  const styles = "<style>li { top: 0 }</style><style global>a { top: 1px }</style>";

  test("renders without the frontmatter, and brings the file's styles", async () => {
    const { Row } = await load(
      `${script("export { Row };\nthrow new Error();")}<p></p>{#snippet Row({ n })}<li>{n}</li>{/snippet}${styles}`,
    );
    expect(view(Row, { n: 1 })).toMatch(
      /^<li class="(tidos-\w+)">1<\/li><style>a\{top:1px\}<\/style><style>li[^<]*\1[^<]*<\/style>$/,
    );
  });

  test("has the page and the context of its render, also in its parameters", async () => {
    const { Row, Theme } = await load(`${script('export const Theme = createContext("light");\nexport { Row };')}
{#snippet Row({ lang = page.lang })}{lang} {page.locals.name} {getContext(Theme)}{/snippet}`);
    expect(view(Theme, { value: "dark", children: Row({}) }, { lang: "nl", locals: { name: "Ann" } })).toBe(
      "nl Ann dark",
    );
  });

  test("has scopedCss(), and blocks that wait", async () => {
    const { Row } = await load({
      "main.tidos": `${script("export { Row };")}{#snippet Row()}{#await Promise.resolve(1)}{:then n}<p class={scopedCss("./a.css")}>{n}</p>{/await}{/snippet}`,
      "a.css": "& { top: 0 }",
    });
    expect(await viewAsync(Row)).toMatch(/^<p class="(tidos-\w+)">1<\/p><style>.*\1/);
  });

  test("can be a part of an exported value, and be rendered while its module loads", async () => {
    const { ui, text } = await load(
      `${script("export const ui = { Row }, text = view(Row);")}{#snippet Row()}<b></b>{/snippet}`,
    );
    expect([view(ui.Row), text]).toEqual(["<b></b>", "<b></b>"]);
  });

  test("can share its name with a type", async () => {
    const { Row } = await load(
      `${script("export interface Row { n: 1 }\nexport { Row };")}{#snippet Row({ n }: Row)}{n}{/snippet}`,
    );
    expect(view(Row, { n: 1 })).toBe("1");
  });

  test("can write a whole document", async () => {
    const { Layout } = await load(
      `${script("export { Layout };")}{#snippet Layout({ children })}<!doctype html><title>a</title><p>{children}</p>{/snippet}`,
    );
    expect(view(Layout, { children: "b" })).toMatch(/^<!doctype html>.*<title>a<\/title><\/head><body><p>b<\/p>/);
  });

  test("with linked styles, its elements carry the file's page-wide CSS and its own scripts, and not the file's", () => {
    const source = `${script("export { Row };")}<ul></ul><script type="module" src="./list.ts"></script>${styles}
{#snippet Row()}<li></li><script type="module" src="./row.ts"></script>{/snippet}`;
    const host = { linked: { scopeId: "a" }, importAsset: ({ path }) => path };
    const { code, linked } = generateFile(analyzeFile(source, { filename: "a.tidos" }), host);
    const snippet = /^function Row[^]*?^\}/m.exec(code)![0];
    const carries = (name: string) =>
      snippet.includes(new RegExp(`(\\S+) = .*loaderClass\\("${name}"`).exec(code)![1] + ")");
    const scripts = linked!.scripts.filter(({ loaderClass }) => carries(loaderClass));
    expect(scripts.flatMap(({ assets }) => assets.map(({ path }) => path))).toEqual(["./row.ts"]);
    expect(carries(linked!.styles[1]!.linked.loaderClass!)).toBe(true);
  });

  test("costs its file's component nothing", () => {
    const { code } = compile(`${script("export { Row };")}<p></p>{#snippet Row()}{i18n("a")}{/snippet}`, {
      filename: "a.tidos",
    });
    expect(code.match(/const i18n =/g)).toHaveLength(1);
  });
});

test.each([
  ["malformed-block", "‸{#snippet Row}{/snippet}", "with () if it has none"],
  ["malformed-block", "‸{#snippet (a)}{/snippet}", "{#snippet Name(parameters)}"],
  ["malformed-block", "‸{#snippet class()}{/snippet}", "{#snippet Name(parameters)}"],
  ["malformed-block", "‸{#snippet async Row()}{/snippet}", "{#snippet Name(parameters)}"],
  ["malformed-block", "‸{#snippet Row(): Html}{/snippet}", "{#snippet Name(parameters)}"],
  ["unclosed-block", "‸{#snippet Row()}", "{/snippet}"],
  ["slot-call", "‸{@render row()}", "{row(item)}"],
  ["duplicate-declaration", "{#snippet a()}{/snippet}{#snippet ‸a()}{/snippet}", "a is already"],
  ["duplicate-declaration", "{const ‸a = 1}{#snippet a()}{/snippet}", "a is already"],
  ["duplicate-declaration", "---\nimport A from 'a';\n---\n{#snippet ‸A()}{/snippet}", "A is already"],
  ["duplicate-declaration", "---\nconst a = 1;\n---\n{#snippet ‸a()}{/snippet}", "a is already"],
  ["undeclared-component", "<p>{#snippet Row()}{/snippet}</p><‸Row />", "Row is not declared"],
  ["snippet-before-const", "{const a = ‸b()}{#snippet b()}{a}{/snippet}", "on line 1"],
  ["snippet-before-const", "{‸a()}{#snippet a()}{b()}{/snippet}{const n = 1}{#snippet b()}{n}{/snippet}", "a needs"],
  ["snippet-before-const", "---\nconst c = ‸a;\n---\n{const n = 1}{#snippet a()}{n}{/snippet}", "on line 4"],
  [
    "snippet-uses-render-name",
    "---\nexport { A };\n---\n{#snippet A()}{‸props.a}{/snippet}",
    "{#snippet A({ value })}",
  ],
  ["snippet-uses-render-name", "---\nexport { A };\n---\n{const n = 1}{#snippet A()}{‸n}{/snippet}", "export const n"],
  [
    "snippet-uses-render-name",
    "---\nlet n;\nexport { A };\n---\n{#snippet A()}{b()}{/snippet}{#snippet b()}{‸n}{/snippet}",
    "b cannot read n",
  ],
  ["invalid-typescript", "---\nexport { ‸Rwo };\n---\n{#snippet Row()}{/snippet}", "'Rwo' is not defined"],
  [
    "invalid-typescript",
    "---\nexport { A, ‸B as A };\n---\n{#snippet A()}{/snippet}{#snippet B()}{/snippet}",
    "A is exported twice",
  ],
  ["invalid-typescript", "---\nexport { ‸a } from 'a';\nexport const a = 1;\n---\n", "a is exported twice"],
  ["snippet-block", "<props.A>‸{#snippet footer()}{footer()}{/snippet}</props.A>", "{#slot:footer} …"],
  [
    "snippet-block",
    "<props.A {row}>{#if a}‸{#snippet row(item, index)}{/snippet}{/if}</props.A>",
    "{#slot:row(item, index)}",
  ],
  ["misplaced-slot", "<props.A>{a()}{#snippet a()}‸{#slot:b}{/slot}{/snippet}</props.A>", "{#slot:b}"],
  ["nested-style", "{#snippet A()}‸<style>a { top: 0 }</style>{/snippet}", "in {#snippet}"],
  ["await-in-markup", "{#snippet A()}{‸await a}{/snippet}", "cannot await"],
  ["invalid-nesting", "{#snippet A()}<a>‸<a></a></a>{/snippet}", "cannot stand in <a>"],
  ["missing-alt", "{#snippet A()}‸<img src='/a.png'>{/snippet}", ""],
  ["missing-name", "‸<button>{#snippet a()}text{/snippet}</button>", ""],
])("%s: %s", (code, marked, advice) => expectDiagnostic(code, marked, advice));

test("where a snippet is written says nothing of what stands around its content", () => {
  expect(diagnose("<table>{#snippet a()}text<div></div>{/snippet}</table>")).toEqual([]);
});
