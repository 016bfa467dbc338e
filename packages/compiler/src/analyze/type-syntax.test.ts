import { transformSync } from "oxc-transform";
import { expect, test } from "vitest";
import { behaviours } from "../../test/fixtures.ts";
import { analyzeFile, generateFile } from "../index.ts";
import { isPlainJavaScript } from "./type-syntax.ts";

function isPlain(source: string) {
  const analysis = analyzeFile(source, { filename: "main.tidos" });
  return isPlainJavaScript(analysis);
}

/** The compiled module, read as JavaScript and printed in one form. */
function compiled(filename: string, source: string, stripsAnyway: boolean) {
  const analysis = analyzeFile(source, { filename });
  (analysis.code as any).hasTypeSyntax ||= stripsAnyway;
  const { code, errors } = transformSync("main.js", generateFile(analysis).code, { sourceType: "module" });
  expect(errors).toEqual([]);
  return code;
}

const cases: [string, boolean][] = [
  ["interface Props { a: string }\ntype B = 1;\nconst { a } = props;", true],
  ['import type { A } from "a";\nexport type { A };\nexport interface B {}\nexport type * from "b";', true],
  ['import A, * as b from "a";\nimport "c";\nexport const d = [A, b?.e?.()];', true],
  ['import { A } from "a";\ninterface Props { a: A }', false],
  ['import { A } from "a";\ntype B = typeof A;', false],
  ['import { A } from "a";\nconst f = (A) => A;', false],
  ['import { type A, b } from "a";\nb();', false],
  ['import {} from "a";', false],
  ["interface A {}\nexport { A };", false],
  ["const a: number = 1;", false],
  ["const a = props.b!, c = a as string;", false],
  ["const f = (a?) => a;", false],
  ["function f(this) {}", false],
  ["function f(a): void;\nfunction f(a) {}", false],
  ["const a = new Map<string, number>();", false],
  ["class A { private b = 1 }", false],
  ["declare const a;", false],
  ["export declare const a;", true],
  ["if (props.a) { interface B {} }", false],
  ["enum A { B }", false],
];

test.each(cases)("frontmatter %j is plain: %s", (code, expected) => {
  const source = `---\n${code}\n---\n<p>{props.a}</p>`;
  expect(isPlain(source)).toBe(expected);
  expect(compiled("main.tidos", source, false)).toBe(compiled("main.tidos", source, true));
});

test.each([
  "{props.a!}",
  "<p title={`${props.a as string}`} />",
  "{#for a: string in props.a}{a}{/for}",
  "{const a: number = 1}{a}",
  "{#match props.a}{:case a if a satisfies number}{a}{/match}",
  "<props.A>{#slot:row(a?)}{a}{/slot}</props.A>",
  "{#await props.a}{:then a: string}{a}{/await}",
])("the types in %s are seen", (source) => expect(isPlain(source)).toBe(false));

test.each(["const a! = 1;", "export namespace {};"])("%s, which Babel lets through, is refused", (code) => {
  expect(() => compiled("main.tidos", `---\n${code}\n---\n`, false)).toThrow("Invalid TypeScript");
});

test.each(["[arguments]", "{ eval }", "{ ...eval }", "arguments"])("the pattern %s is refused", (pattern) => {
  expect(() => isPlain(`{#match props.a}{:case ${pattern}}{/match}`)).toThrow("Choose another name");
});

test.each(behaviours)("$name compiles to the same module with and without stripping", ({ files }) => {
  const [filename, source] = Object.entries(files)[0]!;
  expect(compiled(filename, source, false)).toBe(compiled(filename, source, true));
});
