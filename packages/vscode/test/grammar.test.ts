import { expect, test } from "vitest";
import { scopesAt, textGrammar } from "./tokenize.ts";

test.each([
  ["---\nconst a = 1;\n---\n<p>", "const", /meta.embedded.block.ts.*storage.type.ts/],
  ["\n---\nconst a = 1;\n---\n<p>", "const", /storage.type.ts/],
  ["---\n---\n<section>", "section", /^source.tidos meta.tag.tidos entity.name.tag/],
  ["\n<section>", "section", /^source.tidos meta.tag.tidos entity.name.tag/],
  ["---\nconst a = 1\n---\n<section>", "section", /^source.tidos meta.tag.tidos entity.name.tag/],
  ["---\ntype A = string\n---\n<section>", "section", /^source.tidos meta.tag.tidos entity.name.tag/],
  ['---\nimport A from "./A.tidos"\n---\n<section>', "section", /^source.tidos meta.tag.tidos entity.name.tag/],
  ["<p>{user.name}</p>", "name", /meta.embedded.expression.ts.*property/],
  ["<Card title=x />", "Card", /support.class.component/],
  ["<ui.Button />", "ui", /support.class.component/],
  ["<my-element>", "my", /entity.name.tag/],
  ["<{tag} id=a>", "tag", /meta.embedded.expression.ts/],
  ["<a href={url} :hidden {title}>", "url", /meta.embedded.expression.ts/],
  ["<a href={url} :hidden {title}>", ":hidden", /attribute-name/],
  ["<a href={url} :hidden {title}>", "title", /meta.embedded.expression.ts/],
  ['<a\n  x="1"\n  @click.prevent="go()">', "@click", /attribute-name/],
  ['<input pattern="\\d{5}">', "5", /string.quoted.double.html$/],
  ["<a href=/a/b id=c>", "/a/b", /string.unquoted/],
  ["<a {...rest}>", "...", /spread/],
  ["<Point x={1} .. />", "..", /keyword.operator.defaults/],
  ["{#if a}{:else if b}{/if}", "#if", /keyword.control.tidos/],
  ["{#if a}{:else if b}{/if}", "if b", /keyword.control.tidos/],
  ["{#if a}{:else if b}{/if}", "/if", /keyword.control.tidos/],
  ["{#fragment rows}{/fragment}", "#fragment", /keyword.control.tidos/],
  ["{#fragment rows}{/fragment}", "/fragment", /keyword.control.tidos/],
  ["{#for [key, value], index in map}", "in map", /keyword.operator.expression.in/],
  ['{:case { kind: "circle", radius } if radius > 10}', "if", /keyword.control.tidos/],
  ['{:case { kind: "circle", radius } if radius > 10}', "circle", /string.quoted.double.ts/],
  ["{#slot:row(item)}", "row", /attribute-name/],
  ["{const total = 1}", "const", /keyword.control.tidos/],
  ["{constant}", "constant", /variable/],
  ["@html{body}", "@html", /keyword.control.tidos/],
  ["{/* note */}", "note", /comment.block.ts/],
  ["<!-- {note} -->", "note", /comment.block.html$/],
  ["a &amp; b", "&amp;", /entity/],
  ["<style>\n  h2 { color: teal; }\n</style>", "color", /meta.embedded.block.css.*property-name/],
  ["<style>h2 { color: teal }</style>", "color", /meta.embedded.block.css.*property-name/],
  ['<style lang="scss">\n$gap: 1px;\n</style>', "$gap", /meta.embedded.block.scss.*variable/],
  ["<script>\nlet a = {};\n</script>", "let", /meta.embedded.block.js.*storage.type/],
  ['<script type="application/json" json={value}></script>', "value", /meta.embedded.expression.ts/],
])("in %j, %j is %s", (source, text, scopes) => {
  expect(scopesAt(source, text)).toMatch(scopes);
});

test.each([
  "{`a${n}}b`} after",
  '{"</script>"} after',
  "{/^x/.test(s) ? 1 : 2} after",
  "{pick<Row>(rows).id} after",
  "{items.map((item) => ({ item }))} after",
  "{a < b} after",
  "{value as string} after",
  "{{ after }}",
  "<p>1 < 2 after</p>",
  '<a title="a > b" style={{ top: 0 }}> after',
  "{const { a, b } = pair} after",
  '{:case { kind: "dot" } | [a, ...b]} after',
  "{#slot:row(item: Row, index)} after",
  "{#await}{:then { a }}{:catch error}{/await} after",
  "<style>\na { color: red\n</style> after",
  "<style>a { top: 0 }</style> after",
  '<script src="a.js" /> after',
  '<script src="a.js"></script> after',
  "<script>go() // note</script> after",
  "<>\n</> after",
  "<p>a</p>\n---\nafter",
])("plain text follows %j", (source) => {
  expect(scopesAt(source, "after")).toBe("source.tidos");
});

test.each([
  ["---\nconst a = 1;\n---\n", "const", /meta.embedded.block.ts/],
  ["Ann <{user.mail}>", "mail", /^source.tidos.text meta.embedded.expression.ts/],
  ["{#for a in b}", "#for", /keyword.control.tidos/],
  ['<Row id={a} label="b" /> after', "Row", /support.class.component/],
  ['<Row id={a} label="b" /> after', "after", /^source.tidos.text$/],
  ["<b>a</b>", "b>", /^source.tidos.text$/],
  ["<style> <!-- a <Ann@b.example> &amp;", "&amp;", /^source.tidos.text$/],
])("in the plain text %j, %j is %s", (source, text, scopes) => {
  expect(scopesAt(source, text, textGrammar)).toMatch(scopes);
});
