import { describe, expect, test } from "vitest";
import { diagnose } from "../../test/diagnose.ts";
import { analyzeFile, compile } from "../index.ts";

const child = 'import Picture from "./Picture.tidos";';
const options = { filename: "A.tidos" };

describe("keyframes can be reached by their own name", () => {
  const keyframesOf = (source: string) =>
    compile(`${source}<style>p { animation: spin } @keyframes spin {}</style>`, options)
      .css.replaceAll(/tidos-\w+/g, "T")
      .match(/(?<=@keyframes |animation:)[\w-]+/g);

  test.each([
    "<svg><style>#a { animation: spin 1s }</style></svg>",
    "<head><style>i { animation: spin 1s }</style></head>",
    '<div><template shadowrootmode="open"><style>i { animation: spin 1s }</style></template></div>',
  ])("from %s", (markup) => expect(keyframesOf(markup)).toEqual(["spin", "spin"]));

  test.each([
    'const attrs = { style: "animation: spin 1s" };',
    'const attrs = { style: { animationName: "spin" } };',
    'const attrs = animate("spin");',
  ])("from a spread after %s, while the file's rules keep a private copy", (code) => {
    expect(keyframesOf(`---\n${code}\n---\n<p {...attrs}></p>`)).toEqual(["T-spin", "spin", "T-spin"]);
  });

  test("but not where nothing names them", () => {
    expect(keyframesOf('<p {...props} title={"spinner"}></p>')).toEqual(["T-spin", "T-spin"]);
  });
});

test.each([
  ["<svg><style><![CDATA[.st0 { fill: red }]]></style></svg>", 1],
  ["<svg><defs><style>@media print { #a, path { fill: red } }</style></defs></svg>", 1],
  ["<svg><style>#logo .st0 { fill: red } @keyframes a {}</style></svg>", 0],
  ['<div><template shadowrootmode="open"><svg><style>.st0 { fill: red }</style></svg></template></div>', 0],
])("%s can color other SVGs: %i", (source, count) => {
  expect(diagnose(source).filter(({ code }) => code === "unscoped-svg-style")).toHaveLength(count);
});

test.each([
  ['<p style="background: url(./a.png), url(&quot;b%20c.png?v=1&quot;)"></p>', ["./a.png", "b c.png"]],
  ['<p style={{ background: "url(./a.png)" }}></p>', ["./a.png"]],
  ['<head><style>@import "./a.css"; p { mask: image-set("../b.png" 1x) }</style></head>', ["./a.css", "../b.png"]],
  [
    '<Picture src="./a" srcset="./b.png 1x, ./c.png 2x" fallback="./d.jpg" />',
    ["./a", "./b.png", "./c.png", "./d.jpg"],
  ],
  ['<p style="fill: url(#a); mask: url(/a.png), url(data:,a), url(https://example.com/a.png)"></p>', []],
  ['<Picture file="./Card.tidos" href="./about" />', []],
  ['<meta property="og:image" content="./a.jpg"><meta name="twitter:image" content="b.png?v=1">', ["./a.jpg", "b.png"]],
  [
    '<a href="../a.pdf" download="b.pdf">a</a><img src="c.png" data-src="./d.png" alt="e.png">',
    ["../a.pdf", "c.png", "./d.png"],
  ],
  ['<a href="./next">a</a><meta name="a" content="https://example.com/a.png"><img src="/a.png" alt="">', []],
])("%s sends %j as written", (markup, paths) => {
  const { unbuiltUrls } = analyzeFile(`---\n${child}\n---\n${markup}`, options);
  expect(unbuiltUrls.map(({ path }) => path)).toEqual(paths);
});
