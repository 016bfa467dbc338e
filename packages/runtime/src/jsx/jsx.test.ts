import { describe, expect, onTestFinished, test, vi } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { bodyOf, replay } from "../../test/replay.ts";
import { gate, turns } from "../../test/streams.ts";
import { js, page, raw, view } from "../index.ts";
import { jsxDEV } from "../jsx-dev-runtime.ts";
import { noticesOf } from "../values/notices.ts";

const files = {
  "theme.ts": 'import { createContext } from "tidos";\nexport const Theme = createContext("plain");',
  "Card.tidos": `---
import { Theme } from "./theme.ts";
const { children, ...rest } = props;
---
<head><meta name="card" content="yes"></head>
<div {...rest} title={getContext(Theme)}>{#if children}{children}{:else}Empty{/if}</div>
<style>div { color: red }</style>`,
  "Reads.tidos": '---\nimport { view } from "tidos";\nawait null;\n---\n{view(props.children).length}',
  "Icon.tidos": '---\nimport { view } from "tidos";\n---\n@html{view(props.icon)}',
  "Parts.tidos": `---
export { Guard, Row };
---
left out{#fragment part}{props.name}{/fragment}
{#snippet Row({ children })}<li id={uniqueId()}>{children}</li>{/snippet}
{#snippet Guard({ children })}{#try}{children}{:catch error}{error.message}{/try}{/snippet}`,
  "List.tidos": "{#for item in props.items}{props.children(item)}{/for}",
  "Late.tidos": "{#await props.value}Loading{:then value}<props.Row {value}>!</props.Row>{/await}",
};

async function pageOf(markup: string, props = {}, options = {}) {
  const imports = ["Card", "Reads", "Icon", "List", "Late"]
    .map((name) => `import ${name} from "./${name}.tidos";`)
    .join("");
  const main = `import { fragmentOf, html, js, raw } from "tidos"; import { Theme } from "./theme.ts"; ${imports}
import Parts, { Guard, Row } from "./Parts.tidos"; const Part = fragmentOf(Parts, "part");
export default (props) => ${markup};`;
  return page((await load({ "main.tsx": main, ...files })).default, props, options);
}

const render = async (markup: string, props = {}, options = {}) =>
  (await (await pageOf(markup, props, options)).ready()).body.replace(/ ?tidos-\w+/g, "").replaceAll(' class=""', "");
const headOf = async (markup: string, options = {}) => (await (await pageOf(markup, {}, options)).ready()).head;

describe("elements", () => {
  test.each([
    ['<p>a {"<b>"} {0}{null}{false}{[1, [2]]}{raw("<br>")}</p>', "<p>a &lt;b&gt; 012<br></p>"],
    ["<><br /><div /><img alt='' />{/* a */}</>", '<br><div></div><img alt="">'],
    ["<br>{false}{[]}</br>", "<br>"],
    ['<label className="a" htmlFor="b" key="c" />', '<label class="a" for="b"></label>'],
    ['<p class={["a", { b: true }]} id="i" className="c" />', '<p class="a b c" id="i"></p>'],
    ['<><p {...{ key: 1, id: "a" }} /><p {...{ id: "b" }} key="2">{1}{2}</p></>', '<p id="a"></p><p id="b">12</p>'],
    [
      '<svg viewBox="0 0 1 1"><title>{"<"}</title><path /></svg>',
      '<svg viewBox="0 0 1 1"><title>&lt;</title><path></path></svg>',
    ],
    ['<pre>{"\\na"}</pre>', "<pre>\n\na</pre>"],
    ['<textarea value={"\\na"}>b</textarea>', "<textarea>\n\na</textarea>"],
    ['<textarea>{raw("</textarea>")}{1}</textarea>', "<textarea>&lt;/textarea>1</textarea>"],
    ['<iframe title="a">{raw("</iframe>")}</iframe>', '<iframe title="a">&lt;/iframe></iframe>'],
    ["<noscript><p>a</p></noscript>", "<noscript><p>a</p></noscript>"],
    [
      '<select multiple value={["a", 2]}><option>a</option><option selected>b</option>{html`<option value="2">c</option>`}</select>',
      '<select multiple><option selected>a</option><option>b</option><option value="2" selected>c</option></select>',
    ],
    ["<button onclick={js`go(${1})`} />", '<button onclick="go(1)"></button>'],
    [
      '<meta http-equiv="refresh" content="0;url=javascript:go()" />',
      '<meta http-equiv="refresh" content="0;url=about:invalid#blocked">',
    ],
  ])("%s", async (markup, expected) => expect(await render(markup)).toBe(expected));

  test.each([
    ['<button onclick="go()" />', "holds code"],
    ["<br>a</br>", "cannot have children"],
    ["<props.Missing />", "is undefined, not a component"],
    ['<props.tag a="1" />', "not an element name"],
    ['<p {...{ "a b": 1 }} />', "not a valid attribute name"],
    ['<p dangerouslySetInnerHTML={{ __html: "a" }} />', "Write {raw(markup)}"],
    ["<head><p /></head>", "<head> cannot hold <p>"],
    ["<head>a</head>", "<head> cannot hold text"],
  ])("%s is refused", async (markup, message) => {
    await expect(render(markup, { tag: "p onclick=go()" })).rejects.toThrow(message);
  });
});

describe("scripts and styles", () => {
  const places = [
    ["in place", (markup) => render(markup, { tag: "SCRIPT" }, { nonce: "n" })],
    [
      "in a head",
      async (markup) =>
        (await headOf(`<head>${markup.replace("props.tag", "script")}</head>`, { nonce: "n" })).replace(
          /^(<meta[^>]*>)*/,
          "",
        ),
    ],
  ];

  describe.each(places)("%s", (_, print) => {
    test.each([
      ['<script>{raw("a < b")}{null}{raw(";")}</script>', '<script nonce="n">a < b;</script>'],
      ['<style nonce="own">{raw("a > b {}")}</style>', '<style nonce="n">a > b {}</style>'],
      ['<script src={raw("/a.js")} defer />', '<script src="/a.js" defer nonce="n"></script>'],
      ['<script src="/a.js" />', '<script src="/a.js"></script>'],
      ['<script SRC="/a.js">{raw("go()")}</script>', '<script SRC="/a.js">go()</script>'],
      ['<props.tag src="data:,go()" />', '<script src="about:invalid#blocked"></script>'],
      ['<script src="/a.js" nonce="own" />', '<script src="/a.js" nonce="own"></script>'],
      [
        '<script type="application/json" json={"</script>"} />',
        '<script type="application/json">"\\u003c/script\\u003e"</script>',
      ],
    ])("%s", async (markup, expected) => expect(await print(markup)).toBe(expected));

    test.each([
      "<script>go()</script>",
      '<style>{"a {}"}</style>',
      "<script>{js`go()`}</script>",
      "<script><b /></script>",
    ])("%s is refused", (markup) => expect(print(markup)).rejects.toThrow("takes only raw() as content"));
  });
});

describe("the document", () => {
  test("heads are hoisted and merged, and one in <html> is the default", async () => {
    const markup = `<>
      <head><title>{"<Dune>"} {2}</title><link key="icon" rel="icon" href="/b.svg" /></head>
      <body className="book" />
      <html lang="nl">
        <head><title>Shop</title><link {...{ key: "icon" }} rel="icon" href="/a.svg" /><meta name="a" content="b" /></head>
        <body class="shop"><main>a</main></body>
      </html>
      <head default><meta name="a" content="c" /></head>
    </>`;
    expect(String(await pageOf(markup))).toBe(
      '<!doctype html><html lang="nl"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">' +
        '<title>&lt;Dune&gt; 2</title><link rel="icon" href="/b.svg"><meta name="a" content="c"></head>' +
        '<body class="book shop"><main>a</main></body></html>',
    );
  });

  test("a head that a layout puts in its <html> is the default", async () => {
    const layout = "({ children }) => <html>{children}</html>";
    const markup = `((Layout) => <><head><title>Page</title></head><Layout>{[<head><title>Site</title></head>]}<body /></Layout></>)(${layout})`;
    expect(await headOf(markup)).toMatch(/<title>Page<\/title>$/);
    expect(await headOf(markup.replace(/\{\[|\]\}/g, ""))).toMatch(/<title>Page<\/title>$/);
  });

  test("a title may wait for a promise, and a component brings its head and styles", async () => {
    const head = await headOf('<p><head><title>{Promise.resolve("</title>")}</title></head><Card /></p>');
    expect(head).toMatch(/<title>&lt;\/title&gt;<\/title><meta name="card" content="yes"><style>.*color:\s*red/);
  });

  test("a shadow root gets the styles of the components in it", async () => {
    const markup = await render('<p><template shadowrootmode="open"><Card /></template></p>');
    expect(markup).toMatch(/^<p><template shadowrootmode="open"><style>.*<\/style><div/);
  });
});

describe("components", () => {
  test.each([
    [
      '<Card className="a" class={{ b: true }} key="k">{"<"}<b /></Card>',
      '<div class="b a" title="plain">&lt;<b></b></div>',
    ],
    ["<Card>{false}</Card>", '<div title="plain">Empty</div>'],
    ['<Theme value="dark"><p><Card /></p></Theme>', '<p><div title="dark">Empty</div></p>'],
    ['<Theme value="dark"><Reads>{"<"}{Theme.consume((theme) => theme)}</Reads></Theme>', "8"],
    ["<List items={[1, 2]}>{(item) => <i>{item}</i>}</List>", "<i>1</i><i>2</i>"],
    ['<props.Plain className="a" {...{ key: 1 }}>b</props.Plain>', '[["className","a"],["children","b"]] en'],
    ['<Theme value="dark"><props.Slow><Card /></props.Slow></Theme>', '<div title="dark">Empty</div>'],
  ])("%s", async (markup, expected) => {
    const Plain = (props, { lang }) => `${JSON.stringify(Object.entries(props))} ${lang}`;
    const Slow = async ({ children }) => (await turns(), children);
    expect(await render(markup, { Plain, Slow })).toBe(expected);
  });

  test.each([
    "<props.Child><props.Probe /></props.Child>",
    "<props.Second><hr /><props.Probe /></props.Second>",
    "<props.Named icon={<props.Probe />} />",
    "<Icon icon={<props.Probe />} />",
  ])("view() of markup in a prop keeps the page and the contexts: %s", async (markup) => {
    const parts = {
      Child: ({ children }) => raw(view(children)),
      Second: ({ children }) => raw(view(children[1])),
      Named: ({ icon }) => raw(view(icon)),
    };
    const probe = "((_, page) => Theme.consume((theme) => [theme, page.nonce, page.locals.user].join()))";
    const source = `((Probe) => <Theme value="dark">${markup.replace("props.Probe", "Probe")}</Theme>)(${probe})`;
    expect(await render(source, parts, { nonce: "n", locals: { user: "Ann" } })).toBe("dark,n,Ann");
  });

  test("snippets, fragments, boundaries and ids work as tags", async () => {
    const markup = `<ul><Row>a</Row><Guard><Row><props.Fails /></Row></Guard><Part name={<Row>b</Row>} /></ul>`;
    const Fails = () => Promise.reject(new Error("down"));
    expect(await render(markup, { Fails }, { onError() {} })).toMatch(
      /^<ul><li id="(tid-\w+)">a<\/li>down<li id="(?!\1")tid-\w+">b<\/li><\/ul>$/,
    );
  });

  test("a .tidos file streams a JSX component", async () => {
    const markup = "<Late value={props.value} Row={({ value, children }) => <b>{value}{children}</b>} />";
    const slow = gate();
    const response = await (await pageOf(markup, { value: slow.promise })).toResponse();
    slow.open("late");
    const text = await response.text();
    expect([text.includes("Loading"), bodyOf(replay(text))]).toEqual([true, "<b>late!</b>"]);
  });

  test("a promise in a tag that never renders is no unhandled rejection", async () => {
    const unhandled = vi.fn();
    process.on("unhandledRejection", unhandled);
    onTestFinished(() => void process.off("unhandledRejection", unhandled));
    const fail = () => Promise.reject(new Error("down"));
    const markup = "<props.Skip a={props.fail()}><p>{props.fail()}</p><p>a{[props.fail()]}</p></props.Skip>";
    expect(await render(markup, { fail, Skip: () => "none" })).toBe("none");
    await turns();
    expect(unhandled).not.toHaveBeenCalled();
  });
});

test("in development, dropped code is noticed once, at the call that made its tag", () => {
  const tag = (value) =>
    jsxDEV("i", { "hx-vals": value, "hx-get": "/a", "x-data": true, children: "<" }, undefined, false, {
      lineNumber: 2,
      columnNumber: 3,
    });
  const [markup, notices] = noticesOf(() => [view(tag("js:go()")), view(tag(js`js:go()`))]);
  expect(markup).toEqual([
    '<i hx-vals="{}" hx-get="/a" x-data>&lt;</i>',
    '<i hx-vals="js:go()" hx-get="/a" x-data>&lt;</i>',
  ]);
  expect(notices).toEqual([
    {
      kind: "droppedCode",
      attribute: "hx-vals",
      jsxTag: { stack: expect.stringMatching(/^ +at tag .*jsx\.test\.ts:\d+:\d+\)$/), line: 2, column: 3 },
    },
  ]);
});
