import { describe, expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { diagnose, expectDiagnostic } from "./diagnose.ts";
import { render } from "./render.ts";

/** `Show` prints each prop that it gets. `Pick` renders the slots that `order` names. */
const header = `---
const Show = (given: any) => Object.keys(given).sort().map((key) => ["[", key, ":", typeof given[key] === "function" ? given[key](7) : given[key], "]"]);
const Pick = (given: any) => given.order.map((name: string) => given[name]);
const { a, b, log } = props;
---
`;
const show = (markup: string, props = {}) => render(header + markup, props);

function logger() {
  const calls: unknown[] = [];
  return { calls, log: (value: unknown) => (calls.push(value), value) };
}

describe("conditional slots", () => {
  test.each([
    ["{#if a}{#slot:x}1{/slot}{/if}", "[x:1]", ""],
    ["\n  {#if a}\n    {#slot:x}1{/slot}\n  {:else}\n    {#slot:y}2{/slot}\n  {/if}\n", "[x:1]", "[y:2]"],
    ["{#if a}{#slot:x(n)}{n}{/slot}{:else}{#slot:x(n)}{-n}{/slot}{/if}", "[x:7]", "[x:-7]"],
    [
      "{#match a}{:case true} {#slot:x}1{/slot} {:case other} {#slot:y}{String(other)}{/slot}{/match}",
      "[x:1]",
      "[y:false]",
    ],
    ["{#if true}{#match a}{:case true}{#if true}{#slot:x}1{/slot}{/if}{:case _}{/match}{/if}", "[x:1]", ""],
    ["\n  text\n  {#if a}\n    {#slot:x}1{/slot}\n  {/if}\n", "[children:text][x:1]", "[children:text]"],
    ["1{#if a}2{#slot:x}x{/slot}3{:else}4{/if}5{#slot:y}y{/slot}", "[children:1235][x:x][y:y]", "[children:145][y:y]"],
    ["{#if a}{#slot:children}1{/slot}{/if}", "[children:1]", ""],
    ["{#if a}{#slot:__proto__}1{/slot}{#slot:data-x}2{/slot}{/if}", "[__proto__:1][data-x:2]", ""],
    [
      "{const n = 1}{#if n && a}{const m = n + 1}{#slot:x}{m}{/slot}{/if}{const o = 3}{#slot:y}{n}{o}{/slot}",
      "[x:2][y:13]",
      "[y:13]",
    ],
    ["{#slot:x}{String(a)}{/slot}{const a = !props.a}{#if a}{#slot:y}2{/slot}{/if}", "[x:true]", "[x:false][y:2]"],
    ["<p>text{#if a}{#slot:x}1{/slot}{/if}", "[children:<p>text</p>][x:1]", "[children:<p>text</p>]"],
    ["{#if a}<p>text{#slot:x}1{/slot}{/if}", "[children:<p>text</p>][x:1]", "[children:]"],
  ])("%j", async (children, ifTrue, ifFalse) => {
    for (const tag of ["Show", "{Show}"]) {
      const markup = `<${tag}>${children}</${tag}>`;
      expect([await show(markup, { a: true }), await show(markup, { a: false })]).toEqual([ifTrue, ifFalse]);
    }
  });

  test("a slot that is not passed leaves a spread's prop, and a default, in place", async () => {
    const markup = '<Show {...{ x: "spread" }}>{#if a}{#slot:x}slot{/slot}{/if}</Show>';
    expect([await show(markup, { a: true }), await show(markup)]).toEqual(["[x:slot]", "[x:spread]"]);
    const files = {
      "main.tidos": '---\nimport Card from "./Card.tidos";\n---\n<Card ..>{#if false}{#slot:x}slot{/slot}{/if}</Card>',
      "Card.tidos": '---\nexport const defaults = { x: "default" };\nawait 1;\n---\n{props.x}',
    };
    expect(await render(files)).toBe("default");
  });

  test("a condition runs once, after the attributes, and slots run only when they are rendered", async () => {
    const { calls, log } = logger();
    const branch = '{const c = log("const")}{log("content")}{#slot:x}{log("unused")}{/slot}';
    await show(`<Pick order={log(["children", "children"])}>{#if log("test")}${branch}{/if}</Pick>`, { log });
    expect(calls.slice(1)).toEqual(["test", "const", "content", "content"]);
  });

  test("each pass of a loop chooses for itself", async () => {
    expect(await show("{#for n in [0, 1, 2]}<Show>{#if n}{#slot:x}{n}{/slot}{/if}</Show>;{/for}")).toBe(
      ";[x:1];[x:2];",
    );
  });

  test("a tag that turns out to be an element is refused only if a slot is passed", async () => {
    const markup = '<{"p"}>text{#if a}{#slot:x}1{/slot}{/if}</{"p"}>';
    expect(await show(markup)).toBe("<p>text</p>");
    await expect(show(markup, { a: true })).rejects.toThrow(/slot/);
  });

  test("a slot brings its file's styles", async () => {
    const markup = "<Show>{#if true}{#slot:x}<b>1</b>{/slot}{/if}</Show><style>b { top: 0 }</style>";
    expect(await show(markup)).toMatch(/^\[x:<b class="(tidos-\w+)">1<\/b>\]<style.*\1/);
  });

  test.each([
    ["duplicate-slot", "<Show x>{#if a}‸{#slot:x}{/slot}{/if}</Show>"],
    ["duplicate-slot", "<Show>{#slot:x}{/slot}{#if a}‸{#slot:x}{/slot}{/if}</Show>"],
    ["duplicate-slot", "<Show>{#if a}{#slot:x}{/slot}{:else}{/if}{#if b}‸{#slot:x}{/slot}{/if}</Show>"],
    ["duplicate-slot", "<Show>{#match a}{:case _}{#slot:x}{/slot}‸{#slot:x}{/slot}{/match}</Show>"],
    ["misplaced-slot", "{#if a}‸{#slot:x}{/slot}{/if}"],
    ["misplaced-slot", "<Show>{#for c in a}{#if c}‸{#slot:x}{/slot}{/if}{/for}</Show>"],
    ["misplaced-slot", "<Show>{#if a}<div>‸{#slot:x}{/slot}</div>{/if}</Show>"],
    ["misplaced-slot", "<Show>{#slot:x}{#if a}‸{#slot:y}{/slot}{/if}{/slot}</Show>"],
  ])("%s: %s", (code, markup) => expectDiagnostic(code, header + markup));

  test("they nest up to the limit", async () => {
    const nested = `${'<Pick order={["x"]}>{#if true}{#slot:x}'.repeat(170)}core${"{/slot}{/if}</Pick>".repeat(170)}`;
    expect(await show(nested)).toBe("core");
    expect(diagnose(`${header}<Show>${"{#if a}".repeat(510)}{#slot:x}{/slot}${"{/if}".repeat(510)}</Show>`)).toEqual(
      [],
    );
  });
});

describe("a {const} among named slots", () => {
  const children =
    "{const c = log(1)}{#slot:x}{c}{/slot}{const [d] = log(new Set([2])).values()}{#slot:y}{c}{d}{/slot}{d}";

  test.each([
    [[], "", 0],
    [["x", "x"], "11", 1],
    [["y", "x", "children", "y"], "121212", 2],
    [["children"], "2", 2],
  ])("is evaluated once, and only if a slot that sees it renders: %j", async (order, expected, count) => {
    const { calls, log } = logger();
    expect(await show(`<Pick order={a}>${children}</Pick>`, { a: order, log })).toBe(expected);
    expect(calls).toHaveLength(count);
  });

  test("that throws fails each slot after it, and none before it", async () => {
    const markup = "<Pick order={a}>{const c = 1}{#slot:x}{c}{/slot}{const d = b.missing}{#slot:y}{d}{/slot}</Pick>";
    expect(await show(markup, { a: ["x"] })).toBe("1");
    await expect(show(markup, { a: ["y"] })).rejects.toThrow("missing");
  });

  test("is written once, however many slots see it", async () => {
    const source = (count: number) =>
      `<Pick order={["s${count - 1}"]}>${Array.from({ length: count }, (_, n) => `{const c${n} = ${n}}{#slot:s${n}}{c${n}}{/slot}`).join("")}</Pick>`;
    const sizeOf = (count: number) => compile(header + source(count), { filename: "main.tidos" }).code.length;
    expect(sizeOf(1000) / sizeOf(100)).toBeLessThan(11);
    expect(await show(source(1000))).toBe("999");
  });
});

test("a named fragment may stand in a conditional slot, and after a {const} in the tag", async () => {
  const slots =
    "{const c = 1}{#if a}{#slot:x}{#fragment one}{c}{/fragment}!{/slot}{/if}{const d = 2}{#slot:y}{#fragment two}{c}{d}{/fragment}!{/slot}";
  const source = `${header}<Show>${slots}{#fragment three}{d}{/fragment}</Show>`;
  expect(await render(source, { a: true })).toBe("[children:2][x:1!][y:12!]");
  const only = (names: string[], a: boolean) => render(source, { a }, { only: names });
  expect([
    await only(["one"], true),
    await only(["one"], false),
    await only(["two"], true),
    await only(["three"], true),
  ]).toEqual(["1", "", "12", "2"]);
});

test("getContext() in a tag's {const} sees the providers around the slot that renders", async () => {
  const code = `import { createContext } from "tidos";
export const Theme = createContext("none");
const Dark = (given: any) => Theme({ value: "dark", children: given.x });`;
  const markup =
    "<Dark>{#if true}{const theme = getContext(Theme)}{#slot:x}{theme} {getContext(Theme)}{/slot}{/if}</Dark>";
  expect(await render(`---\n${code}\n---\n${markup}`)).toBe("dark dark");
});

test("a slot that is nested hundreds deep is complete, and brings its styles", async () => {
  const [open, close] = ['<Pick order={["children"]}>(', ")</Pick>"];
  const markup = await show(`${open.repeat(300)}<b>{a}</b>${close.repeat(300)}<style>b { top: 0 }</style>`, { a: 1 });
  expect(markup).toMatch(/^\({300}<b class="(tidos-\w+)">1<\/b>\){300}<style.*\1/);
});
