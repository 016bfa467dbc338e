import { describe, expect, test } from "vitest";
import { catalogue, CompileError, parse } from "../src/index.ts";
import { diagnose } from "./diagnose.ts";
import { behaviours, mistakes } from "./fixtures.ts";
import { renderPage } from "./render.ts";

describe("renders", () => {
  test.each(behaviours)("$name", async ({ files }) => {
    const expected = files["expected.html"]!.replace(/\n$/, "");
    const fragment = !/^<!doctype/i.test(expected);
    const page = await renderPage(files, JSON.parse(files["props.json"] ?? "{}"), { fragment, onError() {} });
    expect(page.toString()).toBe(expected);
    // A fixture is too bare to give its links, images and controls a name.
    expect(diagnose(files["main.tidos"]!).filter(({ code }) => !/^missing-(alt|name|title)$/.test(code))).toEqual([]);
  });
});

describe("reports", () => {
  test.each(mistakes)("$name", ({ files }) => {
    const [filename, source] = Object.entries(files)[0]!;
    const expected = JSON.parse(files["expected.json"]!);
    const { severity } = catalogue.find(({ code }) => code === expected.code)!;
    const reported = diagnose(source, { filename });
    expect(reported).toMatchObject([{ ...expected, filename, severity }]);
    expect(reported[0]!.frame).toMatch(new RegExp(`^> +${expected.line} \\|.*\\n +\\| {${expected.column}}\\^`, "m"));
  });
});

/** These need an option, or a source that is too large to keep as a file. */
const generated: Record<string, () => unknown> = {
  "source-too-large": () => diagnose("a".repeat(8 * 1024 * 1024 + 1))[0],
  "nesting-too-deep": () => diagnose("<b>".repeat(513))[0],
  "too-many-fragments": () =>
    diagnose(Array.from({ length: 257 }, (_, n) => `{#fragment f${n}}{/fragment}`).join(""))[0],
  "css-too-deep": () => diagnose(`<style>${"a{".repeat(513)}${"}".repeat(513)}</style>`)[0],
  "css-too-large": () => diagnose(`<style>${".a,".repeat(5000)}.a { ${"b: c; d {} ".repeat(5000)} }</style>`)[0],
  "invalid-css-layer": () => diagnose("<style>a { top: 0 }</style>", { cssLayer: "a b" })[0],
  "invalid-svg": () => diagnose("<svg>", { filename: "logo.svg" })[0],
  "script-in-svg": () => diagnose("<svg><script/></svg>", { filename: "logo.svg" })[0],
  "page-wide-rule-in-svg": () => diagnose("<svg><style>@import 'a';</style></svg>", { filename: "logo.svg" })[0],
  "missing-file-in-svg": () => diagnose('<svg><image href="a"/></svg>', { filename: "a.svg", hasFile: () => false })[0],
  "wrong-top-level": () => {
    try {
      return parse("<a></a><b></b>", { topLevelCount: 1 });
    } catch (error) {
      return error instanceof CompileError && error;
    }
  },
};

test.each(Object.entries(generated))("reports %s", (code, provoke) => {
  expect(provoke()).toMatchObject({ code, line: 1 });
});

test("every entry of the catalogue has a fixture, and a code of its own in kebab case", () => {
  const shown = mistakes.map(({ files }) => JSON.parse(files["expected.json"]!).code);
  const codes = catalogue.map(({ code }) => code);
  expect(codes.toSorted()).toEqual([...new Set([...shown, ...Object.keys(generated)])].sort());
  expect(codes.filter((code) => !/^[a-z]+(-[a-z]+)*$/.test(code))).toEqual([]);
});
