import { afterEach, expect, test, vi } from "vitest";
import { page, view, viewAsync } from "#runtime";
import { chunk } from "#runtime/internal";
import { load } from "./render.ts";

afterEach(() => vi.restoreAllMocks());

/** Markup that is not ASCII goes through the encoder, where it can be counted. */
function countEncodings(text: string) {
  const encode = vi.spyOn(TextEncoder.prototype, "encode");
  return () => encode.mock.calls.filter(([given]) => given === text).length;
}

test.each([
  ["main.tidos", ""],
  ["main.tidos", "---\nawait 0;\n---\n"],
  ["main.tidos", "{#fragment a}{/fragment}"],
  ["main.tidos", "---\nexport { A };\n---\n{#snippet A()}a{/snippet}"],
  ["main.xml.tidos", ""],
  ["main.txt.tidos", ""],
])("%s %j encodes its markup at its first render, and only then", async (filename, start) => {
  const count = countEncodings("é");
  const { default: Main } = await load({ [filename]: `${start}é` });
  expect(count()).toBe(0);
  expect([await viewAsync(Main), await viewAsync(() => Main({})), await viewAsync(Main)]).toEqual(["é", "é", "é"]);
  expect(count()).toBe(1);
});

test("a component that has not rendered yet has its defaults and its fragments", async () => {
  const source = "---\nexport const defaults = { a: 1 };\n---\nb{#fragment c}c{/fragment}";
  const { default: Main } = await load(source);
  expect(Main.defaults).toEqual({ a: 1 });
  expect(view(Main, {}, { only: "c" })).toBe("c");
});

test("it may be frozen before its first render", async () => {
  const Main = Object.freeze((await load("<p></p>")).default);
  expect([view(Main), view(Main)]).toEqual(["<p></p>", "<p></p>"]);
});

test("equal short chunks are one", () => expect(chunk(' href="')).toBe(chunk(' href="')));

test("a short chunk is written whole where the buffer runs full", async () => {
  const markup = `<i title="${"a".repeat(70)}"></i>`;
  const { default: Main } = await load(`{#for _ in Array(2000)}${markup}{/for}`);
  expect(view(Main)).toBe(markup.repeat(2000));
  expect(new TextDecoder().decode(page(Main, {}, { fragment: true }).toBytes())).toBe(markup.repeat(2000));
});
