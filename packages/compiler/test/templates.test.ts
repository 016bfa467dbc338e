import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { view } from "#runtime";
import { analyzeTemplates, generateTemplates } from "../src/index.ts";
import { expectDiagnostic } from "./diagnose.ts";
import { load, render } from "./render.ts";

const header = 'import { html, raw } from "tidos";\n';
const card = "---\nconst { title, children } = props;\n---\n<b title={title}>{children}</b>";

describe.each(["main.ts", "main.js", "main.tidos"])("in %s", (filename) => {
  const wrap = (code: string) => (filename === "main.tidos" ? `---\n${code}\n---\n` : code);

  test.each([
    ["html`<li class=${['a', { b: 1 }]}>${'<'}</li>`", '<li class="a b">&lt;</li>'],
    ['html`<a title="a ${\'"\'} &amp; ${null}${1}"></a>`', '<a title="a &quot; &amp; 1"></a>'],
    ["html`<a href=/u/${1}/edit></a>`", '<a href="/u/1/edit"></a>'],
    ["html`<a href=\"${'java'}script:${'go()'}\"></a>`", '<a href="about:invalid#blocked"></a>'],
    ["html`<input checked=${false} :data-on=${1} value=${'a'}/>`", '<input data-on value="a">'],
    ["html`<i id=\"a\" ...${{ id: 'b', hidden: true }} />`", '<i id="b" hidden></i>'],
    ["html`<a onclick=\"go(${raw('1')})\"></a>`", '<a onclick="go(1)"></a>'],
    ["html`{a} {{b}} {#if c} @html{d} <i e={f}></i>`", '{a} {{b}} {#if c} @html{d} <i e="{f}"></i>'],
    ["html`\\`\\${a}\\\\\\u{1F600}\\x3cb>a\\\nb</b>`", "`${a}\\😀<b>ab</b>"],
    [
      "html`<ul>${[1, 2].map((n) => html`<li>${html`<b>${n}</b>`}`)}</ul>`",
      "<ul><li><b>1</b></li><li><b>2</b></li></ul>",
    ],
    ["html`${`a${1}`}${(1, 2)}${/* c */ 3 // d\n}`", "a123"],
    ["html`<${Card} title=${'t'}>a${1}</${Card}><${Card} />`", '<b title="t">a1</b><b></b>'],
    ["html`<${'h' + 1}>a</${'h' + 1}>`", "<h1>a</h1>"],
    ["html`<p>${await Promise.resolve('a')}</p>`", "<p>a</p>"],
    [
      "html`<script type=\"application/json\" json=${['a']}></script>`",
      '<script type="application/json">["a"]</script>',
    ],
    ["html`\n  <b>a</b>\n\n  <b>b</b>\n`", "<b>a</b>\n<b>b</b>"],
    ["html` ${'a'} `", " a "],
    ["html`<style>a { top: 0 }</style>`", "<style>a { top: 0 }</style>"],
    ["html``", ""],
  ])("%s", async (template, expected) => {
    const code = `${header}import Card from "./Card.tidos";\nexport const result = ${template};`;
    expect(view((await load({ [filename]: wrap(code), "Card.tidos": card })).result)).toBe(expected);
  });

  test.each([
    ["unclosed-element", "html`‸<div>`"],
    ["mismatched-end-tag", "html`<div>${a}\\n\\u{1F600}\\\n${`\n`}<b>‸</div>`", "line"],
    ["mismatched-end-tag", "html`<${A}>‸</${B}>`", "</${A}>"],
    ["malformed-end-tag", "html`<${A}>‸<//>`", "</${A}>"],
    ["invalid-nesting", "html`<ul>${a.map(() => html`\n<p>‸<div></div></p>`)}</ul>`"],
    ["undeclared-component", "html`<‸Card />`", "<${Card}>"],
    ["misplaced-interpolation", "html`<!-- ‸${a} -->`"],
    ["misplaced-interpolation", "html`<style>a { top: ‸${a} }</style>`", "custom property"],
    ["misplaced-interpolation", "html`<p ‸${a}></p>`", "...${attributes}"],
    ["invalid-tag-name", "html`‸<h${a}></h${a}>`"],
    ["unsafe-handler", "html`<a ‸onclick=${() => 1}></a>`"],
    ["unclosed-css", "html`${a}<style global>\na ‸{ top: 0</style>`"],
    ["invalid-typescript", "html`‸\\unicode`", "backslash"],
    ["foreign-attribute", 'html`${a}<p ‸className="a"></p>`'],
  ])("%s: %j", (code, template, advice = "") => {
    const source = wrap(`${header}const a = 1;\nconst result = ${template};`);
    expectDiagnostic(code, source, advice, { filename });
    expectDiagnostic(code, source.replaceAll("\n", "\r\n"), advice, { filename });
  });
});

test("values are read once, in order, when the template is evaluated", async () => {
  const { result, log } = await load({
    "main.ts": `${header}export const log: number[] = [];
    export const result = html\`<a id=\${log.push(1)}>\${log.push(2)}</a>\`;`,
  });
  expect(log).toEqual([1, 2]);
  expect(view(result) + view(result)).toBe('<a id="1">2</a><a id="1">2</a>');
  expect(log).toEqual([1, 2]);
});

test("the tag is known by its import, not by its name", async () => {
  const { results } = await load({
    "main.ts": `import { html as h } from "tidos"; import * as tidos from "tidos";
    const html = String.raw, shadowed = (h: typeof html) => h\`<c>\`;
    export const results = [h\`<a />\`, tidos.html\`<b />\`, html\`<d>\`, shadowed(html)];`,
  });
  expect([view(results[0]), view(results[1]), results[2], results[3]]).toEqual(["<a></a>", "<b></b>", "<d>", "<c>"]);
});

test.each([
  'import { html } from "lit"; import { view } from "tidos"; html`<a>`',
  'import type { html } from "tidos"; `html`',
  'import { html } from "tidos"; // html`<a>`',
])("a module without templates is left alone: %s", (code) => {
  expect(analyzeTemplates(code, { filename: "main.ts" })).toBeUndefined();
});

test.each([
  ["main.ts", "@sealed class A<T> { accessor a = <T>b; constructor(private c: T) {} }"],
  ["main.tsx", "const a = <p>{1 as number}</p>;"],
  ["main.mjs", 'import data from "./a.json" with { type: "json" };'],
  ["main.js", `a${".b".repeat(20_000)};`],
])("the rest of %s stays as written", (filename, rest) => {
  const source = `#!/usr/bin/env node\n"use server"\n${header}${rest}\nhtml\`<a />\`;`;
  const { code } = generateTemplates(analyzeTemplates(source, { filename })!);
  expect(code.startsWith('#!/usr/bin/env node\n"use server"\n')).toBe(true);
  expect(code).toContain(rest);
  expect(code).not.toContain("html`");
});

test("the map leads from values, from later code and from what writes a value back to the source", () => {
  const source = `${header}const a = html\`<p>\n  \${first}\n  <b title=\${second}></b></p>\`;\nthird();`;
  const { code, map } = generateTemplates(analyzeTemplates(source, { filename: "main.ts" })!);
  const originOf = (text: string) => {
    const lines = code.slice(0, code.lastIndexOf(text)).split("\n");
    const { line, column } = originalPositionFor(new TraceMap(map), {
      line: lines.length,
      column: lines.at(-1)!.length,
    });
    return [line, column];
  };
  expect(["first", "second", "third", "$$0"].map(originOf)).toEqual([
    [3, 4],
    [4, 13],
    [5, 0],
    [3, 2],
  ]);
});

test("a template in markup may not await, and shares its file's scope", async () => {
  expectDiagnostic("await-in-markup", `---\n${header}---\n{html\`\${‸await a}\`}`);
  const markup = await render(`---\n${header}---\n<b />{html\`<b />\`}<style>b { top: 0 }</style>`);
  expect(markup).toMatch(/^(<b class="tidos-\w+"><\/b>)\1<style/);
});
