import { expect, test } from "vitest";
import { block, scope, scoped } from "../../test/css.ts";

test.each([
  ["spin", "animation: spin 1s var(--x)", "animation:T-spin 1s var(--x)"],
  ["spin", "-webkit-ANIMATION-name: other, spin, Spin", "-webkit-ANIMATION-name:other,T-spin,Spin"],
  ["spin", "animation: var(--name, spin) 1s", "animation:var(--name,T-spin) 1s"],
  ["spin", 'animation: "spin" 1s, sp\\69n 2s', 'animation:"T-spin" 1s,T-sp\\69n 2s'],
  ["spin", "grid-area: spin; container-name: spin", "grid-area:spin;container-name:spin"],
  ["--x", "animation: --x var(--x)", "animation:T---x var(--x)"],
  ["end", "animation: steps(2, end) end", "animation:steps(2,end) T-end"],
  ["reverse", "animation: other reverse, reverse reverse", "animation:other reverse,reverse T-reverse"],
  ["reverse", "animation-name: reverse", "animation-name:T-reverse"],
  ["ease", "animation: steps(2) ease", "animation:steps(2) T-ease"],
])("@keyframes %s with %s", (name, declaration, expected) => {
  expect(scoped(`a { ${declaration} } @keyframes ${name} {}`)).toBe(`a.T{${expected}}@keyframes T-${name}{}`);
});

test("keyframes are found in groups, with a prefix and under a quoted name", () => {
  expect(scoped('@media print { @-webkit-keyframes "a b" { 0%, to { c: d } } }')).toBe(
    '@media print{@-webkit-keyframes "T-a b"{0%,to{c:d}}}',
  );
});

test("a name that a custom property holds stays", () => {
  expect(scoped("@keyframes a {} @keyframes b {} p { --run: a 1s }")).toBe(
    "@keyframes a{}@keyframes T-b{}p.T{--run:a 1s}",
  );
  expect(scoped('@keyframes a {} @property --run { syntax: "*"; initial-value: a }')).toContain("@keyframes a{}");
});

test("a name that a style attribute holds stays, but not one that is part of a word", () => {
  const inlineCss = ['{ animation: `fade ${time}s`, "--x": "spinner" }'];
  expect(scoped("@keyframes fade {} @keyframes spin {}", { inlineCss })).toBe("@keyframes fade{}@keyframes T-spin{}");
});

test("a file's blocks share their keyframes, and those of a global block keep their names", () => {
  const blocks = [
    block("@keyframes a {} p { animation: b }"),
    block("@keyframes b {} p { animation: a }", { global: true }),
  ];
  expect(scope(blocks).css).toEqual(["@keyframes T-a{}p.T{animation:b}", "@keyframes b{}p{animation:T-a}"]);
});
