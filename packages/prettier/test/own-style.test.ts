import { expect, test } from "vitest";
import { format } from "./format.ts";

const long = "one two three four five six seven eight nine ten";

async function markupOf(markup: string, css: string, lang = "") {
  const formatted = await format(`${markup}\n<style${lang && ` lang="${lang}"`}>${css}</style>`, { printWidth: 40 });
  expect(await format(formatted, { printWidth: 40 })).toBe(formatted);
  return formatted.slice(0, formatted.indexOf("<style")).trimEnd();
}

const pair = '<ul><li class="a b">1</li><li id="c">2</li></ul>';
const joined = /<\/li\s*><li/;

test.each([
  ["li { display: inline-block }", ""],
  ["ul > .a.b:hover, [id] { display: inline }", ""],
  ["#c { DISPLAY: inline-flex !important; } .a { display: var(--d) }", ""],
  ["@media print { ul { li { display: contents } } }", ""],
  ["li { @media print { display: inline } }", ""],
  [":is(p, li) { all: unset }", ""],
  [".x :global(li) { display: inline }", "pcss"],
  ["li { @apply p-2 md:inline-block; }", ""],
  ["$d: inline; // it's {\nul { li { display: $d } }", "scss"],
  ["@mixin chip($a) { display: inline-block } li { @include chip(1px); }", "scss"],
  ["%chip { display: inline } li { @extend %chip; }", "scss"],
  [".chip() { display: inline } li { .chip(); }", "less"],
  ["\nul\n  top: 0\n  li\n    display: inline\np\n  top: 0\n", "sass"],
  ["\nli\n  display inline\n", "stylus"],
])("no space comes between items with %j", async (css, lang) => {
  expect(await markupOf(pair, css, lang)).toMatch(joined);
});

test.each([
  "p, .other, li.a.z, #d, [hidden] { display: inline }",
  "li { display: flex; position: relative; white-space: nowrap }",
  "li a, li::marker { display: inline }",
  "& { display: inline-block }",
  "/* li { display: inline } */",
  "@keyframes li { to { display: inline } }",
])("each item keeps its line with %j", async (css) => {
  expect(await markupOf(pair, css)).toBe('<ul>\n  <li class="a b">1</li>\n  <li id="c">2</li>\n</ul>');
});

test.each([
  ["class={kind}", true],
  ['class={["a", on && "chip"]}', true],
  ["class={{ chip: on }}", true],
  ["{...rest}", true],
  ['class={["a", on ? "b" : null, { c: on }]}', false],
])("%s may be a class of the style: %s", async (attribute, mayBe) => {
  const markup = `<ul><li ${attribute}>1</li><li ${attribute}>2</li></ul>`;
  expect(joined.test(await markupOf(markup, ".chip { display: inline-block }"))).toBe(mayBe);
});

test("a suffix of Sass makes a class", async () => {
  const markup = '<ul><li class="a-b">1</li><li class="a-b">2</li></ul>';
  expect(await markupOf(markup, ".a { &-b { display: inline } }", "scss")).toMatch(joined);
  expect(await markupOf(markup, ".a { &-c { display: inline } }", "scss")).not.toMatch(joined);
});

test.each(["div:empty { top: 0 }", "div:not(:empty) + p { top: 0 }", "p:has(> div:empty) {}", "div { &:empty {} }"])(
  "what is empty stays so, and what is not, with %j",
  async (css) => {
    expect(await markupOf("<div> </div>", css)).toBe("<div> </div>");
    const formatted = await markupOf(`<div>{#if props.error}<p>${long}</p>{/if}</div>`, css);
    expect(formatted).toMatch(/^<div\s*>\{#if.*\{\/if\}<\/div\s*>$/s);
  },
);

test("text stays beside generated content, unless that has a line or a place of its own", async () => {
  expect(await markupOf(`<p>${long}</p>`, "p::after { content: '*' }")).toMatch(/>one.*ten</s);
  expect(await markupOf(`<p>${long}</p>`, "p:after { content: ''; position: absolute }")).toMatch(/^<p>\n {2}one/);
});

test.each(["display: none", "float: left", "position: absolute"])("text meets across a block with %s", async (css) => {
  expect(await markupOf("<div>a<p>b</p>c</div>", `p { ${css} }`)).toBe("<div>a<p>b</p>c</div>");
  expect(await markupOf(`<div>a<p style="${css}">b</p>c</div>`, "")).toMatch(/a<p.*<\/p\s*>c/s);
});

test.each([
  ["<div>a\n     b</div>", "div { white-space: pre-wrap }"],
  ['<Card class="code">a\n     b</Card>', ".code { white-space: pre }"],
  ["<p>a\n     b</p>", "body { white-space-collapse: preserve }"],
])("all whitespace stays in %j with %j", async (markup, css) => {
  expect(await markupOf(markup, css)).toBe(markup);
});
