import { expect, test } from "vitest";
import { analyzeFile, generateFile } from "#compiler";
import { renderPage } from "../../packages/compiler/test/render.ts";
import { type Example, examples } from "./examples.ts";

/** `e2e/manual.test.ts` builds the styles that need Vite. */
function compile({ source, filename, needsPipeline }: Example) {
  const analysis = analyzeFile(source, { filename });
  const css = needsPipeline ? { css: analysis.styles.map(() => ({ css: "" })) } : {};
  return generateFile(analysis, { ...css, importAsset: ({ path }) => path, importStylesheet: ({ path }) => path });
}

/** An output may be indented and broken into lines, and shows a hash as an ellipsis. */
function comparable(markup: string) {
  return markup
    .replace(/tidos-[\w-]+/g, "tidos-…")
    .replace(/>\s*\n\s*/g, ">")
    .replace(/\s*\n\s*</g, "<")
    .replace(/\s*\n\s*/g, " ")
    .trim();
}

const named = (list: Example[]) => list.map((example) => [example.place, example] as const);
const valid = examples.filter(({ error, filename }) => !error && filename.endsWith(".tidos"));
const refused = examples.filter(({ error }) => error);
const shown = examples.filter(({ output }) => output);

test("the manual has examples of each kind", () => {
  expect([valid, refused, shown].map((list) => list.length)).not.toContain(0);
});

test.each(named(valid))("%s compiles with no warning", (_, example) => {
  expect(compile(example).warnings).toEqual([]);
});

test.each(named(refused))("%s is refused with the error that it names", (_, example) => {
  expect(() => compile(example)).toThrow(expect.objectContaining({ code: example.error }));
});

test.each(named(shown))("%s renders what it shows", async (_, { files, output }) => {
  const page = await renderPage(files, {}, { fragment: !output!.words.includes("page") });
  expect(comparable(page.toString())).toBe(comparable(output!.text));
});
