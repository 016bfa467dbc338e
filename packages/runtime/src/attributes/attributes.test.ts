import { describe, expect, test } from "vitest";
import { render } from "../../../compiler/test/render.ts";
import { html, raw, viewAsync } from "../index.ts";
import { jsx } from "../jsx-runtime.ts";
import { slot } from "../values/html.ts";

/** What the attribute prints. The written, the spread, the dynamic-tag and the JSX form have to agree. */
async function printed(tag: string, name: string, value: unknown) {
  const forms = [`<${tag} ${name}={props.value} />`, `<${tag} {...{ "${name}": props.value }} />`];
  if (!/^(script|iframe|textarea)$/.test(tag)) forms.push(`<{"${tag}"} ${name}={props.value} />`);
  const renders = [
    ...forms.map((form) => render(form, { value })),
    (async () => viewAsync(jsx(tag, { [name]: value })))(),
  ];
  const results = await Promise.all(renders.map((each) => each.catch((error) => `error: ${error.message}`)));
  expect(new Set(results).size).toBe(1);
  return results[0]!.replace(new RegExp(`^<${tag} ?|>(</${tag}>)?$`, "g"), "");
}

describe("values", () => {
  test("an empty string that is a failed test does not turn hidden on", async () => {
    const markup = '<p hidden={props.query && "until-found"} /><p {...{}} hidden={props.query && true} />';
    expect(await render(markup, { query: "" })).toBe("<p></p><p></p>");
    expect(await render(markup, { query: "a" })).toBe('<p hidden="until-found"></p><p hidden></p>');
    const template = '---\nimport { html } from "tidos";\n---\n{html`<p hidden=${props.query && true} />`}';
    expect(await render(template, { query: "" })).toBe("<p></p>");
    expect(await render('<a download={props.isFile && ""} />', { isFile: true })).toBe('<a download=""></a>');
  });

  test.each([
    ["p", "title", null, ""],
    ["p", "title", undefined, ""],
    ["p", "title", "", 'title=""'],
    ["p", "title", 0, 'title="0"'],
    ["p", "title", 12n, 'title="12"'],
    ["p", "title", true, 'title="true"'],
    ["p", "title", raw('"<'), 'title="&quot;&lt;"'],
    ["p", "data-x", { a: [1] }, 'data-x="{&quot;a&quot;:[1]}"'],
    ["p", "data-x", [1, 2], 'data-x="[1,2]"'],
    ["p", "data-x", JSON.parse('{"toString":1}'), 'data-x="{&quot;toString&quot;:1}"'],
    ["p", "data-x", Object.create(null), 'data-x="{}"'],
    ["time", "datetime", new Date(0), 'datetime="1970-01-01T00:00:00.000Z"'],
    ["p", "data-q", new URLSearchParams("a=1&b=2"), 'data-q="a=1&amp;b=2"'],
    ["input", "required", false, ""],
    ["input", "required", 0, ""],
    ["input", "checked", "yes", "checked"],
    ["input", "CHECKED", true, "CHECKED"],
    ["button", "aria-pressed", false, 'aria-pressed="false"'],
    ["p", "draggable", true, 'draggable="true"'],
    ["p", "hidden", true, "hidden"],
    ["p", "hidden", 3, "hidden"],
    ["p", "hidden", false, ""],
    ["p", "hidden", "until-found", 'hidden="until-found"'],
    ["a", "download", "a.pdf", 'download="a.pdf"'],
    ["a", "download", "", 'download=""'],
    ["p", "popover", "", 'popover=""'],
    ["p", "hidden", "", 'hidden=""'],
    ["input", "capture", "", 'capture=""'],
    ["input", "disabled", "", ""],
    ["input", "switch", "", ""],
    ["link", "hx-preserve", true, 'hx-preserve="true"'],
    ["p", "data-hx-preserve", false, ""],
    ["p", "hx-swap-oob", false, ""],
    ["x-y", "hx-swap-oob", true, 'hx-swap-oob="true"'],
    ["x-y", "hx-push-url", false, 'hx-push-url="false"'],
    ["x-y", "hx-push-url", true, 'hx-push-url="true"'],
    ["x-y", "hx-target", false, ""],
    ["x-y", "hx-indicator:inherited", false, ""],
    ["x-y", "x-model", false, ""],
    ["x-y", "x-show", false, 'x-show="false"'],
    ["x-y", "active", true, "active"],
    ["x-y", "active", false, ""],
    ["x-y", "count", 0, 'count="0"'],
    ["x-y", "disabled", 0, ""],
    ["x-y", "selected", 2, 'selected="2"'],
    ["x-y", "data-on", false, 'data-on="false"'],
    ["x-y", "aria-busy", true, 'aria-busy="true"'],
    ["x-y", "spellcheck", false, 'spellcheck="false"'],
    ["svg", "viewBox", "0 0 4 4", 'viewBox="0 0 4 4"'],
    ["p", "class", ["a", null, 0, false, "", ["b", { c: 1, d: 0 }]], 'class="a b c"'],
    ["p", "class", [], ""],
    ["p", "class", "", ""],
    [
      "p",
      "style",
      { fontSize: "2em", "--Accent": 0, top: null, left: false, WebkitBoxFlex: 1 },
      'style="font-size:2em;--Accent:0;-webkit-box-flex:1"',
    ],
    [
      "p",
      "style",
      { background: "url(data:image/png;base64,AA)", content: "';'" },
      `style="background:url(data:image/png;base64,AA);content:';'"`,
    ],
    ["p", "style", { background: "url(/a/*.png)" }, 'style="background:url(/a/*.png)"'],
    ["p", "style", {}, ""],
  ])("<%s %s={%o}>", async (tag, name, value, expected) => {
    expect(await printed(tag, name, value)).toBe(expected);
  });

  const refused = [() => 1, Promise.resolve(), slot(() => {}), Symbol("s")];
  test.each(["title", "class", "style", "href", "checked", "hidden"])("%s refuses what has no text", async (name) => {
    for (const value of refused.slice(0, 3))
      expect(await printed("a", name, value)).toMatch(/^error: An attribute cannot hold/);
  });

  test("a symbol and a Map are refused", async () => {
    for (const value of [refused[3], new Map([[1, 2]])])
      expect(await printed("a", "title", value)).toMatch(/^error: An attribute/);
  });
});

describe("an expression whose parts the compiler can see prints as any other", () => {
  test.each([
    ["class", '["a", { b: yes, "c d": no, e: yes }, no && "f", yes && "<g>", text]'],
    ["class", '[text, no, { b: yes }, "a"]'],
    ["class", '[{ b: no }, no && "f", ""]'],
    ["class", "{ yes, no }"],
    ["class", "{ b: yes, 1: yes, b: no }"],
    ["class", '[...["x"], "a"]'],
    ["class", '(no, "a")'],
    ["title", '`"${text}&${1.5}<${null}${yes}`'],
    ["title", "`${(no, text)}\\n${[1, 2]}`"],
    ["title", "``"],
    ["href", "`/a?b=${text}&c=${1}`"],
    ["href", "`https://${text}`"],
  ])("%s={%s}", async (name, expression) => {
    for (const style of ["", "<style>a { top: 0 }</style>"]) {
      const script = `---\nconst yes = true, no = false, text = '"x" & y';\nconst same = (value) => value;\n---\n`;
      const hidden = await render(`${script}<a ${name}={same((${expression}))}></a>${style}`);
      expect(await render(`${script}<a ${name}={${expression}}></a>${style}`)).toBe(hidden);
    }
  });
});

describe("URLs", () => {
  const code = [
    "javascript:alert(1)",
    " \x01JaVa\tScRi\npt\r:x",
    "vbscript:x",
    new URL("javascript:x"),
    new String("javascript:x"),
  ];
  test.each([
    ["a", "href"],
    ["a", "HREF"],
    ["a", "xlink:href"],
    ["a", "ping"],
    ["x-y", "href"],
    ["img", "src"],
    ["img", "srcset"],
    ["form", "action"],
    ["button", "formaction"],
    ["video", "poster"],
    ["object", "data"],
    ["animate", "values"],
    ["animate", "from"],
    ["set", "to"],
  ])("<%s %s> blocks code, unless it is raw()", async (tag, name) => {
    for (const value of code) expect(await printed(tag, name, value)).toBe(`${name}="about:invalid#blocked"`);
    expect(await printed(tag, name, raw("javascript:x"))).toBe(`${name}="javascript:x"`);
  });

  test.each([
    "/javascript:x",
    "java script:x",
    "?javascript:x",
    "mailto:a@b.example",
    "data:image/png,x",
    "\xa0javascript:x",
  ])("%j is left alone", async (value) => expect(await printed("a", "href", value)).toBe(`href="${value}"`));

  test.each([
    ["script", "src"],
    ["iframe", "src"],
    ["frame", "src"],
    ["embed", "src"],
    ["object", "data"],
  ])("<%s %s> blocks data: too", async (tag, name) => {
    expect(await printed(tag, name, "DATA:text/html,x")).toBe(`${name}="about:invalid#blocked"`);
  });

  test("a later value of an animation is checked", async () => {
    expect(await printed("animate", "values", "/a; javascript:x")).toBe('values="about:invalid#blocked"');
  });

  test.each(["`${a}${b}`", "`java${b}`", "`${a}script:x`", "` ${a}\n${b}`", "`javascript:${a}`"])(
    "%s is judged whole",
    async (value) => {
      const source = `---\nconst a = "java", b = "script:x";\n---\n<a href={${value}}></a>`;
      expect(await render(source)).toBe('<a href="about:invalid#blocked"></a>');
    },
  );

  test("a refresh is checked, and a description is not", async () => {
    const props = { value: "0; url=javascript:x" };
    expect(await render('<meta http-equiv="Refresh" content={props.value}>', props)).toContain(
      '"0; url=about:invalid#blocked"',
    );
    expect(await render('<meta name="description" content={props.value}>', props)).toContain(props.value);
  });
});

describe("handlers", () => {
  test.each([
    "onclick",
    "onClick",
    "ONERROR",
    "onbeforetoggle",
    "hx-on:click",
    "hx-on::load",
    "data-hx-on-click",
    "x-on:keyup.enter",
    "@click",
    "srcdoc",
  ])("%s takes only raw()", async (name) => {
    for (const value of ["go()", 1, {}, () => 1, slot(() => {})])
      expect(await printed("a", name, value)).toMatch(/^error: .*raw\(\)/);
    expect(await printed("a", name, raw('go("<")'))).toBe(`${name}="go(&quot;&lt;&quot;)"`);
    expect(await printed("a", name, null)).toBe("");
  });

  test.each(["online", "once", "on-sale", "data-onclick"])("%s is no handler", async (name) => {
    expect(await printed("a", name, "x")).toBe(`${name}="x"`);
  });

  test("literal text survives a spread beside it, and a component", async () => {
    expect(await render(`<a onclick="go('&amp;')" href="javascript:go()" {...{}}></a>`)).toBe(
      `<a onclick="go('&amp;')" href="javascript:go()"></a>`,
    );
    const files = {
      "main.tidos": '---\nimport B from "./B.tidos";\n---\n<B onClick="go()" />',
      "B.tidos": "<b {...props}></b>",
    };
    expect(await render(files)).toBe('<b onClick="go()"></b>');
  });
});

describe("spreads", () => {
  test.each([
    ['<a id="1" {...{ id: 2 }}></a>', '<a id="2"></a>'],
    ['<a {...{ ID: 2 }} id="1"></a>', '<a id="1"></a>'],
    ['<a id="1" {...{ id: null }}></a>', "<a></a>"],
    ["<a title={null} {...{}}></a>", "<a></a>"],
    ['<a class="x" {...{ class: ["y"] }} {...{ class: { z: true } }}></a>', '<a class="x y z"></a>'],
    ['<a {...{ children: "x" }} {...null} {...(false as any)}></a>', "<a></a>"],
    ['<a data-x :data-y={1} :data-z={0} checked="" {...{}}></a>', '<a data-x data-y checked=""></a>'],
    [`<a {...JSON.parse('{"__proto__":"x"}')}></a>`, '<a __proto__="x"></a>'],
  ])("%s", async (source, expected) => expect(await render(source)).toBe(expected));

  test.each(["", "a b", 'a"', "a'", "a>", "a/", "a=b", "a\n", "\0", "<a"])("the key %j is refused", async (key) => {
    await expect(render("<a {...props}></a>", { [key]: 1 })).rejects.toThrow("not a valid attribute name");
  });

  test("a string is refused", () => expect(render('<a {..."abc"}></a>')).rejects.toThrow("Cannot spread a string"));

  test("a key of a style object cannot hold a declaration", () =>
    expect(render("<a style={props}></a>", { "top:0;left": 1 })).rejects.toThrow("not a CSS property name"));
});

test.each([
  "script",
  "STYLE",
  "textarea",
  "title",
  "iframe",
  "noscript",
  "xmp",
  "plaintext",
  "head",
  "",
  "a b",
  "a>",
  "1a",
  "!--",
  "a\n",
])("a dynamic tag cannot be %j", (tag) =>
  expect(render("<{props.tag}>x</{props.tag}>", { tag })).rejects.toThrow(/tag/),
);

test("an uncompiled template says how to add the plugin", () => {
  expect(() => html`<p></p>`).toThrow('"tidos/vite"');
});
