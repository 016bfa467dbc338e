import { describe, expect, test } from "vitest";
import { diagnose, expectDiagnostic } from "../../test/diagnose.ts";
import { render, renderPage } from "../../test/render.ts";

const withImports = (markup: string) => `---\nimport Box from "./Box.tidos";\nconst config = {};\n---\n${markup}`;
const codes = (source: string, options = {}) => diagnose(source, options).map(({ code }) => code);
const inModule = (code: string) => `import { html } from "tidos";\nexport const part = (a) => ${code};`;

describe.each(
  Object.entries({
    "unknown-element": [
      ["‸<buton>a</buton>", "<button>"],
      ["‸<dvi>a</dvi>", "<div>"],
      ["‸<blokqoute>a</blokqoute>", "<blockquote>"],
      ["<svg>‸<linearGradiant /></svg>", "<linearGradient>"],
      ["<math>‸<mfrc /></math>", "<mfrac>"],
    ],
    "unknown-attribute": [
      ['<a ‸herf="/">a</a>', "href"],
      ["<a ‸herf={props.url} {...props}>a</a>", "href"],
      ['<p ‸clas="a">a</p>', "class"],
      ['<script ‸scr="/a.js"></script>', "src"],
      ['<p ‸onclik="go()">a</p>', "onclick"],
      ['<input title="a" ‸max-length="3">', "maxlength"],
      ['<nav ‸arialabel="a">a</nav>', "aria-label"],
      ['<path ‸strokeWidth="2" />', "stroke-width"],
      ['<p ‸hx-psot="/a">a</p>', "hx-post"],
      ['<Box ‸hx-traget="#a" />', "hx-target"],
      ['<my-box ‸data-hx-tigger:inherited="load" />', "data-hx-trigger:inherited"],
      ['<p ‸hx-target:inherit="#a">a</p>', "hx-target:inherited"],
      ['<p ‸hx-onclick="go()">a</p>', "hx-on:click"],
      ['<p ‸hx-sse:conect="/a">a</p>', "hx-sse:connect"],
    ],
    "unknown-value": [
      ['<button type="‸sumbit">a</button>', '"submit"'],
      ['<a href="/" target="‸blank">a</a>', '"_blank"'],
      ['<a href="/" rel="‸nofollow noopenner">a</a>', '"noopener"'],
      ['<script type="‸modul"></script>', '"module"'],
      ['<p aria-hidden="‸ture">a</p>', '"true"'],
      ['<p aria-live="‸loud">a</p>', '"assertive", "off", "polite"'],
      ['<p hx-swap="‸outerHtml">a</p>', '"outerHTML"'],
      ['<Box data-hx-swap:inherited="‸beforeEnd swap:1s" />', '"beforeend"'],
      ['<p hx-swap="‸innerHTML setle:1s">a</p>', '"settle"'],
      ['<p hx-swap-oob="‸afterbgin:#a">a</p>', '"afterbegin"'],
      ['<p hx-boost="‸True">a</p>', '"true"'],
    ],
    "not-a-number": [
      ['<p role="heading" aria-level="‸two">a</p>', "a whole number"],
      ['<Box aria-valuenow="‸1,5" />', "a number"],
      ['<td colspan="‸1.5">a</td>'],
    ],
    "empty-boolean": [['<Box ‸disabled="" />', "Write disabled alone"], ['<Box ‸switch="" />']],
    "missing-alt": [
      ['‸<img src="/a.png">'],
      ["<Box>{#if props.a}‸<img src={props.a}>{/if}</Box>"],
      ['<map name="a">‸<area href="/"></map>'],
      ['<form>‸<input type="image" src="/a.png"></form>'],
    ],
    "missing-name": [
      ["‸<button></button>"],
      ['<Box>‸<button id="a"> <svg><path /></svg> </button></Box>'],
      ['‸<a href={props.url}><img src="/a.png" alt=""></a>'],
      ['‸<a href="/"><span aria-hidden="true">×</span></a>'],
      ['‸<input name="q">'],
      ["<Box><form>‸<input name={props.name}></form></Box>"],
      ['<!doctype html><label for="a">A</label>‸<select id="b"></select>'],
      ['<p>‸<textarea aria-label=""></textarea></p>'],
      ['‸<input type="button">', "value"],
      ['‸<div role="button"></div>'],
      ["‸<h2></h2>"],
      ['‸<h1> <img src="/a.png" alt=""> </h1>'],
      ['‸<p role="heading" aria-level="2"></p>'],
      ['‸<div role="progressbar">3</div>', "aria-label"],
      ['‸<svg role="img"><path /></svg>', "<title>"],
    ],
    "missing-title": [['‸<iframe src="/a"></iframe>']],
    "positive-tabindex": [['<p ‸tabindex="1">a</p>'], ["<p ‸tabindex={2}>a</p>"]],
    "unknown-role": [
      ['<p role="‸alret">a</p>', '"alert"'],
      ['<p role="‸widget">a</p>', "one of ARIA's"],
    ],
    "misplaced-role": [
      ['<h1 role="‸button">a</h1>', "on <h1>"],
      ['<a href="/" role="‸heading">a</a>', "on <a>"],
      ['<nav><div><button role="‸tab">a</button></div></nav>', '"tablist"'],
    ],
    "unknown-aria": [
      ['<nav ‸aria-labeledby="a">a</nav>', "aria-labelledby"],
      ['<Box ‸aria-lable="a" aria-colour="b" />', "aria-label"],
      ["<my-box ‸aria-colour={props.a}>a</my-box>", "data-*"],
    ],
    "misplaced-aria": [
      ["<button ‸aria-selected={props.a}>a</button>", '"button"'],
      ['<div ‸aria-label="a">a</div>', '"generic"'],
      ['<input title="a" ‸aria-checked="true">', '"textbox"'],
    ],
    "misnested-tags": [
      ['<a href="/"><p>x‸</a>y', "</p>"],
      ["<my-list><li>a<li>b‸</my-list>", "</li>"],
    ],
    "braces-in-comment": [
      ['<!--[if mso]><a href="‸{props.url}">a</a><![endif]-->', '@html{"<!--[if mso]>"}'],
      ["<!--[if mso]>‸{#if 1}a{/if}<![endif]-->"],
    ],
    "braces-in-script": [
      ['<script type="application/json">‸{config}</script>', "json={config}"],
      ['<script type="application/json; charset=utf-8">‸{config}</script>', "json={config}"],
      ['<script type="application/json">‸{{ a: props.a }}</script>', "json={data}"],
      ['<script type="application/ld+json">{ "name": "‸{props.name}" }</script>', "json={data}"],
      ['<script type="importmap">@html‸{JSON.stringify(config)}</script>', 'type="importmap"'],
      ["<script>@html‸{code}</script>", "@html{`<script>${code}</script>`}"],
      ['<script type="module">go(@html‸{JSON.stringify({ a: 1 })})</script>', "json={value}"],
      ["<script>‸{props.raw(props.code)}</script>", "@html{`<script>${value}</script>`}"],
      ["<script>‸{JSON.stringify(props)}</script>", "json={value}"],
      ["<script> ‸{props.code} </script>", "${props.code}"],
      ["<style>@html‸{props.css}</style>", "@html{`<style>${props.css}</style>`}"],
      ["<head><style>@html‸{props.css}</style></head>", "@html{`<style>${props.css}</style>`}"],
    ],
    "braces-in-raw-text": [
      ["<svg><text><![CDATA[‸{props.a}]]></text></svg>"],
      ["<p><![CDATA[‸{props.a}]]></p>"],
      ["<p>‸<![CDATA[{String(props.a)}]]></p>"],
    ],
  }),
)("%s", (code, cases) => {
  test.each(cases)("%s", (markup, advice = "") => expectDiagnostic(code, withImports(markup), advice));
});

test.each([
  "<my-buton herf='a' role='owner'>a</my-buton><o:p>a</o:p><widget>a</widget><selectedcontent />",
  '<g><path d="M0 0" viewbox="a" /><line x1="0" /></g><mi>x</mi>',
  '<div x-data x-id="a" v-disabled hx-get="/" :title="a" @click="a" _="a" ref="a" data-titel="a" name="a">a</div>',
  '<meta property="og:title" content="a" charset="utf8"><ol type="A"></ol><form method="POST"></form>',
  '<a href="/" target="preview" rel="webmention">a</a><script type="text/template"></script>',
  "<button type={props.type} tabindex={props.index} role={props.role} aria-selected='true'>a</button>",
  '<img src="/a" alt=""><img src="/a" alt><img src="/a" alt={props.alt}><img {...props}><img src="/a" :alt="a">',
  '<img src="/a" role="none"><img src="/a" aria-label="a"><img src="/a" style="display: none">',
  "<button>{props.children}</button><button><Box /></button><button {...props} /><button><my-icon /></button>",
  '<button x-text="a" /><button><span data-text="$a" /></button><button>{#if props.a}a{/if}</button>',
  '<a href="/"><img src="/a" alt="Home"></a><a href="/"><svg><title>Home</title></svg></a><a id="top" />',
  '<label>A <div><input></div></label><label for="b">B</label><button id="b" /><p><input id="elsewhere"></p>',
  '<Box><input></Box><my-field><input></my-field><input name={props.name}><p><input placeholder="a"></p>',
  '<form><input type="hidden"><input type="submit"><input type={props.type}><input type="file" hidden></form>',
  '<template><img><button /></template><div aria-hidden="true"><img src="/a"></div>',
  '<iframe title="a" /><iframe hidden /><p tabindex="0">a</p><p tabindex="-1">a</p>',
  '<ul role="list"><li>a</li></ul><p role="future status">a</p><a role="heading" aria-level="1">a</a>',
  '<ul role="tablist"><li role="none"><a href="/" role="tab" aria-selected="true">a</a></li></ul>',
  '<a href="#1" role="doc-noteref">1</a><section role="doc-endnotes" /><hr role="doc-pagebreak">',
  '<div role="menu"><form method="post"><button role="menuitem">a</button></form></div>',
  '<div><select name={props.name} /></div><p hidden><input name="trap"></p><p style="display:none"><input></p>',
  '<button role="tab">a</button><nav><Box><button role="tab">a</button></Box></nav>',
  '<input type="password" title="a" aria-required="true"><div {...props} aria-checked="true" /><div popover aria-label="a" />',
  '<a href="/"><p>x</p></a><div><p>x</div><datalist><option>a</datalist><span>{#if props.a}<p>x{/if}</span>',
  "<!-- {props.old} --><!--[if mso]><style>p {margin: 0}</style><![endif]--><script>if (1) {config}</script>",
  '<script type="application/json">{ "a": { "config": "{other}" } }</script>',
  '<button inert /><div inert=""><input><h2 /></div><h2>{props.a}</h2><h2 x-text="a" /><h2 role="none" />',
  '<div role="tab" aria-actions="a" aria-posinset=" 2 " tabindex="-1">a</div><p role="meter" title="a" aria-valuenow="-.5" />',
  '<p hx-on-click="a" hx-on::load="a" hx-target-404="a" hx-target-error="a" hx-status:5xx="a" hx-sse-connect="a">a</p>',
  '<p hx-optimistic="a" hx-targets="a" hx-live:text="a" hx-vals:inherited:append="a" hx-include-inherited="a">a</p>',
  '<p hx-swap="morph:outerHTML show:window:top" hx-swap-oob="innerHTML:#a .b" hx-boost="swap:outerSync">a</p>',
  '<p hx-swap="multi:#a:delete" /><p hx-swap="swap:1s" /><p hx-swap="upsert" /><p hx-swap={props.a} />',
  '<Box download="" hidden="" title="" disabled={""} aria-level="2" /><input title="a" disabled="" maxlength="">',
  '<hx-partial hx-target="#a"><li>a</hx-partial><script>const a = "@html{b}"</script>',
  "<svg><style><![CDATA[#a {config}]]></style></svg>",
])("no warning for %s", (markup) => {
  expect(diagnose(withImports(markup))).toEqual([]);
});

test("XML has other names", () => {
  expect(diagnose('<buton herf="a"><img /></buton>', { filename: "feed.xml.tidos" })).toEqual([]);
});

test("the form that is shown for a conditional comment works", async () => {
  const source = '@html{"<!--[if mso]>"}<a href={props.url}>a</a>@html{"<![endif]-->"}';
  expect(await render(source, { url: "/a?b&c" })).toBe('<!--[if mso]><a href="/a?b&amp;c">a</a><![endif]-->');
});

test("the forms that are shown for a script and a style work, and set:html shows them", async () => {
  const source = "<head>@html{`<style>${props.css}</style>`}</head>@html{`<script>${props.code}</script>`}";
  const markup = String(await renderPage(source, { css: "a > b {}", code: "go(1 < 2)" }));
  expect(markup).toMatch(/<style>a > b \{\}<\/style><\/head><body><script>go\(1 < 2\)<\/script>/);
  expectDiagnostic("set-directive", "<script ‸set:html={props.code} />", "@html{`<script>${value}</script>`}");
});

test("in XML, a value in a CDATA section or an instruction is told", () => {
  const options = { filename: "feed.xml.tidos" };
  expectDiagnostic("braces-in-raw-text", "<title><![CDATA[‸{props.title}]]></title>", "Remove <![CDATA[", options);
  expectDiagnostic("braces-in-raw-text", "<title>‸<![CDATA[{title}]]></title>", "", options);
  expectDiagnostic("braces-in-raw-text", "<a>b <![CDATA[@html‸{props.body}]]></a>", "", options);
  expectDiagnostic("braces-in-raw-text", '<?xml-stylesheet href="‸{props.url}"?><a />', "@html", options);
  expect(diagnose("<a><![CDATA[p {color: red} {other}]]></a>", options)).toEqual([]);
});

test("templates are checked, in a module and in frontmatter", () => {
  const options = { filename: "part.ts" };
  expectDiagnostic("unknown-attribute", inModule("html`\\u0041<a ‸herf=${a}>${a}</a>`"), "href", options);
  expectDiagnostic("misnested-tags", inModule("html`<b><p>${a}‸</b>`"), "</p>", options);
  expect(codes(inModule('html`<img alt="A ${a}" src=${a}><img ...${a}><button>${a}</button>`'), options)).toEqual([]);
  expectDiagnostic("missing-alt", '---\nimport { html } from "tidos";\nconst a = html`‸<img>`;\n---\n{a}');
});

describe("tidos-ignore", () => {
  test.each([
    ["{/* tidos-ignore missing-alt */}\n<img>", []],
    ["{/* tidos-ignore missing-alt */}<img><img>", ["missing-alt"]],
    ["<img>{/* tidos-ignore missing-alt */}", ["missing-alt"]],
    ['{/* tidos-ignore missing-alt */}<img tabindex="1">', ["positive-tabindex"]],
    ['{/* tidos-ignore missing-alt,\n  positive-tabindex */}<img tabindex="1">', []],
    ['{/* tidos-ignore missing-alt */}\n{/* tidos-ignore positive-tabindex */}\n<img tabindex="1">', []],
    ["Text {/* tidos-ignore missing-alt */} <img>", []],
    ["{/* tidos-ignore missing-alt */}<div>{/* tidos-ignore missing-alt */}<img>{#if props.a}<img>{/if}</div>", []],
    ["<img {/* tidos-ignore missing-alt */}><iframe />", ["missing-title"]],
    ["<div>{/* tidos-ignore missing-alt */}</div><img>", ["missing-alt"]],
    ["{#if props.a}{/* tidos-ignore missing-alt */}{:else}<img>{/if}", ["missing-alt"]],
    ["{/* tidos-ignore: missing-alt */}<!-- A spacer. --><img>", []],
    ["{/* tidos-ignore */}<img>", ["missing-alt"]],
    ['{/* tidos-ignore foreign-attribute braces-in-literal */}<p className="{props.a}">a</p>', []],
    ["{/* tidos-ignore braces-in-comment */}\n<!--[if mso]>{props.a}<![endif]-->", []],
  ])("%j", (source, expected) => expect(codes(source)).toEqual(expected));

  test("in a template it stands in a value", () => {
    const source = inModule('html`${/* tidos-ignore missing-alt */ ""}\n<img><iframe></iframe><img>`');
    expect(codes(source, { filename: "part.ts" })).toEqual(["missing-title", "missing-alt"]);
  });
});
