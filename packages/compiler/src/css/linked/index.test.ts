import { describe, expect, test } from "vitest";
import { optimizeLinkedCss } from "./index.ts";

const current = { chrome: 111 << 16, firefox: 114 << 16, safari: (16 << 16) | (4 << 8) };
const old = { chrome: 88 << 16, firefox: 78 << 16, safari: 14 << 16 };
const optimize = (css: string, targets?: typeof old) => optimizeLinkedCss(css, { targets, minify: true });

describe("declarations keep their meaning and order", () => {
  test.each([
    "height:100vh;height:100dvh",
    "overflow:hidden;overflow:clip",
    "color:red;color:contrast-color(red)",
    "backdrop-filter:blur(2px);-webkit-backdrop-filter:blur(2px)",
    "-webkit-backdrop-filter:blur(3px);backdrop-filter:blur(2px)",
    "filter:blur(2px);-webkit-filter:blur(2px)",
    "font:12px a;font-variant-numeric:tabular-nums",
    "transition:color 1s;transition-behavior:allow-discrete",
    "translate:1px;transform:none",
    "color-scheme:light dark;color:light-dark(red,tan)",
    "width:33.33333333%;height:calc(100%/3)",
    "background:none",
    "width:100",
    "--n:12345678;--color:#ffffff;--empty: ",
    "*zoom:1",
  ])("%s", (declarations) => {
    for (const targets of [undefined, current, old]) {
      expect(optimize(`a{${declarations}}`, targets)).toBe(`a{${declarations}}`);
    }
  });

  test("also across rules that are merged", () => {
    expect(optimize("a{overflow:hidden}a{overflow:clip}a{overflow:hidden}", old)).toBe(
      "a{overflow:hidden;overflow:clip;overflow:hidden}",
    );
  });
});

test("values and rules are minified", () => {
  expect(optimize("a{color:#ff0000;margin:0px 0.50em 0px 0.50em !important}a::before{}", current)).toBe(
    "a{color:red;margin:0 .5em!important}",
  );
});

test.each([
  ["a{top:0;& b{top:1px}top:2px}", "a{top:0}a b{top:1px}a{top:2px}"],
  ["@media (width>=30em){a{top:0}}", "@media (min-width:30em){a{top:0}}"],
  ["a{user-select:none}", "a{-webkit-user-select:none;user-select:none}"],
  ["a{color:oklch(60% .2 30)}", "a{color:#de3e2d;color:"],
  ["a{inset:calc(100%/3)}", ";inset:calc(100%/3)}"],
  ["@keyframes a{from{inset:0}}", "@keyframes a{0%{top:0;"],
])("%s is lowered", (css, expected) => {
  expect(optimize(css, old)).toContain(expected);
  expect(optimize(css)).not.toContain(expected);
});

test.each([
  "a:dir(rtl){top:0}",
  "a::details-content>b{top:0}",
  "@media (min-width:0\\0){a{top:0}}",
  "@container a (width>1px),b{a{top:0}}",
  "a{&>:nth-child(2 of &){top:0}}",
  "a,:has(b:has(c)){& d{top:0}}",
  "a:has(b){:has(>&){top:0}}",
  "@scope (a){& b{top:0}}",
  "@font-face{src:url(a.eot);src:url(a.woff2)}",
  "@future a{b{c:d}}",
])("%s is copied, and the rules around it are still minified", (css) => {
  const around = (rule: string) => `@layer a{${rule}${css}${rule}}`;
  expect(optimize(around("i{color:#ff0000}"), current)).toBe(around("i{color:red}"));
});

test("@charset goes, and @import stays", () => {
  expect(optimize('@charset "utf-8";@import "a.css";a{top:0}')).toBe('@import "a.css";a{top:0}');
});

test("without minify, values stay as written, and are still lowered", () => {
  expect(optimizeLinkedCss("a{& b{color:#ff0000;user-select:none}}", { targets: old, minify: false })).toBe(
    "a b {\n  color: #ff0000;\n  -webkit-user-select: none;\n  user-select: none;\n}\n",
  );
});
