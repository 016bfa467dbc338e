import { component, testCases } from "./cases.ts";

const withProps = (fields, markup, more = "") => component(`interface Props { ${fields} }\n${more}`, markup);
const shared = {
  "locals.ts": 'export {};\ndeclare module "tidos" {\n  interface Locals { user?: { name: string } }\n}',
  "format.ts": "export const format = (value: number) => value.toFixed(2);",
};

testCases(shared, {
  "plain HTML": "<!doctype html><p class=a>a {{b}}</p><style>p { top: 0 }</style><script>let a: b</script>",
  "an empty file": "",
  "all that text takes": component(
    `import { html, raw, range, type Renderable } from "tidos";
    class Money { toString() { return "1"; } }
    const inner: Renderable = "a";`,
    `{"a"}{1}{1n}{null}{undefined}{true}{raw("a")}{html\`<b></b>\`}{[1, ["a"]]}{new Date()}{new URL("a:b")}{new URLSearchParams()}
    {new Money()}{[new Money(), "a"]}{Promise.resolve(new Money())}{new Set([1])}{range(3)}{({ toRender: () => "a" })}{inner}{JSON.parse("1")}{(page.status = 404, "a")}`,
  ),
  "plain objects, functions and symbols in text": [
    withProps(
      "user: { name: string }",
      "<p>{§props.user}</p>\n{§[props.user]}{§Promise.resolve(props.user)}{§() => 1}{§Symbol()}{§props.user.name || props.user}",
    ),
    /'{ name: string; }' cannot be rendered as text/,
    ...Array(5).fill(/./),
  ],
  "type parameters in text and attributes": component(
    "interface Props<T extends string | number> { value: T }",
    "<a title={props.value} class={props.value}>{props.value}</a>",
  ),
  "an object literal in text": [component("", "{§({ a: 1 })}"), /'{ a: number; }' cannot be rendered/],
  "a type parameter without a constraint": [
    component("interface Props<T> { value: T }", "<a data-value={props.value}>{§props.value}</a>"),
    /'T' cannot be rendered/,
  ],
  "a possibly undefined value": [
    withProps("user?: { name: string }", "<p>\n  {§props.user.name}</p>"),
    /'props.user' is possibly 'undefined'/,
  ],
  "@html": [component("", '@html{"<b>"}@html{§page}'), /takes a string/],
  "all that attributes take": withProps(
    "data: unknown; url: URL; rest: Record<string, string>; id?: string",
    `<a href={props.url} id={props.id} x-data={{ open: false, then: 1 }} data-list={[1]} title={props.data} :hidden={props.url}
      class={["a", { b: 1 }, null]} style={{ top: 0 }} onclick={raw("go()")} onfocus="go()" {...props.rest} {...props.id && { lang: "nl" }}></a>
    <script type="application/json" json={props}></script>`,
    'import { raw } from "tidos";',
  ),
  "a string as a handler": [
    withProps(
      "code: string",
      "<a onclick={§props.code} §@keyup={`a`} ONLOAD={§() => 1}></a><iframe srcdoc={§props.code}></iframe>",
    ),
    /event handler.*raw\(\).*'string'/,
    ...Array(3).fill(/raw\(\)/),
  ],
  "a string as a handler in a spread": [
    component('const rest = { onclick: "go()" };', "<a {...§rest}></a>"),
    /onclick/,
  ],
  "spreading a type parameter": component(
    "interface Props<T extends { id: string }> { rest: T }",
    "<a {...props.rest}></a>",
  ),
  "functions, promises and Html in attributes": [
    component(
      'import { html } from "tidos";',
      "<a title={§Date.now} id={§Promise.resolve(1)} lang={§html`a`} class={§() => 1}></a>",
    ),
    ...Array(4).fill(/cannot stand in an attribute/),
  ],
  "narrowing in {#if}": withProps(
    "value: string | number | undefined",
    '{#if props.value === undefined}none{:else if typeof props.value === "string"}{props.value.length}{:else}{props.value.toFixed()}{/if}',
  ),
  "loops over any iterable": withProps(
    "map: Map<string, { size: number }>; node: { children: { name: string }[] }",
    `{#for [key, { size }], index in props.map}{key.length + size + index}{:else}none{/for}
    {#for _ in range(3)}x{/for}{#for letter in "abc"}{letter.length}{/for}{#for node in node.children}{node.name}{/for}`,
    'import { range } from "tidos";\nconst { node } = props;',
  ),
  "a loop over something not iterable": [
    withProps("count: number; tags?: string[]", "{#for x in §props.count}{x}{/for}\n{#for x in §props.tags}{x}{/for}"),
    /'number'.*iterable/,
    /possibly 'undefined'/,
  ],
  "a loop's item outside it": [component("", "{#for x in [1]}{x}{:else}{§x}{/for}"), /Cannot find name 'x'/],
  "{const}": [
    component(
      'const total = "outer";',
      "<p>{total.length}{const total = 1}{total.toFixed()}{const inner: number = total}{inner}</p>{§inner}",
    ),
    /Cannot find name 'inner'/,
  ],
  "{:then} values": component(
    "const load = async () => ({ reviews: [{ stars: 5 }] });",
    "{#await load()}wait{:then { reviews }}{reviews[0]?.stars.toFixed()}{:catch error}{error.message}{/await}{#await}wait{:then}done{/await}",
  ),
  "a wrong {:then} value": [
    component("", "{#await Promise.resolve(1)}{:then value}{value.§length}{/await}"),
    /'length' does not exist on type 'number'/,
  ],
  "an augmented Locals": [
    component("", "{page.locals.user?.name}{page.locals.§cart}"),
    /'cart' does not exist on type 'Locals'/,
  ],
  "imports used only in markup": component(
    'import { format } from "./format.ts";\nimport url from "./format.ts?client";',
    "<a href={url}>{format(1)}</a>",
  ),
  "an unused import": [component('import { §format } from "./format.ts";'), /'format' is declared but/],
  "await and a bare return": component(
    "const user = await Promise.resolve(page.locals.user);\nif (!user) {\n  page.status = 302;\n  return;\n}",
    "{user.name}",
  ),
  "shadowing in the frontmatter": withProps(
    "page: number; i18n: 1; scopedCss: 2",
    "{page.toFixed()}{i18n + scopedCss}",
    "const { page, i18n, scopedCss } = props;",
  ),
  "shadowing in the module": component(
    'import { page, raw } from "tidos";\nexport const props = 1;',
    '{page(raw("a")).body}{props.toFixed()}',
  ),
  "names like generated ones": component(
    "const $$ = 1, $$1 = 2, Case17 = 3, undefined_ = 4;\ntype Partial = 1;\nconst one: Partial = 1;",
    "{$$ + $$1 + Case17 + undefined_ + one}",
  ),
  "statements of both kinds, without semicolons": component(
    'const a = 1\nimport { format } from "./format.ts"\n;[a].map(format)\nenum Kind { A }\n// @ts-expect-error: a number is no string\nexport const b: string = 1\n// @ts-expect-error: nor here\nconst c: string = <number>Kind.A // end',
    "{c}",
  ),
  "@ts-nocheck": component("// @ts-nocheck\nconst a: string = 1;", "{b}"),
  "errors in both kinds of statement": [
    component('const §a: string = 1;\nexport const §b: number = "é😀";', "é😀{a.§nope}"),
    /number/,
    /string/,
    /nope/,
  ],
  "an exported name": component(
    'export const prefix = "a";\nexport function label(text: string) {\n  return prefix + text;\n}',
    '{label("b")}',
  ),
  "a comment that ends an expression": component("", "{1 // one\n}{#if page.nonce // any\n}a{/if}"),
});
