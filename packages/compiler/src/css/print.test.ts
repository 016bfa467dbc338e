import { describe, expect, test } from "vitest";
import { block, scope, scoped } from "../../test/css.ts";

describe("declarations stay as written", () => {
  test.each([
    "height:100vh;height:100dvh",
    "backdrop-filter:blur(2px);-webkit-backdrop-filter:blur(2px)",
    "width:33.33333333333%;color:#FFFFFF;margin:0px 0.50em",
    "width:calc(1px + -2px * (3 - 1))",
    "color:red !important",
    "*zoom:1;filter:progid:DXImageTransform.Microsoft.Alpha(Opacity=50)",
    "--empty: ;--block:{ a: b; c };--list:a ,  b",
    "a:var(--b, )",
    "a:1px/**/b",
    'content:"}  /* ; */ {";background:url(data:image/png;base64,a//b==)',
    'content:"`${"',
  ])("%s", (declarations) => expect(scoped(`a {\n  ${declarations};\n}`)).toBe(`a.T{${declarations}}`));
});

describe("at-rules without selectors pass through", () => {
  test.each([
    '@charset "utf-8";@layer a,b;@import url(/a.css) layer(a);@namespace svg url(http://www.w3.org/2000/svg);',
    "@font-face{font-family:A;unicode-range:U+0025-00FF,u+4??}",
    '@property --a{syntax:"<length>";inherits:false;initial-value:0px}',
    '@page :first{margin:1cm;@top-left{content:"a"}}',
    "@future a b{c d{e:f}}@future;",
    "@media (min-width:0\\0){}@container style(--a > 1),b{}@supports future(a) or (b){}",
    "@media screen\\0 and (min-width:40em){}",
    "@view-transition{navigation:auto}",
  ])("%s", (css) => expect(scoped(css)).toBe(css));
});

test.each(["media print", "supports (a:b)", "container a (width > 1px)", "layer a", "layer", "starting-style"])(
  "rules in @%s are scoped",
  (prelude) => expect(scoped(`@${prelude} { a { b: c } }`)).toBe(`@${prelude}{a.T{b:c}}`),
);

test("comments and spare whitespace go", () => {
  expect(scoped("/* a */\na  ,\n b {\n  margin : 0  /* b */ auto ; ;\n  color: rgb( 1 , 2 , 3 )\n}\n")).toBe(
    "a.T,b.T{margin:0 auto;color:rgb(1,2,3)}",
  );
});

test("nothing can end the style element", () => {
  expect(scoped('a { content: "</style></STYLE"; --b: </sTyle> }')).toBe(
    'a.T{content:"</\\73tyle></\\53TYLE";--b:</\\73Tyle>}',
  );
});

describe("cssLayer", () => {
  test("wraps scoped blocks only", () => {
    const blocks = [block("a {}"), block("a {}", { global: true }), block("")];
    expect(scope(blocks, { cssLayer: "app.ui" }).css).toEqual(["@layer app.ui{a.T{}}", "a{}", ""]);
  });

  test("leaves imports outside, where they work", () => {
    expect(scoped('@layer a, b; @import "a.css"; a {}', { cssLayer: "ui" })).toBe(
      '@layer a,b;@import "a.css";@layer ui{@layer a,b;a.T{}}',
    );
  });

  test.each(["a b", "a,b", "1a", "a.", "a{"])("refuses the name %j", (cssLayer) => {
    expect(() => scoped("a {}", { cssLayer })).toThrow(expect.objectContaining({ code: "invalid-css-layer" }));
  });
});

test("output grows in step with the depth of nesting", () => {
  const css = `${".a, .b { c: d; & + & { ".repeat(256)}${"} }".repeat(256)}`;
  expect(scoped(css, { passesClass: true }).length).toBeLessThan(css.length * 20);
});
