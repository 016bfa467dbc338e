import { describe, expect, test } from "vitest";
import { load, render, renderPage } from "../../test/render.ts";
import { page } from "#runtime";

const script = (code: string) => `---\nimport { html, raw } from "tidos";\n${code}\n---\n`;

test("a {const} in a component's tag has one value in all its slots, and waits until one is rendered", async () => {
  const source = `${script("let count = 0;\nconst Field = (p) => [p.label, p.hint(1), p.children], Never = () => null;")}
<Field>{const id = ++count}{#slot:label}{id}{/slot}{#slot:hint(n)}{id + n}{/slot}{id}</Field>
<Never>{const id = ++count}{#slot:label}{id}{/slot}</Never>{count}`;
  expect(await render(source)).toBe("121\n1");
});

describe("rows that only the render knows get their <tbody>", () => {
  const parts = script(
    "const Row = () => html`<tr></tr>`, Head = () => html`<thead><tr></tr></thead>`, Body = () => html`<tbody></tbody>`;",
  );
  test.each([
    ["<Row /><Row />", "<tbody><tr></tr><tr></tr></tbody>"],
    ["<Head />{#for _ in [1]}<tr></tr>{/for}", "<thead><tr></tr></thead><tbody><tr></tr></tbody>"],
    ["{Promise.resolve(Row())}<tfoot></tfoot>", "<tbody><tr></tr><tfoot></tfoot>"],
    ["<Head /><Body />", "<thead><tr></tr></thead><tbody></tbody>"],
    ["{null}", ""],
  ])("%s", async (content, expected) => {
    expect(await render(`${parts}<table>${content}</table>`)).toBe(`<table>${expected}</table>`);
  });

  test("with the file's class", async () => {
    expect(await render(`${parts}<table><Row /></table><style>tbody { top: 0 }</style>`)).toMatch(
      /<tbody class="tidos-\w+"><tr>/,
    );
  });
});

test("a bare directive on a component can be spread", async () => {
  const files = {
    "main.tidos": `${script('import B from "./B.tidos";')}<B @click.prevent />`,
    "B.tidos": "<b {...props}></b>",
  };
  expect(await render(files)).toBe('<b @click.prevent=""></b>');
});

test("a custom element's booleans toggle, whatever their names", async () => {
  expect(await render("<x-y src={false} action={true} {...{}} /><x-y poster={false} background={true} />")).toBe(
    "<x-y action></x-y><x-y background></x-y>",
  );
});

test("a template reads lists and records when it is evaluated, and hands props on as they are", async () => {
  const code = `const list = [1], record = { id: 1 }, Same = (p) => String(p.list === list);
const made = html\`<b ...\${record}>\${list}<\${Same} list=\${list} /></b>\`;
list.push(2); record.id = 2;`;
  expect(await render(`${script(code)}{made}`)).toBe('<b id="1">1true</b>');
});

test.each([
  ["new URLSearchParams()", 'value.set("p", n)', '<a href="?${value}"></a>', '<a href="?p=1"></a><a href="?p=2"></a>'],
  ['new URL("a:0")', "value.hash = n", "${value}", "a:0#1a:0#2"],
  [
    "new Date(0)",
    "value.setTime(n)",
    "<i id=${value}></i>",
    '<i id="1970-01-01T00:00:00.001Z"></i><i id="1970-01-01T00:00:00.002Z"></i>',
  ],
  ["new Set()", "value.add(n)", "[${value}]", "[1][12]"],
  ["[[]]", "value[0].push(n)", "[${value}]", "[1][12]"],
  ["{ class: {} }", "value.class.on = n > 1", "<i ...${value}></i>", '<i></i><i class="on"></i>'],
  ["{}", "value.children = value", "<i ...${value}></i>", "<i></i><i></i>"],
])("a template in a loop reads %s at each turn", async (start, step, template, expected) => {
  const code = `const value = ${start};\nconst made = [1, 2].map((n) => { ${step}; return html\`${template}\`; });`;
  expect(await render(`${script(code)}{made}`)).toBe(expected);
});

test("an async component that is called as a function finds its page", async () => {
  const files = {
    "main.tidos": `${script('import A from "./A.tidos";')}{[{ id: 1 }].map(A)}{A({ id: 2 })}`,
    "A.tidos": `${script("const lang = await page.lang;")}{lang}{props.id}`,
  };
  expect(await render(files, {}, { lang: "nl" })).toBe("nl1nl2");
});

test("& leaves out the roots that never show", async () => {
  const markup = await render("<p></p><script></script><template></template><style>& { display: flex }</style>");
  expect(markup).toMatch(/^<p class="[^"]+"><\/p><script><\/script><template><\/template><style>/);
});

test("a promise is no JSON", () =>
  expect(render("<script json={Promise.resolve(1)}></script>")).rejects.toThrow("Await a promise"));

describe("XML", () => {
  test("literal text is made well formed", async () => {
    expect(await render({ "a.xml.tidos": '<d a="<&amp;&">a & b < c&nbsp;&own;&#38;]]></d>' })).toBe(
      '<d a="&lt;&amp;&amp;">a &amp; b &lt; c\xa0&own;&#38;]]&gt;</d>',
    );
  });

  test("a value and the text after it make no ]]>", async () => {
    expect(await render({ "a.xml.tidos": '<d>{"]]"}>{"]"}]> ></d>' })).toBe("<d>]]&gt;]]&gt; ></d>");
  });

  test("a URL is guarded under any prefix", async () => {
    const markup = await render({ "a.xml.tidos": '<s:a x:href={"javascript:x"}/><h:iframe src={"data:x"}/>' });
    expect(markup.match(/about:invalid#blocked/g)).toHaveLength(2);
  });

  test("a page is XML only if the declaration starts it", async () => {
    const { default: Image } = await load({ "a.xml.tidos": '<?xml version="1.0"?><svg/>' });
    expect(String(page((props, current) => Image(props, current)))).toBe('<?xml version="1.0"?><svg/>');
    expect(String(page((props, current) => ["a", Image(props, current)]))).toMatch(/^<!doctype html>/);
  });
});

describe("the document", () => {
  test("keeps a comment before its doctype, and its language", async () => {
    expect(String(await renderPage("<!-- c -->\n<!doctype html>\n<html lang={undefined}>a</html>"))).toBe(
      '<!-- c --><!doctype html><html lang="en"><head><meta charset="utf-8"></head><body>a</body></html>',
    );
  });

  test.each([
    ["<head><title>A</title><link>{html`<title>B</title>`}</head>", "<title>B</title><link>"],
    ["<head><title>A</title></head><head default>{html`<head><title>B</title></head>`}</head>", "<title>A</title>"],
    ["<head><!--a--><link><!--a--></head><head><!--b--></head><head><!--b--></head>", "<!--a--><link><!--a--><!--b-->"],
    [
      '<head><!--[if a]><!--><link id="a"><!--<![endif]--></head><head><!--[if a]><!--><link id="b"><!--<![endif]--></head>',
      '<!--[if a]><!--><link id="a"><!--<![endif]--><!--[if a]><!--><link id="b"><!--<![endif]-->',
    ],
    ["{#for _ in [1, 2]}<head><![if a]><link><![endif]></head>{/for}", "<![if a]><link><![endif]>"],
  ])("%s", async (source, expected) => expect((await renderPage(script("") + source)).head).toBe(expected));

  test.each([
    [0, 10],
    [10, 0],
  ])("has what async components add in their order and in call order, after %i and %i ms", async (first, second) => {
    const adds =
      "await new Promise((done) => setTimeout(done, props.wait));\nfor (const id of props.ids) page.addElementsToHead(id, html`<link id=${id}>`);";
    const main = `${script('import A from "./A.tidos";')}<A wait={${first}} ids={["z", "y"]} /><A wait={${second}} ids={["b", "a"]} />`;
    expect((await renderPage({ "main.tidos": main, "A.tidos": script(adds) })).head.match(/(?<=")\w(?=")/g)).toEqual([
      ..."zyba",
    ]);
  });

  test("has a script once, though one comes from a slot of a file with styles", async () => {
    const { head } = await renderPage({
      "main.tidos": `${script('import L from "./L.tidos";')}<L><script src="/a.js"></script></L><style>.a { top: 0 }</style>`,
      "L.tidos": '<head><script src="/a.js"></script>{props.children}</head>',
    });
    expect(head).toMatch(/^<script src="\/a.js"><\/script><style>/);
  });

  test("counts its shell against maxBytes", async () => {
    const rendered = await renderPage("a", {}, { maxBytes: 60 });
    expect(() => rendered.toBytes()).toThrow("maxBytes");
  });
});
