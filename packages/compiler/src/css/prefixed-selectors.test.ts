import { expect, test } from "vitest";
import { block } from "../../test/css.ts";
import { scopeStylesheet } from "./index.ts";

test.each([
  ["& { a: b } & h2 { c: d }", ".T{a:b}.T h2{c:d}"],
  ["h2, > p, .dark & { a: b }", ".T h2,.T>p,.dark .T{a:b}"],
  ["a: b; @media print { a: c; p { d: e } }", ".T{a:b}@media print{.T{a:c}.T p{d:e}}"],
  ["p { a: b; &:hover { c: d } }", ".T p{a:b;&:hover{c:d}}"],
  [":root { --a: b } body.dark p {} :global(.dark) p {}", ".tidos-top:root,:root{--a:b}body.dark .T p{}.dark .T p{}"],
  ["body { a: b; p { c: d } }", "body.tidos-top,body{a:b}body{.T p{c:d}}"],
  ["@import url(a.css); @font-face { src: url(a) }", "@import url(a.css);@font-face{src:url(a)}"],
  ["@keyframes a { to { b: c } } & { animation: a }", "@keyframes T-a{to{b:c}}.T{animation:T-a}"],
  ["@scope (ul) to (ol) { b {} }", "@scope (.T ul) to (ol){b{}}"],
])("a stylesheet is nested under its class: %s", (written, expected) => {
  expect(scopeStylesheet(block(written), { className: "T" }).css).toBe(expected);
});

test("a stylesheet goes into the layer", () => {
  expect(scopeStylesheet(block("p { a: b }"), { className: "T", cssLayer: "ui" }).css).toBe("@layer ui{.T p{a:b}}");
});
