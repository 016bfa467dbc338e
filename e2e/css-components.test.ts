import { describe, expect, test } from "vitest";
import { renderDocument, useStyledTab } from "./support/styles.ts";

const { open, computed, tab } = useStyledTab();

describe("beside other components", () => {
  test("parent and child both style the child's root, and neither leaks", async () => {
    const Child = '<div class="wrap"></div><style>.wrap { order: 2 }</style>';
    await open('<div class="wrap"><Child /></div><style>.wrap { z-index: 1 }</style>', { Child });
    expect(await computed(".wrap", "z-index")).toEqual(["1", "auto"]);
    expect(await computed(".wrap", "order")).toEqual(["0", "2"]);
  });

  test("slot content belongs to the file that wrote it", async () => {
    const Box = "<div><p></p>{props.children}</div><style>p, * { order: 2 }</style>";
    await open("<Box><p></p></Box><style>p { z-index: 1 }</style>", { Box });
    expect(await computed("p", "z-index")).toEqual(["auto", "1"]);
    expect(await computed("p", "order")).toEqual(["2", "0"]);
  });

  test.each([
    ".outer p",
    ":is(.outer p)",
    ".outer { p { order: 1 } } b",
    "p:has(+ i)",
    "@scope (.outer) { p { order: 1 } } b",
  ])("%s does not look at a parent's elements", async (selector) => {
    await open('<div class="outer"><Child /><i></i></div>', {
      Child: `<p></p><style>${selector} { order: 1 }</style>`,
    });
    expect(await computed("p", "order")).toEqual(["0"]);
  });

  test.each([
    "@layer ui { .pill { order: 1 } }",
    "@container (width > 0) { .pill { order: 1 } }",
    "@scope (div) { .pill { order: 1 } }",
    "@supports (top: 0) { @media all { .pill { order: 1 } } }",
  ])("%s is scoped", async (css) => {
    const main = `<div style="container-type: size"><p class="pill"></p><Child /></div><style>${css}</style>`;
    await open(main, { Child: '<p class="pill"></p>' });
    expect(await computed(".pill", "order")).toEqual(["1", "0"]);
  });

  test("only elements that a selector could match get the class", async () => {
    await open('<h2></h2><p class="note"></p><style>h2 { order: 1 }</style>');
    const classes = await tab().evaluate(() => [...document.body.children].map((element) => element.className));
    expect(classes).toEqual([expect.stringMatching(/^tidos-\w+$/), "note"]);
  });

  test("a child finds its parent's grid area", async () => {
    const main = '<div><Child /></div><style>div { display: grid; grid: "main side" 9px / 70px 30px }</style>';
    await open(main, { Child: "<aside></aside><style>aside { grid-area: side }</style>" });
    expect(await computed("aside", "width")).toEqual(["30px"]);
  });

  test("each component runs its own keyframes of a name", async () => {
    const fading = (order: number) =>
      `<p></p><style>p { animation: fade 99s paused } @keyframes fade { from, to { order: ${order} } }</style>`;
    await open("<One /><Two />", { One: fading(1), Two: fading(2) });
    expect(await computed("p", "order")).toEqual(["1", "2"]);
  });

  test("keyframes run from a style attribute and through a custom property", async () => {
    await open(`<p style="animation: one 99s"></p><p style={{ animation: "two 99s" }}></p><p class="x"></p><style>
      .x { --run: three 99s; animation: var(--run) }
      @keyframes one { from, to { order: 1 } } @keyframes two { from, to { order: 2 } }
      @keyframes three { from, to { order: 3 } }
    </style>`);
    expect(await computed("p", "order")).toEqual(["1", "2", "3"]);
  });

  test("every component's @import takes effect", async () => {
    const importing = (tag: string) =>
      `<${tag}></${tag}><style>@import url("data:text/css,${tag}{order:1}"); ${tag} { top: 0 }</style>`;
    await open("<One /><Two />", { One: importing("b"), Two: importing("i") });
    expect(await computed("b, i", "order")).toEqual(["1", "1"]);
  });
});

describe("a class passed to a child", () => {
  const markup = '<div><button class={["own", props.class]}><span></span></button></div>';

  test("brings the caller's class rules, and not its element rules", async () => {
    const css = ".wide { order: 1 } button, *, [class], :is(.none, button) { z-index: 1 }";
    await open(`<Button class="wide" /><Button /><style>${css}</style>`, { Button: markup });
    expect(await computed("button", "order")).toEqual(["1", "0"]);
    expect(await computed("body *", "z-index")).not.toContain("1");
  });

  test.each([
    [".wide { order: 1 }", ".own { order: 2 }", "1"],
    [".wide { order: 1 }", "div > button.own { order: 2 }", "1"],
    [".wide { &:enabled { order: 1 } }", ".own:enabled { order: 2 }", "1"],
    ["button { &.wide { order: 1 } }", "button.own { order: 2 }", "1"],
    ["main :is(.wide, .tall) { order: 1 }", ".own { order: 2 }", "1"],
    [".wide { order: 1 }", ".own:enabled { order: 2 }", "2"],
  ])("the caller's %s against the child's %s gives %s, in either order", async (caller, child, expected) => {
    await open(`<main><Button class="wide" /></main><style>${caller}</style>`, {
      Button: `${markup}<style>${child}</style>`,
    });
    expect(await computed("button", "order")).toEqual([expected]);
    await tab().evaluate(() => document.head.append(document.querySelector("style")!));
    expect(await computed("button", "order")).toEqual([expected]);
  });

  test("leaves the order of rules on the caller's own elements alone", async () => {
    const css = ".wide { order: 1; b { order: 1 } } [id] { order: 2 } [id] b { order: 2 }";
    await open(`<p id="a" class="wide"><b></b></p><Button class="wide" /><style>${css}</style>`, { Button: markup });
    expect(await computed("p, b", "order")).toEqual(["2", "2"]);
  });

  test("arrives as a string, and survives being passed on", async () => {
    const Button = "<button class={props.class}>{typeof props.class}</button>";
    const Outer = 'import Button from "./Button.tidos";\n---\n<Button {...props} />';
    await open("<Outer class={{ wide: true }} /><style>.wide { order: 1 }</style>", { Outer: `---\n${Outer}`, Button });
    expect(await computed("button", "order")).toEqual(["1"]);
    expect(await tab().textContent("button")).toBe("string");
  });
});

describe("the head", () => {
  const ordersIn = (html: string) => [...html.matchAll(/order:(\d)/g)].map((match) => match[1]);

  test("holds a style once, and only if its component rendered", async () => {
    const files = { Card: "<p></p><style>p { order: 1 }</style>", Promo: "<p></p><style>p { order: 2 }</style>" };
    expect(ordersIn(await renderDocument("<Card /><Card />{#if false}<Promo />{/if}", files))).toEqual(["1"]);
  });

  test("holds its other entries, the layout's global blocks, other global blocks, then scoped ones", async () => {
    const html = await renderDocument("<Card /><Layout /><style global>p { order: 3 }</style>", {
      Card: "<p></p><style>p { order: 5 }</style><style global>p { order: 4 }</style>",
      Layout: "<html><head><style>p{order:1}</style></head></html><style global>p { order: 2 }</style>",
    });
    expect(ordersIn(html)).toEqual(["1", "2", "3", "4", "5"]);
  });

  test("holds scoped styles in one order, however they rendered", async () => {
    const files = Object.fromEntries(
      ["A", "B", "C"].map((name, order) => [name, `<p></p><style>p { order: ${order} }</style>`]),
    );
    const forwards = ordersIn(await renderDocument("<A /><B /><C />", files));
    expect(forwards).toHaveLength(3);
    expect(ordersIn(await renderDocument("<C /><B /><A />", files))).toEqual(forwards);
  });
});

describe("a <style> below the top level", () => {
  test("is ordinary HTML in an SVG", async () => {
    await open("<svg><style>p { order: 1 }</style></svg><Child />", { Child: "<p></p>" });
    expect(await computed("p", "order")).toEqual(["1"]);
    expect(await tab().textContent("svg style")).toBe("p { order: 1 }");
  });

  test("is otherwise an error, unless it says global", async () => {
    await expect(renderDocument("<div><style>p { order: 1 }</style></div>")).rejects.toMatchObject({
      name: "CompileError",
    });
    await open("<div><style global>p { order: 1 }</style></div><Child />", { Child: "<p></p>" });
    expect(await computed("p", "order")).toEqual(["1"]);
  });
});

test("bad CSS is reported at its line in the file", async () => {
  const source = `<p></p>${"\n".repeat(19)}<style>p { top: 0 }\n..a { top: 0 }\n</style>`;
  await expect(renderDocument(source)).rejects.toMatchObject({ code: "invalid-css-selector", line: 21 });
});
