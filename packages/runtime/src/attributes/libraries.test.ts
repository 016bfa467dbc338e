import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { render } from "../../../compiler/test/render.ts";
import { js, raw, view } from "../index.ts";
import { jsx } from "../jsx-runtime.ts";

const blocked = "about:invalid#blocked";
const valuesOf = (markup) => parseFragment(markup).childNodes.map((node: any) => node.attrs[0]?.value);

/** The attribute as a browser reads it, which has to be the same however it gets onto the element. */
async function readBack(name, value) {
  const source = `---
import { html } from "tidos";
const { value } = props;
const Wrapper = ({ ...rest }) => html\`<i ...\${rest} />\`;
---
<i ${name}={value} /><i {...{ "${name}": value }} /><{"i"} ${name}={value} /><Wrapper ${name}={value} />{html\`<i ${name}=\${value} />\`}`;
  const values = valuesOf((await render(source, { value })) + view(jsx("i", { [name]: value })));
  expect(values).toEqual(Array(6).fill(values[0]));
  return values[0];
}

describe("htmx", () => {
  const urls =
    "hx-get hx-post hx-put hx-patch hx-delete hx-query hx-action data-hx-get HX-GET hx-get:inherited hx-sse:connect";

  test.each([...urls.split(" "), "formaction", "href", "action"])("%s blocks both prefixes", async (name) => {
    for (const value of ["js:go()", "javascript:go()", js`js:go()`]) expect(await readBack(name, value)).toBe(blocked);
    for (const value of ["/js:a", "json", "jobs?js:"]) expect(await readBack(name, value)).toBe(value);
    expect(await readBack(name, raw("js:go()"))).toBe("js:go()");
  });

  test.each([
    ["hx-confirm", "js:go()", " js:go()"],
    ["data-hx-confirm:inherited", "javascript:go()", " javascript:go()"],
    ["hx-confirm:inherited", "j{s:go()", " j{s:go()"],
    ["hx-confirm", "Remove js:go()?", "Remove js:go()?"],
    ["hx-confirm", js`js:ask(${1})`, "js:ask(1)"],
    ["hx-get:inherited", "{js:go()", blocked],
    ["hx-vals", "\n js:go()", "{}"],
    ["hx-headers", "javascript:go()", "{}"],
    ["hx-request", "js:go()", "{}"],
    ["hx-vals", { a: "js:go()" }, '{"a":"js:go()"}'],
    ["hx-vals", js`js:{ a: ${1} }`, "js:{ a: 1 }"],
    ["hx-config", { action: "js:go()" }, "{}"],
    ["hx-config", js`${{ action: "js:go()" }}`, "{}"],
    ["hx-boost", '{"confirm":"\\u006as:go()"}', "{}"],
    ["hx-config", { timeout: 5 }, '{"timeout":5}'],
    ["hx-boost", false, "false"],
  ])("%s={%s}", async (name, value, expected) => {
    expect(await readBack(name, value)).toBe(expected);
  });
});

describe("Alpine and Datastar", () => {
  test.each([
    ["x-data", { init: "go()", destroy: ["go()"], a: { init: "b" } }, '{"a":{"init":"b"}}'],
    ["x-data", { init: false }, '{"init":false}'],
    ["x-data", JSON.stringify({ init: "go()" }, null, 2), "{}"],
    ["x-data", js`${JSON.parse('{"__proto__":1,"init":"go()"}')}`, '{["__proto__"]:1}'],
    ["x-data", JSON.parse('{"__proto__":{"init":"go()"}}'), '{["__proto__"]:{"init":"go()"}}'],
    ["x-data", '{ "init"() { go() } }', '{ "init"() { go() } }'],
    ["x-data", raw('{"init":"go()"}'), '{"init":"go()"}'],
    ["x-bind", { "x-init": "go()", "@click": "go()", ":title": "go()", title: "a" }, '{"title":"a"}'],
    ["x-bind", { onClick: "go()", "?:onclick": "go()", "on-click.camel": "go()", srcdoc: "a" }, "{}"],
    [
      "x-bind",
      { href: "javascript:go()", action: ["javascript:go()"], "hx-get": "js:go()", src: "/a" },
      '{"src":"/a"}',
    ],
    ["x-bind", { title: 'a"+go()+"', lang: "de" }, JSON.stringify({ ":title": '"a\\"+go()+\\""', lang: "de" })],
    ["x-bind", { title: ["a\\", null, { toString: 1 }] }, JSON.stringify({ ":title": '"a\\\\,,[object Object]"' })],
    ["x-bind", js`${{ "X-REF": "a\n" }}`, JSON.stringify({ ":X-REF": '"a\\n"' })],
    ["x-bind", ['a"+go()+"'], JSON.stringify({ ":0": '"a\\"+go()+\\""' })],
    ["x-data", js`{ "init": "go()" }`, '{ "init": "go()" }'],
    ["x-data", js`{ "init": ${js`${"go()"}`} }`, "{}"],
    ["x-bind", js`{ "@click": ${js`"go()"`} }`, '{ "@click": "go()" }'],
    ["data-attr", js`{ "onclick": "go()" }`, '{ "onclick": "go()" }'],
    ["x-bind", { "x-ref": 'a"' }, '{"x-ref":"a\\""}'],
    ["data-text", JSON.stringify("ask @bob(now)"), '"ask \\u0040bob(now)"'],
    ["data-text", JSON.stringify(["a\\", "b;"]), '["a\\\\","b\\u003b"]'],
    ["data-text", "@bob(now)", "@bob(now)"],
    ["data-text", raw('"@bob(now)"'), '"@bob(now)"'],
    ["data-attr", JSON.stringify({ title: "@bob(now)" }), '{"title":"\\u0040bob(now)"}'],
    ["data-signals", { a: "\u{1f595}JS_", b: "_DS🚀" }, '{"a":"\\ud83d\\udd95JS_","b":"_DS🚀"}'],
    ["data-text", JSON.stringify("\u{1f595}"), '"\\ud83d\\udd95"'],
    ["data-on:click", js`go(${"\u{1f595}"})`, 'go("\\ud83d\\udd95")'],
    ["data-signals", { a: "costs $five; @get(1)" }, '{"a":"costs \\u0024five\\u003b \\u0040get(1)"}'],
    ["data-signals:a__ifmissing", JSON.stringify("$five"), '"\\u0024five"'],
    ["data-star-text", ["$five"], '["\\u0024five"]'],
    ["data-signals", "{ a: $five }", "{ a: $five }"],
    ["data-text", '"a; b"', '"a; b"'],
    ["data-price", { a: "$5" }, '{"a":"$5"}'],
    ["data-attr", { onclick: "go()", "data-init": "go()", href: "javascript:go()", id: "$a" }, '{"id":"\\u0024a"}'],
  ])("%s: %#", async (name, value, expected) => {
    expect(await readBack(name, value)).toBe(expected);
  });
});

describe("code that the author wrote", () => {
  const inPage = async (markup, props = {}) =>
    valuesOf(
      await render(
        {
          "main.tidos": `---
import { html } from "tidos";
import Late from "./Late.tidos";
import Picks from "./Picks.tidos";
import Renames from "./Renames.tidos";
import Spreads from "./Spreads.tidos";
import Views from "./Views.tidos";
---\n${markup}`,
          "Renames.tidos": "<i x-data={props.data} />",
          "Views.tidos":
            '---\nimport { view } from "tidos";\nimport Spreads from "./Spreads.tidos";\n---\n@html{view(Spreads, props)}',
          "Spreads.tidos": "---\nconst { tone, ...rest } = props;\n---\n<i {...rest} />",
          "Picks.tidos": "<i hx-confirm={props.question} />",
          "Late.tidos": '---\nimport Spreads from "./Spreads.tidos";\nawait null;\n---\n<Spreads {...props} />',
        },
        props,
      ),
    );

  test.each([
    ['<i hx-get="js:go()" {...{}} />', "js:go()"],
    ['<Spreads hx-vals="js:{ a: go() }" />', "js:{ a: go() }"],
    ['<Spreads hx-get="javascript:go()" />', "javascript:go()"],
    ['<Spreads formaction="js:go()" />', "js:go()"],
    ['<Spreads hx-config="action:js:go()" />', "action:js:go()"],
    ['<Spreads x-bind=\'{"@click": "go()"}\' />', '{"@click": "go()"}'],
    ['<Picks question="js:ask()" />', "js:ask()"],
    ['<Late hx-post="js:go()" />', "js:go()"],
    ['<{Spreads} hx-post="js:go()" />', "js:go()"],
    ["<i hx-vals={`js:{ a: ${1} }`} />", "js:{ a: 1 }"],
    ['<Spreads hx-vals={props.a ?? "js:" + 1} />', "js:1"],
    ['<i hx-confirm={props.a ? null : "js:ask()"} {...{}} />', "js:ask()"],
    ['<i x-data={{ init: "go()" }} />', '{"init":"go()"}'],
    ['<Spreads x-bind={{ "@click": "go()", "x-init": String(1) }} />', '{"@click":"go()"}'],
    ['<i x-bind={{ ["@click"]: props.a ? "a()" : "b()" + "" } as const} />', '{"@click":"b()"}'],
    ['<i x-bind={{ "x-show": true, ":title": props.a ?? "name" }} />', '{"x-show":true,":title":"name"}'],
    ['<Spreads hx-confirm={"js:ask()" as string} />', "js:ask()"],
    ['<i {...{ "hx-confirm": "js:ask()" }} />', "js:ask()"],
    ['<Spreads {...(!props.a && { "hx-confirm": "js:ask()" })} />', "js:ask()"],
    ['{const values = "js:{ kept: 1 }"}<i hx-headers={values} />', "js:{ kept: 1 }"],
    ['{const trigger = { "@click": "toggle()", id: "a" }}<i x-bind={trigger} />', '{"@click":"toggle()","id":"a"}'],
    ['<Views hx-post="js:go()" />', "js:go()"],
    ['<Renames data=\'{"init":"go()"}\' />', '{"init":"go()"}'],
    ['{html`<i hx-vals="js:{ a: ${1} }" />`}', "js:{ a: 1 }"],
    ['{html`<${Spreads} hx-vals="js:go()" />`}', "js:go()"],
  ])("keeps working: %s", async (markup, expected) => {
    expect(await inPage(markup)).toEqual([expected]);
  });

  test.each([
    ['<Spreads hx-get="js:go()" /><Spreads hx-get={props.text} />', ["js:go()", blocked]],
    ['<Late hx-get={props.text} /><Late hx-get="js:go()" />', [blocked, "js:go()"]],
    ['<Spreads hx-get="js:mine()" {...{ "hx-get": props.text }} />', [blocked]],
    ['<i hx-vals={props.text ?? "js:mine()"} />', ["{}"]],
    ["<i hx-confirm={`${props.text}?`} /><i hx-confirm={`j${props.text.slice(1)}`} />", [" js:go()?", " js:go()"]],
    ['{const mine = { "@keyup": "js:go()" }}<i x-bind={{ "x-init": props.text }} />', ["{}"]],
    ['{const mine = "js:{ b: 1 }"}<i hx-confirm={mine} />', [" js:{ b: 1 }"]],
    ['<i hx-get={"js:go()"} /><Spreads hx-get={`js:${1}`} />', [blocked, blocked]],
    ['<Spreads href="javascript:go()" /><Spreads formaction="javascript:go()" />', [blocked, blocked]],
  ])("lets no value pass: %s", async (markup, expected) => {
    expect(await inPage(markup, { text: "js:go()" })).toEqual(expected);
  });

  describe("away from its tag", () => {
    const files = {
      "Holds.tidos": '---\nconst values = "js:{ held: 1 }";\n---\n<i hx-vals={values} />{props.children}',
      "Prints.tidos": "<i hx-vals={props.values} />",
      "Exports.tidos": '---\nexport const shared = "js:{ shared: 1 }";\n---',
      "Gives.tidos": '---\nconst trigger = { "@click": "give()" };\n---\n{props.item(trigger)}',
      "Reads.tidos": '---\nimport { viewAsync } from "tidos";\nawait null;\n---\n@html{viewAsync(props.children)}',
    };
    const imports = Object.keys(files).map((file) => `import ${file.split(".")[0]} from "./${file}";`);
    const run = async (script, markup, props = {}, options = {}) =>
      valuesOf(
        await render({ "main.tidos": `---\n${imports.join("")}\n${script}\n---\n${markup}`, ...files }, props, options),
      );

    test("does not count outside the component that holds it", async () => {
      const markup = "<Prints {...props} /><Holds /><Prints {...props} /><i hx-vals={props.values} />";
      expect(await run("", markup, { values: "js:{ held: 1 }" })).toEqual(["{}", "js:{ held: 1 }", "{}", "{}"]);
      expect(await run("", "<i x-bind={props.entries} />", { entries: { "@click": "give()" } })).toEqual(["{}"]);
    });

    test("does not count everywhere because of a variable named view", async () => {
      expect(await run('const { view = "grid" } = props, mine = "js:{ grid: 1 }";', "<i hx-vals={mine} />")).toEqual([
        "js:{ grid: 1 }",
      ]);
      expect(await run("", "<Prints {...props} />", { values: "js:{ grid: 1 }" })).toEqual(["{}"]);
    });

    test.each([
      [
        'import { page as start } from "tidos"; const text = `${start(Prints, { values: "js:{ page: 1 }" }, { fragment: true })}`;',
        "@html{text}",
      ],
      ['import * as tidos from "tidos"; const text = tidos.view(Prints, { values: "js:{ all: 1 }" });', "@html{text}"],
      ['const values = "js:{ prop: 1 }";', "<Prints {values} />"],
      ['const values = "js:{ late: 1 }"; await null;', "{#await 1}{:then}<i {...{ 'hx-vals': values }} />{/await}"],
      ['const values = "js:{ slot: 1 }";', "<Reads><i hx-vals={values} /></Reads>"],
      ['import { html } from "tidos"; const values = "js:{ html: 1 }";', "{html`<i hx-vals=${values} />`}"],
      ['import { view } from "tidos"; const text = view(Prints, { values: "js:{ view: 1 }" });', "@html{text}"],
    ])("counts in that component: %s %s", async (script, markup) => {
      expect(await run(script, markup)).toEqual([/js:\{.*?\}/.exec(script)![0]]);
    });

    test("counts where it is imported, and in a slot that it is given to", async () => {
      expect(await run('import { shared } from "./Exports.tidos";', "<Prints values={shared} />")).toEqual([
        "js:{ shared: 1 }",
      ]);
      const markup = "<Gives>{#slot:item(entries)}<i x-bind={entries} />{/slot}</Gives>";
      expect(await run("", markup)).toEqual(['{"@click":"give()"}']);
    });

    test("counts in a chosen fragment", async () => {
      const markup = "<p>{#fragment part}<i hx-vals={values} />{/fragment}</p>";
      expect(await run('const values = "js:{ part: 1 }";', markup, {}, { only: "part" })).toEqual(["js:{ part: 1 }"]);
    });
  });

  test("arrives as a plain string in plain props", async () => {
    const seen = [];
    await render('<props.Spy hx-vals="js:go()" />', { Spy: (props) => void seen.push(props) });
    expect(seen).toStrictEqual([{ "hx-vals": "js:go()" }]);
  });
});

describe("true and false", () => {
  test.each(
    `crossorigin switch headingreset focusgroupstart attributionsrc webkitallowfullscreen x-transition x-transition.scale.80
    x-transition:enter x-cloak x-ignore.self x-collapse x-data data-bind:email data-ref:a data-indicator:a__case.kebab
    data-ignore-morph data-json-signals data-turbo-permanent data-turbo-preload data-turbo-suppress-warning hx-preload hx-get`.split(
      /\s+/,
    ),
  )("make %s bare or absent", async (name) => {
    expect(await readBack(name, true)).toBe("");
    expect(await readBack(name, false)).toBeUndefined();
    expect(await readBack(name, "text")).toBe("text");
  });

  test.each(["x-show", "data-open", "aria-hidden", "data-show", "data-signals:a", "hx-boost", "sandbox"])(
    "are text in %s",
    async (name) => {
      expect(await readBack(name, true)).toBe("true");
      expect(await readBack(name, false)).toBe("false");
    },
  );

  test("an empty crossorigin stays", async () => {
    expect(await readBack("crossorigin", "")).toBe("");
  });

  test("a bare prop is bare on the element", async () => {
    const files = {
      "main.tidos":
        '---\nimport Input from "./Input.tidos";\n---\n<Input data-bind:email x-transition data-open capture="" />',
      "Input.tidos": "<input {...props}>",
    };
    expect(await render(files)).toBe('<input data-bind:email x-transition data-open="true" capture="">');
  });
});
