import { expect, test } from "vitest";
import { restoreNesting } from "./restore-nesting.ts";

test.each([
  [":scope{top:0}:scope:hover>a{top:1px}", "&{top:0}&:hover>a{top:1px}"],
  ["@media print{.dark :scope{top:0}}", "@media print{.dark &{top:0}}"],
  ['a{content:":scope";grid-area:scope}', 'a{content:":scope";grid-area:scope}'],
  ["@scope (a){:scope{top:0}}:scope{top:0}", "@scope (a){:scope{top:0}}&{top:0}"],
])("%s", (processed, expected) => {
  expect(restoreNesting(processed, "& {}")).toBe(expected);
});

test("a :scope that the author wrote stays", () => {
  expect(restoreNesting(":scope{top:0}", ":scope { top: 0; & a {} }")).toBe(":scope{top:0}");
});
