import { describe, expect, test } from "vitest";
import { format } from "./format.ts";

const lines = (...all: string[]) => `${all.join("\n")}\n`;

/** Checks that `expected` is the result, and that it then stays. */
async function expectFormat(source: string, expected: string, options = {}) {
  expect(await format(source, options)).toBe(expected);
  expect(await format(expected, options)).toBe(expected);
}

const stays = (source: string, options = {}) => expectFormat(source, source, options);

describe("code", () => {
  const source = "---\nconst {a,b}=props\n---\n<p title={a+'!'}>{ b.map(x=>x*2) }</p><style>p{content:'a'}</style>";

  test("the frontmatter, values and styles go to Prettier's own printers", () =>
    expectFormat(
      source,
      lines(
        "---",
        "const { a, b } = props;",
        "---",
        '<p title={a + "!"}>{b.map((x) => x * 2)}</p>',
        "<style>",
        "  p {",
        '    content: "a";',
        "  }",
        "</style>",
      ),
    ));

  test("with the user's options", () =>
    expectFormat(
      source,
      lines(
        "---",
        "const {a, b} = props",
        "---",
        "<p title={a + '!'}>{b.map(x => x * 2)}</p>",
        "<style>",
        "\tp {",
        "\t\tcontent: 'a';",
        "\t}",
        "</style>",
      ).replaceAll("\n", "\r\n"),
      { semi: false, singleQuote: true, useTabs: true, bracketSpacing: false, arrowParens: "avoid", endOfLine: "crlf" },
    ));

  test("and stay as written if embedded formatting is off", () =>
    expectFormat("---\nlet a=1\n---\n<p   id={a+1}>b</p>", lines("---", "let a=1", "---", "<p id={a+1}>b</p>"), {
      embeddedLanguageFormatting: "off",
    }));

  test.each([
    ["{#if  a&&b }c{:else  if !d}e{ :else }f{/if }", "{#if a && b}c{:else if !d}e{:else}f{/if}"],
    ["{#for {a,b:[c]},i in f( 'x' )}d{:else}e{/for}", '{#for { a, b: [c] }, i in f("x")}d{:else}e{/for}'],
    ["{const {a}:T=f(()=>1)}", "{const { a }: T = f(() => 1)}"],
    ["{#await f( )}a{:then {b}}c{:catch  e}d{/await}", "{#await f()}a{:then { b }}c{:catch e}d{/await}"],
    ["<Card {...{a:1}} { b } :c :d={ e } .. />", "<Card {...{ a: 1 }} {b} :c :d={e} .. />"],
    ["<A.B>{#slot:a( b:string,c=1 )}d{/slot}</A.B>", "<A.B>{#slot:a(b: string, c = 1)}d{/slot}</A.B>"],
    ["<{ tag } id=a>b</{tag}>", '<{ tag } id="a">b</{tag}>'],
    ["@html{ await f( ) }", "@html{await f()}"],
    ["{({a:1})}", "{ { a: 1 } }"],
    ["<a id={(b)} onclick={('c')} />{'{}',d}", "<a id={b} onclick={('c')} />{'{}',d}"],
    ["{<string>a}", "{<string>a}"],
  ])("%s", (source, expected) => expectFormat(source, lines(expected)));

  test("a long value breaks inside its braces", () =>
    expectFormat(
      "<Card when={first&&second&&third} list={['first','second','third']} />",
      lines(
        "<Card",
        "  when={",
        "    first && second && third",
        "  }",
        "  list={[",
        '    "first",',
        '    "second",',
        '    "third",',
        "  ]}",
        "/>",
      ),
      { printWidth: 30 },
    ));

  test("an html template stays, as its quotes and spaces mean something", () =>
    stays(lines("---", "const a = html`<p :b=${c}>  d</p>`;", "---")));

  test("a component's own script is TypeScript", () =>
    expectFormat(
      '<script type="module" lang="ts">export default (a:Element)=>go<Row>(a)</script>',
      lines('<script type="module" lang="ts">', "  export default (a: Element) => go<Row>(a);", "</script>"),
    ));

  test("SCSS and Less are formatted, and what Prettier cannot read stays", async () => {
    await expectFormat('<style lang="scss">$a:1px;</style>', lines('<style lang="scss">', "  $a: 1px;", "</style>"));
    await expectFormat('<style lang="less">@a:1px;</style>', lines('<style lang="less">', "  @a: 1px;", "</style>"));
    await stays(lines('<style lang="sass">', "p", "    top:   0", "</style>"));
    await stays(lines('<script type="text/template">', "<p>  a", "</script>"));
    await stays(lines("<script>not ( JavaScript</script>"));
  });

  test.each([
    "<style>p { top: 0 // } b { top: 0 }</style>",
    "<style>p { animation\\ : a 1s; b { top: 0 } }</style>",
    "<style>@supports\\  (gap: 0) { :not(a ~ b):nth-child(2n of c) {} }</style>",
    '<style>.a:is(b, [\u2028="d"]) > e { top: 0 }</style>',
    "<style global>@import url(a.css); -->@layer a { :root { top: 0 } }</style>",
  ])("CSS that Prettier would break stays, and the rest is formatted: %s", async (style) => {
    const formatted = await format(`<p id={a+1}>b</p>${style}`);
    expect(formatted).toContain("{a + 1}");
    expect(formatted).toContain(style.slice(style.indexOf(">"), style.lastIndexOf("<")));
    await stays(formatted);
  });

  test("CSS that only PostCSS can read is formatted", () =>
    expectFormat("<style>$a:1px;</style>", lines("<style>", "  $a: 1px;", "</style>")));

  test("text that an added end tag would make look like frontmatter stays", () =>
    stays(lines("<head>---", "const a = 1;")));
});

describe("markup", () => {
  test("gets its end tags, quotes and indentation", () =>
    expectFormat(
      `<UL class='a  b'><li title='"c"'>One<li>Two<BR></UL>`,
      lines('<ul class="a  b">', `  <li title='"c"'>One</li>`, "  <li>Two<br /></li>", "</ul>"),
    ));

  test("blocks are indented, and one that is spread over lines stays so", () =>
    expectFormat(
      "<ul>{#for a in b}\n<li>{#match a}{:case 1} one{:case _}\nmore{/match}</li>{/for}</ul>",
      lines(
        "<ul>",
        "  {#for a in b}",
        "    <li>",
        "      {#match a}",
        "        {:case 1} one",
        "        {:case _}",
        "          more",
        "      {/match}",
        "    </li>",
        "  {/for}",
        "</ul>",
      ),
    ));

  test("a part of a block gets its own lines, though a space would show in another part", () =>
    expectFormat(
      "<div>{#for a in b}<Row />{:else}<p>There is nothing here to show.</p>{/for}</div>",
      lines(
        "<div>",
        "  {#for a in b}<Row />{:else}",
        "    <p>There is nothing here to show.</p>",
        "  {/for}",
        "</div>",
      ),
      { printWidth: 50 },
    ));

  test("so are fragments and conditional slots", () =>
    expectFormat(
      "<Card>\n{#fragment  a }<p>b</p>{/fragment}{#if c}\n{#slot:d}e{/slot}{/if}</Card>",
      lines("<Card>", "  {#fragment a}<p>b</p>{/fragment}", "  {#if c}", "    {#slot:d}e{/slot}", "  {/if}", "</Card>"),
    ));

  test("a slot may start with a line break, which is trimmed, but keeps a space", async () => {
    const options = { printWidth: 16 };
    await expectFormat("<Card>one two three</Card>", lines("<Card>", "  one two three", "</Card>"), options);
    await stays(lines("<Card> one </Card>"), options);
  });

  test("no space is added between inline things, such as components", () =>
    expectFormat("<One></One><Two></Two>", lines("<One></One", "><Two></Two>"), { printWidth: 16 }));

  test("nor around what has no box", () => stays(lines("a<div hidden></div>b<link />c")));

  test("a space after a block's tag does not become a line break, which would not render", () =>
    stays(lines("first{#if a} second {/if} {third}"), { printWidth: 28 }));

  test("values on lines of their own stay there", () => stays(lines("<main>", "  {a}", "  {b}", "</main>")));

  test("text that shows all its whitespace stays", async () => {
    await expectFormat("<pre>\n a  {b+1}\n</pre>", lines("<pre>", " a  {b + 1}", "</pre>"));
    await stays(lines("<textarea>  a", " b</textarea>"));
    await stays(lines('<p style="white-space: pre-line">a', "b</p>"));
  });

  test("Prettier's options for HTML apply", async () => {
    const source = '<a id="b" href="c">d</a>';
    await expectFormat(source, lines("<a", '  id="b"', '  href="c">', "  d", "</a>"), {
      singleAttributePerLine: true,
      bracketSameLine: true,
      htmlWhitespaceSensitivity: "ignore",
    });
    await stays(lines("<p> a </p>"), { htmlWhitespaceSensitivity: "strict" });
    await expectFormat("<!-- display: block --><Card> b </Card>", lines("<!-- display: block -->", "<Card>b</Card>"));
  });

  test("in XML only indentation changes", () =>
    expectFormat(
      "<a>\n<b>  c\n{ d }</b><e/>\n        <f  g='h'></f>\n</a>",
      lines("<a>", "  <b>  c", "{d}</b><e />", '  <f g="h"></f>', "</a>"),
      { filepath: "feed.xml.tidos" },
    ));

  test("in plain text only code changes", () =>
    expectFormat(
      "---\nlet a=1\n---\n\n  <b>  {a+1}  \n{#if  a}\n|x|\n{/if}",
      "---\nlet a = 1;\n---\n\n  <b>  {a + 1}  \n{#if a}\n|x|\n{/if}",
      { filepath: "mail.txt.tidos", printWidth: 10 },
    ));

  test.each(["", "---\n---\n", "---\n// a\n---\n\n<p></p>\n"])("%j stays", (source) => stays(source));
});

describe("comments", () => {
  test.each([
    '<p {/* a */} id="b" {/* c */}>{/* d */ e}{f /* g */}</p>',
    "{#if /* a */ b}c{/* d */ :else}e{/if}",
    "{#match a}\n  <!-- b -->\n  {/* c */}\n  {:case _}d\n{/match}",
    "{// a\n}",
    "{f(/* a */ b)}",
  ])("%j keeps them", (source) => stays(lines(source)));

  test("a line comment in a value ends before the brace", async () => {
    expect(await format("{(a // b\n)}c")).toMatch(/^\{\s*a \/\/ b\n\}c\n$/);
  });

  test("prettier-ignore leaves the next node alone", () =>
    expectFormat(
      "<div>{/* prettier-ignore */}\n<p   id=a>{b+1}</p><p   id=a>{b+1}</p></div>",
      lines("<div>", "  {/* prettier-ignore */}", "  <p   id=a>{b+1}</p>", '  <p id="a">{b + 1}</p>', "</div>"),
    ));

  test("also a block, an attribute, or a value in plain text", async () => {
    await stays(lines("<!-- prettier-ignore -->", "{#if  a}", "b   c{/if}"));
    await stays(lines("<p {/* prettier-ignore */} id={a+1}></p>"));
    await stays(lines("{/* prettier-ignore */}", "{a+1}"), { filepath: "a.txt.tidos" });
  });
});

test("a syntax error is the compiler's, with its place", async () => {
  await expect(format("<p>\n  <b>a</p>")).rejects.toMatchObject({
    code: "mismatched-end-tag",
    loc: { start: { line: 2, column: 7 } },
    message: expect.stringContaining("</b>"),
  });
});

test.each(['{{ whiteSpace: "pre-wrap" }}', "{`white-space: pre; color: ${a}`}", '{{ "white-space": mode }}'])(
  "text stays where style=%s may show its whitespace",
  (style) => stays(lines(`<div style=${style}>a`, "b   c</div>")),
);

test("a further comment does not cancel prettier-ignore", () =>
  stays(lines("{/* prettier-ignore */}", "{/* It is a picture. */}", "<div>a   b", "  c</div>")));

test.each([
  ["<p  >a</p>", lines("{/* @format */}", "<p>a</p>")],
  ["---\nlet  a\n---\n<p  >a</p>", lines("---", "/** @format */", "let a;", "---", "<p>a</p>")],
])("the pragma options apply to %j", async (source, marked) => {
  expect(await format(source, { requirePragma: true })).toBe(source);
  await expectFormat(source, marked, { insertPragma: true });
  expect(await format(marked.replace("<p>", "<p  >"), { requirePragma: true })).toBe(marked);
});

test("code that differs only in the indentation of a template literal keeps each text", async () => {
  const literals = ["`a\n  b`", "`a\n      b`"];
  const source = literals.map((literal) => `<script>log( ${literal} )</script>\n<p>{show( ${literal} )}</p>\n`);
  const formatted = await format(source.join(""));
  expect(formatted.match(/`[^`]*`/g)).toEqual(literals.flatMap((literal) => [literal, literal]));
  expect(formatted).toContain("log(`a");
});
