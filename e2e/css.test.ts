import { describe, expect, test } from "vitest";
import { useStyledTab } from "./support/styles.ts";

const { open, computed, tab } = useStyledTab();
const red = "rgb(255, 0, 0)";
const black = "rgb(0, 0, 0)";

describe("alone on a page, CSS means what it means unscoped", () => {
  // Each style turns the element with the id `yes` red, and none with the id `no`.
  test.each([
    [".tab { color: gray } :where(.tab):first-child { color: red }", '<p id="yes" class="tab"></p>'],
    [".x { color: red } div p b { color: blue }", '<div><p><b id="yes" class="x"></b></p></div>'],
    ["dt:has(+ dd) { color: red }", '<dl><dt id="no"></dt><dt id="yes"></dt><dd></dd></dl>'],
    [
      "ol > :not(.off) + :not(.off) { color: red }",
      '<ol><li class="off"></li><li id="no"></li><li id="yes"></li></ol>',
    ],
    ["p { & + & { color: blue } } .x { color: red }", '<p></p><p id="yes" class="x"></p>'],
    ["* { color: blue } p { :where(&) { color: red } }", '<p id="yes"></p>'],
    ["p { color: blue; & { color: green } color: red }", '<p id="yes"></p>'],
    ["* > p { color: red }", '<p id="yes"></p>'],
    ["html > body > p { color: red } :root b { color: red }", '<p id="yes"></p><i id="no"></i>'],
    ["body { color: red }", '<p id="yes"></p>'],
    ["body.x { color: red } .x { color: blue }", '<body id="yes" class="x"></body>'],
    ["@layer a, b; @layer b { p { color: red } } @layer a { #yes { color: blue } }", '<p id="yes"></p>'],
    ["@scope (ul) to (ol) { b { color: red } }", '<ul><li><b id="yes"></b><ol><li><b id="no"></b></li></ol></li></ul>'],
    ["foreignObject { color: red }", '<svg><foreignObject id="yes"></foreignObject></svg>'],
    ["tbody > tr { color: red }", '<table><tr id="yes"><td></td></tr></table>'],
    ["@future x { p { color: blue } } p { color: red }", '<p id="yes"></p>'],
  ])("%s", async (css, markup) => {
    await open(`${markup}<style>${css}</style>`);
    expect(await computed("#yes", "color")).toEqual([red]);
    expect(await computed("#no", "color")).not.toContain(red);
  });

  test("rules apply once a script toggles classes and attributes, on the shell too", async () => {
    await open("<p></p><b></b><i></i><style>.open, [aria-busy], .dark i { color: red }</style>");
    expect(await computed("p, b, i", "color")).toEqual([black, black, black]);
    await tab().evaluate(() => {
      document.querySelector("p")!.classList.add("open");
      document.querySelector("b")!.ariaBusy = "true";
      document.documentElement.classList.add("dark");
    });
    expect(await computed("p, b, i", "color")).toEqual([red, red, red]);
    expect(await computed("html", "color")).toEqual([black]);
  });

  test("a :where() rule wins under the pointer as it does unscoped", async () => {
    await open('<p class="tab">Tab</p><style>.tab { color: gray } :where(.tab):hover { color: red }</style>');
    await tab().hover(".tab");
    expect(await computed(".tab", "color")).toEqual([red]);
  });

  test("declarations after a nested rule, and a block's media, apply in print", async () => {
    await open(`<div class="box"><b></b></div>
      <style>.box { gap: 2px; b { top: 0 } @media print { gap: 0 } }</style>
      <style media="print">b { color: red }</style>`);
    const read = async () => [...(await computed(".box", "gap")), ...(await computed("b", "color"))];
    expect(await read()).toEqual(["2px", black]);
    await tab().emulateMedia({ media: "print" });
    expect(await read()).toEqual(["0px", red]);
  });

  test("a pseudo-element with no selector before it applies", async () => {
    await open('<nav><a></a></nav><style>nav > ::before { content: "-" }</style>');
    expect(await computed("a", "content", "::before")).toEqual(['"-"']);
  });

  test("strings are read as written", async () => {
    await open(
      '<kbd></kbd><b></b><style>kbd::after { content: "`${" } b::after { content: "</style>\\3c/STYLE>" }</style>',
    );
    expect(await computed("kbd, b", "content", "::after")).toEqual(['"`${"', '"</style></STYLE>"']);
  });

  test("descriptors are kept", async () => {
    await open(`<p></p><style>
      @font-face { font-family: Mine; src: local("Arial"); unicode-range: U+26 }
      @property --gap { syntax: "<length>"; inherits: false; initial-value: 3px }
      p { top: var(--gap) }
    </style>`);
    expect(await computed("p", "top")).toEqual(["3px"]);
    const fonts = await tab().evaluate(() => [...document.fonts].map((font) => `${font.family} ${font.unicodeRange}`));
    expect(fonts).toEqual(["Mine U+26"]);
  });
});

describe("a top-level &", () => {
  test("is each outermost element, through blocks and component tags", async () => {
    const main = `<p><b></b></p>{#if true}<p></p>{/if}<Box><i></i></Box><style>& { z-index: 1 } & > b { z-index: 2 }</style>`;
    await open(main, { Box: "<div>{props.children}</div>" });
    expect(await computed("body *", "z-index")).toEqual(["1", "2", "1", "auto", "1"]);
  });
});

describe(":global()", () => {
  test("reaches raw HTML that plain selectors do not", async () => {
    await open(`<div class="prose">@html{"<a></a><b></b>"}</div>@html{"<a></a>"}
      <style>.prose :global(a), b { color: red }</style>`);
    expect(await computed("a, b", "color")).toEqual([red, black, black]);
  });

  test.each([".prose :global(a) { color: red }", ".prose { :global(a) { color: red } }"])(
    "%s does not start from a shell that has the same class",
    async (css) => {
      await open(`<Shell /><div class="prose"></div><style>${css}</style>`, {
        Shell: '<body class="prose"><a></a></body>',
      });
      expect(await computed("a", "color")).toEqual([black]);
    },
  );

  test("leaves the rules nested in it scoped", async () => {
    const main = '<Child /><p class="chip"></p><style>:global(body) { &.dark .chip { color: red } }</style>';
    await open(main, { Child: '<body class="dark"><p class="chip"></p></body>' });
    expect(await computed(".chip", "color")).toEqual([black, red]);
  });

  test("<style global> reaches every component", async () => {
    await open("<Child /><style global>p { color: red }</style>", { Child: "<p></p>" });
    expect(await computed("p", "color")).toEqual([red]);
  });
});

describe("scopedCss()", () => {
  const css = `@import url("data:text/css,i{order:3}");
    & { z-index: 1; animation: fade 99s paused }
    & h2 { z-index: 2 }
    @keyframes fade { from, to { order: 1 } }`;
  const main =
    '<div class={scopedCss("./card.css")}><Child /></div><p class={scopedCss("./card.css")}></p><h2></h2><i></i>';

  test("styles its element and every descendant, and its at-rules work", async () => {
    await open(main, { Child: "<section><h2></h2></section>", "card.css": css });
    expect(await computed("div, p, h2", "z-index")).toEqual(["1", "2", "1", "auto"]);
    expect(await computed("div, i", "order")).toEqual(["1", "3"]);
    expect(await tab().locator("head style").count()).toBe(1);
  });
});
