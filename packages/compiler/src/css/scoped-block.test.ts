import { describe, expect, test } from "vitest";
import { block, scope } from "../../test/css.ts";
import { scopeStylesheet } from "./index.ts";

const blockOf = (css: string, options = {}) => scope(css.replaceAll("…", "top: 0"), options).blocks[0]!;
const fileOf = (css: string) => scopeStylesheet(block(css.replaceAll("…", "top: 0")), { className: "T" });

describe("page-wide CSS", () => {
  test.each([
    ":root { … }",
    "p, html { … }",
    "body:has(.open) { … }",
    ":where(:root) { … }",
    ":is(body, p) { … }",
    ":global(a) { … }",
    ":global(a):not(.b) { … }",
    "body :global(a) { … }",
    ".dark body :global(a) { … }",
    "body { @media print { … } }",
    ":global(a) { &:hover { … } }",
    "@supports (top: 0) { @layer ui { :global(.a) { … } } }",
    "@scope (body) { :global(a) { … } }",
    "@scope (p) { @font-face { src: url(a) } }",
    "::view-transition-old(root) { … }",
    "@font-face { src: url(a) }",
    '@import "a.css";',
    "@property --a { inherits: false }",
    "@counter-style a { system: cyclic }",
    "@page { margin: 0 }",
    "@layer a, b;",
    "@layer a { p { … } } @layer b { p { … } }",
    "@keyframes a {} p { --name: a }",
    "@future { p { … } }",
  ])("%s is page-wide", (css) => {
    for (const options of [{}, { cssLayer: "app", passesClass: true, writesHtmlOrBody: true }]) {
      expect(blockOf(css, options).isPageWide).toBe(true);
    }
  });

  test.each([
    "p, .a, *, &, ::before { … }",
    ".dark p { … }",
    "body.dark p { … }",
    ":root { p { … } }",
    ".prose :global(a) { … }",
    ".prose { :global(a) { … } }",
    ":global(.dark) p { … }",
    ":global(a):has(b) { … }",
    ":is(h1, h2) { … }",
    "p { @media print { … } }",
    "@layer ui { p { … } } @layer ui { i { … } }",
    "@scope (p) { …; :global(a) { … } }",
    "@keyframes a { to { … } } p { animation: a }",
    '@charset "utf-8"; p { … }',
  ])("%s is not", (css) => {
    for (const options of [{}, { cssLayer: "app", passesClass: true, writesHtmlOrBody: true }]) {
      expect(blockOf(css, options).isPageWide).toBe(false);
    }
  });

  test("a global block is page-wide, and the file's other blocks are not", () => {
    const { blocks } = scope([block("p {}", { global: true }), block("p { top: 0 }")]);
    expect(blocks.map(({ isPageWide }) => isPageWide)).toEqual([true, false]);
  });

  test.each([
    ["…; h2 { … } body.dark p { … } & + p { … } @keyframes a {}", false],
    ["body { p { … } }", false],
    [":root { … }", true],
    [":global(.a) { … }", true],
    [":not(&) p { … }", true],
    ["p { :not(&) { … } }", true],
  ])("in a scopedCss() file, %s: %s", (css, expected) => expect(fileOf(css).isPageWide).toBe(expected));
});

describe("layer order", () => {
  test.each([
    ["@layer base, ui; p {} @layer other { p {} }", "@layer base,ui;"],
    ["@layer ui { p {} } @layer base, ui;", "@layer ui;@layer base,ui;"],
    ['@import "a.css" layer(ui); @layer base;', "@layer ui;@layer base;"],
    ["@media print { p {} @layer app { @layer a, b; } }", "@media print{@layer app{@layer a,b;}}"],
    ["@layer a { p {} } @layer b { p {} }", ""],
    ["@layer a.b { p {} } @layer a { @layer c { p {} } }", ""],
  ])("%s", (css, layerStatements) => expect(blockOf(css)).toMatchObject({ hasLayerOrder: true, layerStatements }));

  test.each(["p {}", "@layer a { @layer b { p {} } }", "@layer { p {} } @layer { p {} }"])("%s has none", (css) => {
    expect(blockOf(css, { cssLayer: "app" })).toMatchObject({ hasLayerOrder: false, layerStatements: "" });
  });

  test("statements stay inside the cssLayer", () => {
    expect(blockOf("@layer a, b;", { cssLayer: "app" }).layerStatements).toBe("@layer app{@layer a,b;}");
  });
});
