import { expect, test } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { page } from "../index.ts";

async function stylesOf(source: string, cssLayer: string | undefined, options = {}) {
  const { default: Main } = await load(source, { cssLayer });
  return page(Main, {}, options)
    .toString()
    .match(/<style.*?<\/style>/gs);
}

test.each([
  "<p>a</p><style>p { top: 0 } @media print { p { left: 0 } }</style><style global>@layer ui { b { top: 0 } }</style>",
  '<p>a</p><style>@import "a.css"; p { content: "}" }</style><style>@import "b.css";</style>',
  "<p>a</p><style>@layer a { p { top: 0 } }</style><style>@layer b, a;</style>",
  '<div><template shadowrootmode="open"><p>a</p></template></div><style>p { top: 0 }</style>',
])("cssLayer: false gives the styles of an app with no layer, for %s", async (source) => {
  const plain = await stylesOf(source, undefined);
  expect(await stylesOf(source, "ui", { cssLayer: false })).toEqual(plain);
  expect(await stylesOf(source, "ui")).not.toEqual(plain);
});
