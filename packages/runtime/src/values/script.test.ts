import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { load, render } from "../../../compiler/test/render.ts";
import { js, raw, view } from "../index.ts";

const attributeOf = (markup) => (parseFragment(markup).childNodes[0] as any).attrs[0].value;

describe("a value in a js template", () => {
  const hostile = fc.constantFrom(
    ...'" \' ` \\ \\" ${ran()} </script> <!-- --> %22 &quot; $a @b( ; */ / \n \r \0 \u2028 \ud800 \\u0022 __proto__ ]{'.split(
      " ",
    ),
    '");ran("',
  );
  const text = fc
    .array(fc.oneof(hostile, fc.string({ unit: "binary", maxLength: 3 })), { maxLength: 4 })
    .map((parts) => parts.join(""));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(fc.tuple(text, tie("value")), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }));

  test("reads back as its JSON does, and runs nothing", async () => {
    const { default: Button } = await load("<button onclick={props.code}></button>");
    const places = [
      (value) => js`got(${value})`,
      (value) => js`got((() => ${value})())`,
      (value) => js`if (true) /"/.test('a'); got(/* ' */ ${js`[${value}]`}[0])`,
    ];
    const property = fc.property(value, fc.constantFrom(...places), (value, place) => {
      const code = attributeOf(view(Button, { code: place(value) }));
      const calls = [];
      // A `javascript:` URL is percent-decoded before it runs.
      new Function("got", "ran", decodeURIComponent(code))(
        (found) => calls.push(found),
        () => calls.push("ran"),
      );
      expect(JSON.stringify(calls)).toBe(JSON.stringify([value]));
      expect(String(js`${value}`)).not.toMatch(/['`%<>&$@;\n\r\0\u2028\u2029]|\\[^u]/);
    });
    fc.assert(property, { seed: 12, numRuns: 1500 });
  });

  test.each([
    [js`remove(${7}, ${"a/b#c"}, ${[true, null]}, ${undefined})`, 'remove(7, "a/b#c", [true,null], null)'],
    [js`@post(${"$a;@b"})`, '@post("\\u0024a\\u003b\\u0040b")'],
    [js`${{ a: new Date(0) }}`, '{"a":"1970-01-01T00:00:00.000Z"}'],
    [js`js:${{ a: 1 }}`, 'js:{"a":1}'],
    [js`${js`a(${1})`}; ${js`b()`}`, "a(1); b()"],
  ])("is printed as a literal: %s", (script, code) => {
    expect(String(script)).toBe(code);
  });

  test.each([
    [js`5-${-1}`, 6],
    [js`${-2} ** 2`, 4],
    [js`${1}.toFixed(1)`, "1.0"],
    [js`${{ a: 1 }}.a`, 1],
    [js`typeof${true}`, "boolean"],
    [js`(8) / ${2} / ${2}`, 2],
    [js`({ in: 8 }).in / ${2} / 2`, 2],
    [js`let a = 8; a++ / ${2} / 2`, 2],
    [js`\`\${"}"}'\` + /[/"]/.source + ${"b"} // it's`, "}'[/\"]b"],
  ])("stays apart from the code around it: %s", (script, result) => {
    expect(runInNewContext(String(script))).toBe(result);
  });

  test.each([
    ["string", () => js`f("${1}")`],
    ["string", () => js`f('it\\'s ${1}')`],
    ["string", () => js`f("${js`1`}")`],
    ["string", () => js`f(${js`"`}${1}")`],
    ["template", () => js`f(\`a ${1}\`)`],
    ["template", () => js`f(\`\${{ a: ${1} }.a}\`)`],
    ["template", () => js`f(\`\${a} ${1}\`)`],
    ["comment", () => js`f() // ${1}`],
    ["comment", () => js`f(/* ${1} */)`],
    ["regular expression", () => js`/${1}/.test(a)`],
    ["regular expression", () => js`a.split(/[/]${1}/)`],
    ["regular expression", () => js`if (f(a)) /${1}/.test(a)`],
    ["regular expression", () => js`return /${1}/`],
    ["regular expression", () => js`${js`a =`} /${1}/`],
  ])("cannot stand in a %s: %s", (place, make) => {
    expect(make).toThrow(`inside a ${place}`);
  });

  test.each([raw("go()"), () => {}, Promise.resolve(), new Map(), 1n, Symbol()])("must have JSON: %#", (value) => {
    expect(() => js`f(${value})`).toThrow("A js template cannot hold");
  });

  test("cannot hide Html", () => {
    expect(() => js`f(${[raw("go()")]})`).toThrow("Html is not a string");
  });
});

test.each([["go()"], [["go()"]], [undefined]])("js is only a tag: %j", (strings) => {
  expect(() => js(strings)).toThrow("js is the tag of a template");
});

describe("the result of js", () => {
  const code = js`a < ${"b"}`;
  const printed = "a &lt; &quot;b&quot;";

  test.each(["onclick", "hx-on:click", "@click", "x-on:click", "x-data", "data-on:click", "title", "class"])(
    "stands in %s",
    async (name) => {
      const markup = await render(`<i ${name}={props.code} /><i {...{ "${name}": props.code }} />`, { code });
      expect(markup).toBe(`<i ${name}="${printed}"></i>`.repeat(2));
    },
  );

  test("stands between the quotes of a handler in an html template, but not in a string there", async () => {
    const template = (handler) => `---\nimport { html } from "tidos";\n---\n{html\`<i onclick='${handler}' />\`}`;
    expect(await render(template("go(${props.code})"), { code })).toBe(`<i onclick="go(${printed})"></i>`);
    await expect(render(template('go("${props.code}")'), { code })).rejects.toThrow("inside a string");
  });

  test("is not Raw", async () => {
    expect(await render("<p>{props.code}@html{props.code}</p>", { code })).toBe(`<p>${'a &lt; "b"'.repeat(2)}</p>`);
    expect(await render("<a href={props.code} />", { code: js`javascript:go()` })).toContain("about:invalid#blocked");
    await expect(render("<iframe srcdoc={props.code} />", { code })).rejects.toThrow('"srcdoc" holds code');
    await expect(render("<iframe {...props} />", { srcDoc: code })).rejects.toThrow('"srcDoc" holds code');
  });
});

test("a nested template that is one value does not merge with the code around it", () => {
  expect(String(js`5-${js`${-1}`}`)).toBe("5-(-1)");
  expect(String(js`() => ${js`${{ a: 1 }}`}`)).toBe('() => ({"a":1})');
});

describe("many templates folded into each other", () => {
  const count = 50_000;
  const fold = (step, start = js`0`) =>
    Array.from({ length: count }).reduce((code, _, index) => step(code, index), start);

  // Were each step to read the code so far, these would take hours.
  test.each([
    [(code, index) => js`${code} + ${index}`, `+ ${count - 2} + ${count - 1}`],
    [(code, index) => js`f(${code}, ${index})`, `, ${count - 2}), ${count - 1})`],
    [(code) => js`1 / ${2}-${code}`, "1 / 2-1 / 2-0"],
  ])("give all their code: %#", (step, end) => {
    expect(String(fold(step)).slice(-end.length)).toBe(end);
  });

  test("are checked before anything reads them", () => {
    const open = fold((code) => js`${code} + 1`);
    const code = js`${open} + ${js`"`}${"a"}"`;
    expect(() => String(code)).toThrow("inside a string");
    expect(() => view(code)).toThrow("inside a string");
    expect(() => String(js`f(${code})`)).toThrow("inside a string");
  });
});
