import { describe, expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { diagnose } from "./diagnose.ts";
import { render } from "./render.ts";

const mebibyte = 1024 * 1024;
const header = "---\nconst Box = (props: any) => props.children, a: any = 1;\n---\n";
const codesOf = (source: string) => diagnose(source).map(({ code }) => code);

describe.each([
  ["<b>", "</b>"],
  ["<>", "</>"],
  ["<Box>", "</Box>"],
  ["<{Box}>", "</{Box}>"],
  ["<template>", "</template>"],
  ["{#if a}", "{/if}"],
  ["{#for a in [1]}", "{/for}"],
  ["{#if a}{const a = 1}", "{/if}"],
  ["{#match a}{:case 1 if a}", "{/match}"],
  ["{#await a}{:then}", "{/await}"],
])("%s", (open, close) => {
  const nest = (depth: number) => `${header}${open.repeat(depth)}core${close.repeat(depth)}`;

  test("512 levels compile and run", async () => {
    expect((await render(nest(512))).replace(/<\/?(b|template)>/g, "")).toBe("core");
  });

  test("513 are refused, at the one too many", () => {
    expect(diagnose(nest(513))).toMatchObject([{ code: "nesting-too-deep", column: open.length * 512 + 1 }]);
  });
});

test("512 levels of slots with parameters compile and run", async () => {
  const rows = "---\nconst Rows = (props: any) => props.row(props.n + 1), n = 0;\n---\n";
  const open = "<Rows {n}>{#slot:row(n)}".repeat(128) + "<Rows {n}>{const step = 1}{#slot:row(n)}".repeat(128);
  expect(await render(`${rows}${open}{n}{step}${"{/slot}</Rows>".repeat(256)}`)).toBe("2561");
});

test.each([
  ["<a>(", ")"],
  ["f<T>(", " +)"],
  ["a = <b> ", " +"],
])("TypeScript that can be read only by exponentially many trials is refused: %s", (open, close) => {
  expect(codesOf(`{ ${open.repeat(60)}a${close.repeat(60)} }`)).toEqual(["nesting-too-deep"]);
});

test("much ordinary TypeScript with such forms compiles", () => {
  const statement = "f<T>(g<U>((b): V => (a ? (b) : <W>(c)), async <X,>(d: X): Promise<X> => h<X>(d)));\n";
  expect(codesOf(`---\n${statement.repeat(1000)}---`)).toEqual([]);
});

test("the code grows in step with the number of styles, slots and dynamic tags", async () => {
  const source = (count: number) =>
    header + Array.from({ length: count }, (_, n) => `<Box><{"x-0"} /></Box><style>x-${n} { top: 0 }</style>`).join("");
  const sizeOf = (count: number) => compile(source(count), { filename: "main.tidos" }).code.length;
  expect(sizeOf(200) / sizeOf(20)).toBeLessThan(11);
  expect((await render(source(6))).match(/<style|<x-0 class/g)).toHaveLength(12);
});

test.each([
  ["(", ")"],
  ["[", "]"],
  ["{ a: ", "}"],
  ["`${", "}`"],
  ["() => ", ""],
  ["!", ""],
  ["a + ", ""],
  ["", ".a"],
  ["a ? a : ", ""],
])("TypeScript that nests %s%s without end is refused", (open, close) => {
  const code = `${open.repeat(50_000)}a${close.repeat(50_000)}`;
  expect(codesOf(`{ ${code} }`)).toEqual(["nesting-too-deep"]);
  expect(codesOf(`---\nconst b = ${code};\n---`)).toEqual(["nesting-too-deep"]);
});

test("8 MiB compile, and a byte more is refused", () => {
  expect(codesOf("a".repeat(8 * mebibyte))).toEqual([]);
  expect(codesOf(`${"é".repeat(4 * mebibyte)}a`)).toEqual(["source-too-large"]);
});

test("a chain of 2,000 levels compiles, and one that fills the file is refused with that limit", () => {
  expect(codesOf(`{a${".b".repeat(2000)}}`)).toEqual([]);
  const chain = `a${".b".repeat(4 * mebibyte - 100)}`;
  for (const source of [`{${chain}}`, `<p title={${chain}} />`, `{#if ${chain}}{/if}`, `---\n${chain}\n---`]) {
    expect(diagnose(source)).toMatchObject([{ code: "nesting-too-deep", message: expect.stringContaining("2000") }]);
  }
});
