import MagicString from "magic-string";
import { expect, test } from "vitest";
import { restoreNesting } from "./restore-nesting.ts";

function restored(processed: string, original: string) {
  const edited = new MagicString(processed);
  restoreNesting(edited, original);
  return edited.toString();
}

test.each([
  [":scope{top:0}:scope:hover>a{top:1px}", "&{top:0}&:hover>a{top:1px}"],
  ["@media print{.dark :scope{top:0}}", "@media print{.dark &{top:0}}"],
  ['a{content:":scope";grid-area:scope}', 'a{content:":scope";grid-area:scope}'],
  ["@scope (a){:scope{top:0}}:scope{top:0}", "@scope (a){:scope{top:0}}&{top:0}"],
])("%s", (processed, expected) => {
  expect(restored(processed, "& {}")).toBe(expected);
});

test("a :scope that the author wrote stays", () => {
  expect(restored(":scope{top:0}", ":scope { top: 0; & a {} }")).toBe(":scope{top:0}");
});
