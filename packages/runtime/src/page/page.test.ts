import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { load, render, renderPage } from "../../../compiler/test/render.ts";
import { Page, page, range, raw, view } from "../index.ts";

const Show = ({ value }: any) => value;

describe("a value in text", () => {
  test.each([
    ["a<b>&\"'", "a&lt;b&gt;&amp;\"'"],
    [-1.5, "-1.5"],
    [-0, "0"],
    [10n ** 25n, `1${"0".repeat(25)}`],
    [[null, undefined, true, false], ""],
    [["<", [1, raw("<b>")]], "&lt;1<b>"],
    [{ toRender: (current: Page) => [current.lang, "<"] }, "en&lt;"],
    [new URLSearchParams("a=1&b=2"), "a=1&amp;b=2"],
    [new Set([1, "<"]), "1&lt;"],
    [range(3), "012"],
  ])("%o", (value, expected) => expect(view(Show, { value })).toBe(expected));

  test.each([
    ["a plain object", {}],
    ["a plain object", Object.create(null)],
    ["a plain object", runInNewContext("({})")],
    ["a plain object", JSON.parse('{"toRender":1,"toString":"x","then":1,"tidos.html":1}')],
    ["an object of class Book", new (class Book {})()],
    ["a function", () => 1],
    ["a symbol", Symbol("s")],
  ])("%s is an error", (name, value) => expect(() => view(Show, { value })).toThrow(`Cannot render ${name}`));

  test("Html is no string", () => {
    for (const convert of [(html: any) => `${html}`, (html: any) => html + "", String, JSON.stringify]) {
      expect(() => convert(raw("<b>"))).toThrow("view()");
    }
  });

  test("Html cannot end a title or a textarea", async () => {
    expect(await render('<textarea>@html{"</textarea><b>"}</textarea>')).toBe(
      "<textarea>&lt;/textarea>&lt;b></textarea>",
    );
  });
});

describe("Page", () => {
  test("is what a component gets", () => {
    const locals = { user: "a" };
    let seen: Page | undefined;
    const rendered = page((_, current) => void (seen = current), {}, { locals, nonce: "n", lang: "nl" });
    expect(seen).toBe(rendered);
    expect(rendered).toBeInstanceOf(Page);
    expect([rendered.locals, rendered.nonce, rendered.lang, rendered.status]).toEqual([locals, "n", "nl", 200]);
  });

  test("reads the same each time, as text and as bytes", async () => {
    const rendered = await renderPage("<head><title>é</title></head>\ufeff😀<style global>p{content:'日'}</style>");
    expect(Buffer.from(rendered.toBytes()).toString()).toBe(rendered.toString());
    expect(rendered.body).toBe("\ufeff😀");
    expect(rendered.toString()).toBe(rendered.toString());
  });

  test("shows what is added to its head after it has been read", () => {
    const rendered = page(raw("a"), { fragment: true });
    expect(rendered.toString()).toBe("a");
    rendered.addElementsToHead("x", raw("<link>"));
    expect(rendered.toString()).toBe("a<link>");
  });

  test("a nested render keeps its head, nonce and language to itself", async () => {
    const files = {
      "main.tidos":
        '---\nimport { page as start } from "tidos";\nimport Inner from "./Inner.tidos";\n---\na{start(Inner, {}, { lang: "ja" }).body}{page.lang}',
      "Inner.tidos": "<head><title>T</title></head>{page.lang}{page.nonce}",
    };
    expect(await render(files, {}, { lang: "de", nonce: "n" })).toBe("ajade");
  });

  test("maxBytes counts bytes, once each, and stops an endless loop", async () => {
    const { default: Code } = await load("<pre>{props.value}</pre>");
    expect(view(Code, { value: "éé" }, { maxBytes: 15 })).toBe("<pre>éé</pre>");
    expect(() => view(Code, { value: "éé" }, { maxBytes: 14 })).toThrow("maxBytes");
    expect(() => page(Show, { value: range(Infinity) }, { maxBytes: 1e6 })).toThrow("maxBytes");
  });

  test("says what is wrong with its first argument", () => {
    expect(() => page(undefined as any)).toThrow("undefined, not a component");
    expect(() => view("<p>" as any)).toThrow("a string, not a component");
  });

  test("a compiled component is a function of props and page", async () => {
    const { default: Hello } = await load("<b>{props.name}</b>");
    expect(view((_, current) => [Hello({ name: "a" }, current), "!"])).toBe("<b>a</b>!");
  });
});

describe("range", () => {
  test.each([
    [[0], []],
    [[-2], []],
    [
      [2, 5],
      [2, 3, 4],
    ],
    [
      [5, 0, -2],
      [5, 3, 1],
    ],
    [
      [0, 1, 0.25],
      [0, 0.25, 0.5, 0.75],
    ],
  ])("%j", (limits, expected) => {
    const counted = (range as any)(...limits);
    expect([[...counted], [...counted]]).toEqual([expected, expected]);
  });

  test.each([[[0, 5, 0]], [[Number.NaN]], [["3"]], [[undefined]]])("%j is refused", (limits) => {
    expect(() => (range as any)(...limits)).toThrow("range()");
  });
});

describe("<select value>", () => {
  test.each([
    [2, '<option value="1"><option value={2}>', [false, true]],
    ["é & b", "<option>a<option> &eacute; &amp;\n b ", [false, true]],
    [["a", "c"], "<option>a<optgroup><option>b<option>c", [true, false, true]],
    ["b", "<option selected>a<option>b", [false, true]],
    [null, "<option selected>a<option>b", [true, false]],
    ["", '<option value="">a<option>b', [true, false]],
    ["a", "@html{\"<OPTION value='a'>\"}{Promise.resolve(props.more)}", [true, true]],
  ])("%j in %s", async (value, options, expected) => {
    const markup = await render(`<select value={props.value}>${options}</select>`, { value, more: raw("<option>a") });
    expect(markup.match(/<option[^>]*>/gi)!.map((tag) => tag.includes(" selected"))).toEqual(expected);
    expect(markup).toMatch(/^<select>/);
  });
});

test("a page refuses to be sent as JSON", () => {
  expect(() => JSON.stringify(page(raw("<p>Hi</p>")))).toThrow("Use toResponse()");
});
