import { parse } from "@babel/parser";
import { expect, test } from "vitest";
import { compile } from "../index.ts";

/** The compiled module, which has to parse without TypeScript's syntax. */
function compiled(source: string) {
  const { code } = compile(source, { filename: "main.tidos" });
  expect(() => parse(code, { sourceType: "module" })).not.toThrow();
  return code;
}

const withFrontmatter = (code: string) => compiled(`---\n${code}\n---\n<p>{props.a}</p>`);

test.each([
  "interface Props { a: string }\ntype B = 1;\nconst { a } = props;",
  "interface A {}\nexport { A };",
  "const a: number = 1;",
  "const a = props.b!, c = a as string;",
  "const f = (a?) => a;",
  "function f(this) {}",
  "function f(a): void;\nfunction f(a) {}",
  "const a = new Map<string, number>();",
  "class A { private b = 1 }",
  "declare const a;",
  "export declare const a;",
  "if (props.a) { interface B {} }",
  "enum A { B }",
])("the frontmatter %j becomes JavaScript", (code) => {
  expect(withFrontmatter(code)).toContain("props.a");
});

test.each([
  "{props.a!}",
  "<p title={`${props.a as string}`} />",
  "{#for a: string in props.a}{a}{/for}",
  "{const a: number = props.a}{a}",
  "{#match props.a}{:case a if a satisfies number}{a}{/match}",
  "<props.A>{#slot:row(a?)}{props.a}{/slot}</props.A>",
  "{#await props.a}{:then a: string}{a}{/await}",
])("the markup %s becomes JavaScript", (source) => expect(compiled(source)).toContain("props.a"));

test.each([
  ['import type { A } from "a";\nexport type { A };\nexport type * from "a";', false],
  ['import { A } from "a";\ninterface Props { a: A }', false],
  ['import { A } from "a";\ntype B = typeof A;', false],
  ['import { A } from "a";\nconst f = (A) => A;', false],
  ['import { type A, b } from "a";\nb();', true],
  ['import A, * as b from "a";\nexport const d = [A, b?.e?.()];', true],
  ['import "a";', true],
])("as in TypeScript, the import in %j is kept: %s", (code, isKept) => {
  expect(withFrontmatter(code).includes('"a"')).toBe(isKept);
});

test.each(["const a! = 1;", "export namespace {};"])("%s, which Babel lets through, is refused", (code) => {
  expect(() => withFrontmatter(code)).toThrow("Invalid TypeScript");
});

test.each(["[arguments]", "{ eval }", "{ ...eval }", "arguments"])("the pattern %s is refused", (pattern) => {
  expect(() => compiled(`{#match props.a}{:case ${pattern}}{/match}`)).toThrow("Choose another name");
});
