import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { diagnose, expectDiagnostic } from "../../../test/diagnose.ts";
import { analyzeFile, generateFile } from "../../index.ts";
import { SourceFile } from "../../source-file.ts";
import { mapOf } from "../source-map.ts";

const component = (css: string, markup = "<p><b></b></p>") => `${markup}<style>${css}</style>`;
const codesOf = (source: string) => diagnose(source).map(({ code }) => code);
const withChild = (markup: string) => `---\nimport Child from "./Child.tidos";\n---\n${markup}`;

// ‸ marks where the warning points.
test.each([
  ["unknown-css-property", "p { ‸colr: red }", "`color`"],
  ["unknown-css-property", "p { b { ‸Widht: 0 } }", "`width`"],
  ["unknown-css-property", "@keyframes a { to { ‸opacty: 0 } }", "`opacity`"],
  ["unknown-css-property", "@font-face { ‸font-dispaly: swap }", "`font-display`"],
  ["invalid-css-value", "p { text-align: ‸centre }", "`center`"],
  ["invalid-css-value", "p { border: 1px solid ‸rde }", "`red`"],
  ["invalid-css-value", "p { margin: 0 ‸10 px }", "unit"],
  ["invalid-css-value", "p { width: ‸10pxx }", "`px`"],
  ["invalid-css-value", "p { color: ‸#12345 }", "hex"],
  ["unknown-css-pseudo", "p:not(‸:hovr) {}", "`:hover`"],
  ["unknown-css-pseudo", "p‸::befor {}", "`::before`"],
  ["unknown-css-at-rule", "‸@keyframe a {}", "`@keyframes`"],
  ["invalid-css-condition", "@media ‸(min-width 40em) {}", "(min-width: 40em)"],
  ["invalid-css-condition", "@media screen and ((color) or ‸(min-width >= 40em)) {}", "(width >= 40em)"],
  ["invalid-css-condition", "@media ‸(width => 40em) {}", ""],
  ["invalid-css-condition", "@media ‸(min-width: 40em;) {}", ""],
  ["invalid-css-condition", "@media ‸(min-width:) {}", ""],
  ["invalid-css-condition", "@media ‸(40em) {}", ""],
  ["invalid-css-condition", "@media ‸(max-width: 600) {}", "unit"],
  ["invalid-css-condition", "@media ‸(min-widht: 40em) {}", "`min-width`"],
  ["invalid-css-condition", "@media ‸(prefers-color-scheme: drak) {}", "`dark`"],
  ["invalid-css-condition", "@media ‸(min-width: var(--wide)) {}", "custom property"],
  ["invalid-css-condition", "@media ‸scren {}", "`screen`"],
  ["invalid-css-condition", "p { @container card ‸(width 20em) {} }", ""],
  ["invalid-css-condition", "@supports not ‸(display grid) {}", "(display: grid)"],
  ["unmatched-selector", "p, ‸h2 {}", ":global(h2)"],
  ["unmatched-selector", "‸ul > b {}", "<ul>"],
  ["unmatched-selector", "p { @media print { > ‸i {} } }", "<i>"],
  ["unmatched-selector", "p:has(‸img) {}", "<img>"],
  ["unmatched-selector", ":is(‸h1, h2) {}", "<h1>"],
  ["class-attribute-selector", 'p‸[class="a"] {}', '[class~="name"]'],
  ["class-attribute-selector", "‸[ class $= a i ] b {}", ""],
  ["class-attribute-selector", "p { &:not(‸[class]) {} }", ""],
])("%s: %s", (code, css, advice) => expectDiagnostic(code, component(css), advice));

test.each([
  "p { corner-shape: squircle; interest-delay: 1s; row-rule: 1px solid; future-property: 5 colr; --colr: 5 rde }",
  "p { display: grid-lanes; width: calc-size(auto, size * 2); color: future(rde); animation: blck 1s 2; r: 5 }",
  "p { -webkit-colr: red; display: -webkit-box; *zoom: 1; _height: 1px; color: red\\9; margin: 0 !important }",
  "p::-moz-focus-inner, p:interest-source, p::future {} @future {} @page :first { size: a4 }",
  "@media (20em <= width < 40em), (aspect-ratio > 16 / 9), (hover), (min-width: 0), (--wide), (future: 1) {}",
  "@media not all and (min-resolution: 2x), (min-width: calc(1px + 2em)), (-webkit-min-device-pixel-ratio: 2) {}",
  "@container a (not (width > var(--a))) and style(--b) {} @supports (not (a: b)) or (selector(a b)) {}",
  "P, *, html, body b, :is(h1, b), p:not(h1), p :global(a), :global(a) b, .a:global(i) {}",
  '[class~="a"], [class*="a"], [class^="a"], body[class="a"], p :global(a):not([class]), :global(a) { &[class] {} }',
])("%s gets no warning", (css) => expect(codesOf(component(css))).toEqual([]));

describe("a selector's tag may come from", () => {
  test.each([
    ["an implied element", "<table><tr></tr></table>", "tbody > tr {}"],
    ["a dynamic tag", "<{props.tag} />", "h2 {}"],
    ["a template", '---\nimport { html } from "tidos";\n---\n{html`<i></i>`}', "i {}"],
    ["SVG", "<svg><foreignObject></foreignObject></svg>", "foreignObject {}"],
    ["a child that is given a class", withChild('<Child class="wide" />'), "button.wide {} a { &.wide {} }"],
  ])("%s", (_name, markup, css) => expect(codesOf(component(css, markup))).toEqual([]));

  test("anywhere, in a global block", () => expect(codesOf("<style global>a:not([class]) {}</style>")).toEqual([]));

  test("but not from a child's own markup", () => {
    expect(codesOf(component("button {}", withChild('<Child class="wide" />')))).toEqual(["unmatched-selector"]);
  });
});

describe("tidos-ignore", () => {
  test.each([
    ["/* tidos-ignore unmatched-selector */ i {} u {}", ["unmatched-selector"]],
    ["/* tidos-ignore unmatched-selector unknown-css-property */\n/* why */ @media print { i { colr: red } }", []],
    ["p { /* tidos-ignore unknown-css-property */ colr: red; top: 1 }", ["invalid-css-value"]],
    ["/* tidos-ignore unmatched-selector */ i { colr: red }", ["unknown-css-property"]],
    ["i {} /* tidos-ignore unmatched-selector */", ["unmatched-selector"]],
  ])("%s leaves %j", (css, codes) => expect(codesOf(component(css))).toEqual(codes));
});

describe("after a preprocessor", () => {
  /** Each pair has a text of the output, and the one in the source that the preprocessor's map leads to. */
  function warningsOf(source: string, css: string, pairs: [string, string][] = []) {
    const marks = pairs.map(([output, input]) => [css.indexOf(output), source.indexOf(input)] as const);
    const map = mapOf({ css, marks }, new SourceFile("A.tidos", source));
    return generateFile(analyzeFile(source, { filename: "A.tidos" }), { css: [{ css, map }] }).warnings;
  }

  test("plain CSS is checked as it was written", () => {
    const source = component("/* tidos-ignore unmatched-selector */ i {}\np { colr: red }");
    expect(warningsOf(source, "imported{}i{}p{colr:red}")).toMatchObject([{ code: "unknown-css-property", line: 2 }]);
  });

  test("Sass is checked where its map leads to the file", () => {
    const source =
      '<p></p><style lang="scss">@use "reset";\np {\n  line-height: 10;\n  height:10;\n  top: $a;\n}</style>';
    const css = "h1 {\n}\np {\n  line-height: 10;\n  height: 10;\n  top: 7;\n}";
    const warnings = warningsOf(source, css, [
      ["height: 10;\n  top", "height:10"],
      ["top", "top"],
    ]);
    expect(warnings).toMatchObject([
      { line: 4, column: 10 },
      { line: 5, column: 3 },
    ]);
  });
});

test.each(["govuk-frontend/dist/govuk/govuk-frontend.min.css", "@picocss/pico/css/pico.css"])(
  "%s gets no warning, but for the tags that a component lacks",
  (path) => {
    const css = readFileSync(new URL(`../../../../../node_modules/${path}`, import.meta.url), "utf8");
    expect(codesOf(`<style global>${css}</style>`)).toEqual([]);
    expect(codesOf(component(css, "<{props.tag} />"))).toEqual([]);
  },
);
