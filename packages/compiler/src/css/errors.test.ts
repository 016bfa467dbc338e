import { expect, test } from "vitest";
import { block, scope } from "../../test/css.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { SourceFile } from "../source-file.ts";
import { mapOf } from "./source-map.ts";
import type { CssBlock } from "./types.ts";

function errorOf(css: string, overrides?: Partial<CssBlock>): CompileError {
  try {
    scope([block(css, overrides)]);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  throw new Error(`Accepted: ${css}`);
}

// ‸ marks where the error points.
test.each([
  ["unclosed-css", "a ‸{ color: red"],
  ["unclosed-css", "a { color: ‸rgb(0, 0, 0; }"],
  ["unclosed-css", "a‸[href { }"],
  ["unclosed-css", 'a { content: ‸"x\n}'],
  ["unclosed-css", '@import ‸"a\\"'],
  ["unclosed-css", "@import ‸url(a"],
  ["unclosed-css", "a {} ‸/*/"],
  ["unexpected-css", "a {} ‸}"],
  ["unexpected-css", "a { b: c‸) }"],
  ["unexpected-css", "a { b: ‸url(c d) }"],
  ["unexpected-css", "a { b: c ‸!importnt }"],
  ["unexpected-css", "a { b: c‸\\\n}"],
  ["invalid-css-declaration", "a { ‸color red; }"],
  ["invalid-css-declaration", "a { ‸: red }"],
  ["invalid-css-declaration", "a {} ‸b"],
  ["missing-css-semicolon", "a { color: ‸red\n top: 0 }"],
  ["css-declaration-outside-rule", "@media print { ‸color: red }"],
  ["invalid-css-selector", ".‸.a {}"],
  ["invalid-css-selector", "‸.1a {}"],
  ["invalid-css-selector", "‸#1a {}"],
  ["invalid-css-selector", "a, ‸{}"],
  ["invalid-css-selector", "‸{}"],
  ["invalid-css-selector", "‸> a {}"],
  ["invalid-css-selector", "a >‸>> b {}"],
  ["invalid-css-selector", "a > ‸{}"],
  ["invalid-css-selector", "a::‸:b {}"],
  ["invalid-css-selector", "‸[a=1] {}"],
  ["invalid-css-selector", "[a]‸b {}"],
  ["invalid-css-selector", ":global(‸) {}"],
  ["invalid-css-selector", "‸:global(> a) {}"],
  ["invalid-css-selector", "a { color:‸ red\n b {} }"],
  ["invalid-css-global", "‸:global .a {}"],
  ["invalid-css-global", ".a ‸:deep(b) {}"],
  ["invalid-css-global-list", "‸.a :global(> b, c) {}"],
  ["invalid-css-global-list", "‸.a :global(b, c::before) {}"],
  ["css-preprocessor-syntax", "‸// note\na {}"],
  ["css-preprocessor-syntax", "‸$gap: 1px;"],
  ["css-preprocessor-syntax", ".a { ‸&-b {} }"],
  ["invalid-css-at-rule", "@media print {} ‸@media min-width: 1px {}"],
  ["invalid-css-at-rule", "‸@media screen and(color) {}"],
  ["invalid-css-at-rule", "‸@media print;"],
  ["invalid-css-at-rule", "‸@supports display: grid {}"],
  ["invalid-css-at-rule", "‸@layer a, b {}"],
  ["invalid-css-at-rule", "‸@keyframes none {}"],
  ["invalid-css-at-rule", "‸@keyframes a { color: red }"],
  ["invalid-css-at-rule", "‸@property a {}"],
  ["invalid-css-at-rule", "‸@scope .a {}"],
  ["invalid-css-at-rule", 'a {} ‸@import "a.css";'],
])("%s: %j", (code, marked) => {
  expect(errorOf(marked.replace("‸", ""))).toMatchObject({ code, line: 1, column: marked.indexOf("‸") + 1 });
});

test("512 levels are allowed, and one more is refused", () => {
  const rules = (depth: number) => "a{".repeat(depth) + "}".repeat(depth);
  const selectors = (depth: number) => `${":is(".repeat(depth)}a${")".repeat(depth)}{}`;
  const groups = (depth: number) => "@media print{".repeat(depth) + "}".repeat(depth);
  for (const nest of [rules, selectors, groups]) {
    expect(scope(nest(512)).css).toHaveLength(1);
    expect(errorOf(nest(513)).code).toBe("css-too-deep");
    expect(errorOf(nest(100_000)).code).toBe("css-too-deep");
  }
});

test("a rule that would multiply out of all proportion is refused", () => {
  expect(errorOf(`${".a,".repeat(5000)}.a { ${"b: c; d {} ".repeat(5000)} }`).code).toBe("css-too-large");
});

const css = "\n  a { color: red }\n  ..b { top: 0 }\n";
const text = `${"\n".repeat(19)}<style>${css}</style>`;
const place = { source: new SourceFile("Card.tidos", text), start: text.indexOf(css) };

test("an error is placed in the file", () => {
  expect(errorOf(css, place)).toMatchObject({ filename: "Card.tidos", line: 22, column: 4 });
});

test("an error in a preprocessor's output is placed by its map, or else quoted", () => {
  const made = "i {}\n..b { top: 0 }";
  const map = mapOf({ css: made, marks: [[5, text.indexOf("..b")]] }, place.source);
  expect(errorOf(made, { ...place, map })).toMatchObject({ line: 22, column: 4 });
  expect(errorOf("..c {}", { ...place, map })).toMatchObject({ line: 20, message: expect.stringContaining("..c {}") });
  const fromPartial = { ...map, sources: ["_partial.scss"] };
  expect(errorOf(made, { ...place, map: fromPartial }).message).toContain("It is in _partial.scss:22: ..b");
});
