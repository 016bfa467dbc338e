// Mistakes as people make them. ‸ marks where the diagnostic points, and the last column is a part of its advice.
import { describe, expect, test } from "vitest";
import { diagnose, expectDiagnostic } from "./diagnose.ts";

const declared = "---\nconst id = 1, Card = () => null;\n---\n";

function each(rows: [code: string, marked: string, advice?: string][]) {
  test.each(rows)("%s: %j", (code, marked, advice) => expectDiagnostic(code, marked, advice));
}

describe("from JSX", () =>
  each([
    ["jsx-in-expression", "{items.map(x => ‸<li>{x}</li>)}", "{#for item in items}"],
    ["jsx-in-expression", '{items.map((x) => (\n  ‸<li key={x} class="a">\n    {x}\n  </li>\n))}\n<p>{a}</p>'],
    ["jsx-in-expression", "{items.map((x) => { return ‸<Row>{x}</Row>; })}"],
    ["jsx-in-expression", "{cond && ‸<b/>}", "{#if test}"],
    ["jsx-in-expression", "{cond && ‸<b>it's</b>}{other && <i>x</i>}"],
    ["jsx-in-expression", "{cond && ‸<>a</>}"],
    ["jsx-in-expression", "{a < b ? ‸<Yes {...props} /> : <No />}"],
    ["jsx-in-expression", '{cond ? "<b>" : ‸<br>}'],
    ["jsx-in-expression", "{‸<my-icon />}"],
    ["jsx-in-expression", "{/* An icon. */ ‸<b>x</b>}"],
    ["jsx-in-expression", "{cond && /* a */ /* b */ ‸<Icon />}"],
    ["jsx-in-expression", "{items.map((x) => (\n  // Each <li> is one.\n  ‸<li>{x}</li>\n))}"],
    ["jsx-in-expression", '{url === "https://a" ? ‸<b>x</b> : null}'],
    ["jsx-in-expression", "<Card icon={‸<Icon />} />"],
    ["jsx-in-expression", "---\nconst cast = <Row>value;\nconst icon = ‸<b>x</b>;\n---"],
    ["invalid-typescript", "{pick<Row>(rows) ‸x}<Row></Row>"],
    ["invalid-typescript", "{<Row>value + ‸}"],
    ["foreign-attribute", '<label ‸htmlFor="a"></label>', "Write for."],
    ["foreign-attribute", "<p ‸dangerouslySetInnerHTML={{ __html: a }} />", "@html{value}"],
    ["unsafe-handler", "<a ‸onClick={() => go()}></a>", "raw()"],
    ["undeclared-component", "<‸Fragment>a</Fragment>", "<> … </>"],
    ["unknown-block", "‸{...items}", "{items}"],
    ["invalid-typescript", "<p>{// note‸}</p>\n<p>{a}</p>", "/* … */"],
    ["invalid-typescript", "<p>{a // note‸}</p>\n<p>{b}</p>", "/* … */"],
  ]));

describe("from Svelte", () =>
  each([
    ["each-block", "{#for a in b}‸{/each}", "{#for item in items}"],
    ["each-block", "‸{#each items as item, i (item.id)}{/each}"],
    ["slot-call", "‸{@render children()}", "{props.children}"],
    ["const-tag", "‸{let a = 1}", "{const name = value}"],
    ["class-directive", "<p ‸class:is-on={on}></p>", '"is-on": condition'],
    ["foreign-attribute", "<a ‸on:click={go}></a>", "onclick"],
    ["foreign-attribute", "<input ‸bind:value={a} title=a>", "value={value}"],
    ["foreign-attribute", "<p ‸style:color={a}></p>", "style={{"],
    ["foreign-name", "---\nlet { a } = ‸$props();\n---", '"props"'],
    ["server-script", '<script ‸context="module"></script>'],
    ["await-shorthand", "{#await a ‸catch error}{/await}", "{:catch name}"],
    ["braces-in-literal", `${declared}<a href="/u/‸{id}/edit">a</a>`, "href={`/u/${id}/edit`}"],
    ["braces-in-literal", `${declared}<Card to="/u/$‸{id}" />`, "to={`/u/${id}`}"],
    ["braces-in-literal", `${declared}<a href="/u/{‸{ id }}">a</a>`, "href={`/u/${ id }`}"],
    ["braces-in-literal", "{#for row in props.rows}<a href=/u/‸{row.id}>a</a>{/for}", "${row.id}"],
    ["braces-in-literal", `${declared}<a onclick="remove(‸{id})"></a>`, "data-value={id}"],
  ]));

describe("from Astro, Vue and Rust", () =>
  each([
    ["set-directive", "<p ‸set:text={a} />", "Write {value}"],
    ["foreign-attribute", `${declared}<Card ‸client:load />`, "only on the server"],
    ["foreign-attribute", "<script ‸define:vars={{ a }}></script>", "json={value}"],
    ["invalid-style-attribute", "<style ‸is:global></style>", "global"],
    ["server-script", "<script ‸setup></script>", "frontmatter"],
    ["malformed-block", "‸{#for (item, index) in items}{/for}", "{#for item, index in items}"],
    ["malformed-block", "‸{#for item in items, index}{/for}", "{#for item, index in items}"],
    ["malformed-block", "‸{#for const item of items}{/for}"],
    ["for-of", "{#for [a, b] ‸of map}{/for}", "{#for [a, b] in items}"],
    ["range-syntax", "{#for i in 0‸..10}{/for}", "range(start, end)"],
    ["range-syntax", "{#for i in 1‸..=n}{/for}"],
    ["range-syntax", "{#for i in a‸..b}{/for}"],
    ["range-syntax", "{#for i in 0 ‸.. (n + 1)}{/for}"],
    ["range-syntax", "{#for i in ‸1..items.length}{/for}"],
    ["invalid-typescript", '---\nimport a ‸"../a.ts";\n---'],
    ["format-string", '<a href={‸"/u/{}", id}>a</a>'],
    ["invalid-pattern", "{#match a}{:case ‸Some(b)}{/match}", "{ key: pattern }"],
    ["invalid-pattern", '{#match a}{:case ‸"a" || "b"}{/match}', "a | b"],
    ["unknown-block", "‸{% if a %}", "{#if}"],
    ["double-braces", "{#for row in props.rows}‸{{row.id}}{/for}", "{row.id}"],
  ]));

describe("in blocks", () =>
  each([
    ["unknown-block", "‸{if a}b{/if}", "{#if condition}"],
    ["unknown-block", "{#if a}‸{else}{/if}", "{:else}"],
    ["unknown-block", "{#if a}‸{:elseif b}{/if}", "{:else if condition}"],
    ["unknown-block", "{#match a}{:case 1}‸{:default}{/match}", "{:case _}"],
    ["unknown-block", "{#if a}{#match a}{:case 1}‸{:else}{/match}{/if}", "{:case _}"],
    ["malformed-block", "{#if a}‸{/if a}<p></p>", "{/if}"],
    ["malformed-block", "{#for a in b}‸{:else if c}{/for}"],
    ["malformed-block", "‸{#match a}{/match}", "{:case pattern}"],
    ["malformed-block", "<Card>‸{#slot footer}{/slot}</Card>", "{#slot:name}"],
    ["malformed-block", "‸{const a = 1, b = 2}"],
    ["empty-expression", "‸{#if}{/if}", "{#if condition}"],
    ["misplaced-branch", "{#if a}{:else}‸{:else}{/if}", "already has {:else}"],
    ["misplaced-branch", "{#for a in b}{:else}‸{:else}{/for}"],
    ["misplaced-branch", "{#await a}{:catch}‸{:then}{/await}"],
    ["mismatched-end-tag", "\n{#if a}\n{#for b in c}\n‸{/if}", "{/for} first. It starts on line 3."],
    ["mismatched-end-tag", "{#if a}<div>‸{:else}</div>{/if}", "</div>"],
    ["mismatched-end-tag", "<div>{#if a}‸</div>{/if}", "{/if}"],
    ["stray-block-tag", "‸{/if}"],
    ["stray-block-tag", "{#if a}‸{:case 1}{/if}", "{#match}"],
    ["unreachable-arm", "{#match a}{:case 'a' | 1}{:case ‸\"a\"}{/match}"],
    ["unreachable-arm", "{#match a}{:case { b }}{:case ‸{ b: 1, c } if c}{/match}"],
    ["unreachable-arm", "{#match a}{:case [b, ...c]}{:case ‸[1, 2]}{/match}"],
    ["pattern-hides-name", "{#for b in c}{#match a}{:case { key: ‸b }}{/match}{/for}", "guard"],
    ["await-in-markup", "{#for a in ‸await b}{/for}", "{#await promise}"],
    ["await-in-markup", "<p title={{ [‸await a]() {} }}></p>"],
    ["misplaced-await", "<textarea>‸{#await a}{/await}</textarea>"],
    ["duplicate-slot", `${declared}<Card footer="a">‸{#slot:footer}b{/slot}</Card>`],
    ["misplaced-slot", `${declared}<Card>{#for a in id}‸{#slot:footer}b{/slot}{/for}</Card>`],
  ]));

describe("with quotes and braces", () =>
  each([
    ["unclosed-quote", "<a href=‸'/a>A</a>", "End it with '"],
    ["unclosed-quote", '<a href=‸"/a class="b">A</a>', "href"],
    ["unclosed-quote", '<a href=‸"/a>A</a>\n<p class="b c">B</p>', "href"],
    ["unclosed-quote", '<a href=‸"/a>A</a>\n<p class="">B</p>', "href"],
    ["wrong-quote", "<p title=‸“a b”></p>", 'title="text"'],
    ["unclosed-expression", "<p>‸{a</p>\n<p>{b}</p>\n<style>p { top: 0 }</style>", "{{"],
    ["unclosed-expression", "<a href=‸{url>A</a>"],
    ["unclosed-expression", "‸{#if a\n<p>{b}</p>\n{/if}"],
    ["unclosed-expression", "<p>an open ‸{</p>"],
    ["unclosed-comment", "<p>{‸/* note}</p>", "*/"],
    ["invalid-typescript", '<p>{‸"a}</p>', "Unterminated string"],
    ["invalid-typescript", "<p>{f(a‸}</p>"],
    ["invalid-typescript", "---\nlet a;\n‸namespace export const b = 1;\n---"],
    ["invalid-typescript", "---\n\ntype A = -\\‸\n---"],
    ["invalid-typescript", "<code>a { color‸: red }</code>", "{{"],
    ["invalid-typescript", "{‸/(/.test(a)}", "regular expression"],
    ["invalid-typescript", "---\nconst a = ‸do { 1 };\n---", "not supported"],
    ["invalid-shorthand", "<p ‸{class}></p>", "class={props.class}"],
    ["invalid-shorthand", "<p ‸{user.title}></p>", "title={user.title}"],
    ["invalid-shorthand", "<p :‸data-on></p>", ":data-on={condition}"],
    ["invalid-shorthand", "<track :‸default>", ":default={condition}"],
    ["duplicate-attribute", '<p class="a" ‸class={b}></p>', 'class={["a", b]}'],
    ["misplaced-frontmatter", '<?xml version="1.0"?>\n‸---\nconst { a } = props;\n---'],
    ["misplaced-frontmatter", '‸---ts\nimport a from "a";\n---'],
    ["module-uses-render-name", "---\nexport const title = ‸props.title;\n---"],
    ["module-uses-render-name", "---\nconst a = 1;\nexport type A = typeof ‸a;\n---", "export const a"],
  ]));

describe("in nesting", () =>
  each([
    ["invalid-nesting", "<p><b>‸<div></div></b></p>", "<div> cannot stand in <p>"],
    ["invalid-nesting", "<p>{#if a}‸<ul></ul>{/if}</p>", "<ul> cannot stand in <p>"],
    ["invalid-nesting", "<a><b>‸<a></a></b></a>", "<a> cannot stand in <a>"],
    ["invalid-nesting", "<form><div>‸<form></form></div></form>", "<form> cannot stand in <form>"],
    ["invalid-nesting", "<table>‸<div></div></table>", "<div> cannot stand in <table>"],
    ["invalid-nesting", "<table>\n  ‸text</table>", "Text cannot stand in <table>"],
    ["invalid-nesting", "<li><p>‸<li></li></p></li>"],
    ["invalid-nesting", "<template><h2></h2>‸<tr></tr></template>", "of its own"],
    ["invalid-nesting", "<li>a{#if b}c‸<li>d{/if}", "outer <li>"],
    ["invalid-nesting", "<div>‸<td></td></div>", "<tr>"],
    ["invalid-nesting", "<head>‸<div></div></head>", "out of <head>"],
    ["invalid-nesting", "<head>‸text</head>", "<title>"],
    ["invalid-nesting", "<svg>‸<div></div></svg>", "<foreignObject>"],
    ["invalid-nesting", "<math><annotation-xml>‸<p></p></annotation-xml></math>"],
    ["mismatched-end-tag", "<div>a‸</dvi>", "</div>"],
    ["mismatched-end-tag", `${declared}<Card>‸</card>`, "</Card>"],
    ["malformed-end-tag", "<div>‸</ div>", "Write </div>"],
    ["void-end-tag", "<input>‸</input>"],
    ["unclosed-element", "‸<script>go()"],
    ["undeclared-component", "<‸ui.Button />", "ui is not declared"],
    ["undeclared-component", "<‸Button />", "write <button>"],
  ]));

describe("in XML", () => {
  const options = { filename: "feed.xml.tidos" };

  test.each([
    ["ill-formed-xml", '<link href="/?a=1‸&b=2" />', "&amp;"],
    ["ill-formed-xml", "<title>1 ‸< 2</title>", "&lt;"],
    ["ill-formed-xml", "<title>a‸&nbsp;b</title>", "&#160;"],
    ["mismatched-end-tag", "<pubDate>‸</pubdate>", "</pubDate>"],
    ["unclosed-element", "‸<br>", "</br>"],
  ])("%s: %j", (code, marked, advice) => expectDiagnostic(code, marked, advice, options));

  test.each(["<a>&amp;&#xA0;&#65;&own;<![CDATA[& <]]></a>", '<!DOCTYPE a [<!ENTITY nbsp "&#160;">]><a>&nbsp;</a>'])(
    "nothing to report in %j",
    (source) => expect(diagnose(source, options)).toEqual([]),
  );
});

test.each([
  `${declared}<p x-data="{ id: 1 }" pattern="\\p{id}{2}" title="{other}" onclick="if (a) { id++ }"></p>`,
  `${declared}{{ other }} {{ id: 1 }}`,
  "<template><slot></slot></template>",
  '<head><noscript><img src="/pixel" alt=""></noscript><style lang="en"></style></head>',
  "{#for of in a}{of}{/for}",
  "Part one\n---\nimport duties --- let us go",
  "{(id++, id)} {0..toFixed(1)} {<number>id} {format} {constant} {iffy} {/if/.test(id)}",
  "---\nconst Astro = 1;\nconst load = async () => await Astro;\n---\n{(async () => await load())()}",
  "{#match a}{:case 1 if b}{:case 1}{:case { b: 1 }}{:case { b }}{:case [c]}{:case [c, ...d]}{/match}",
  "<p><button><div>a</div></button></p><li><ul><li></ul></li><a><object><a></a></object></a>",
  '<style>::after { content: "</style>" } /* </style> */</style>',
])("nothing to report in %j", (source) => {
  expect(diagnose(source)).toEqual([]);
});
