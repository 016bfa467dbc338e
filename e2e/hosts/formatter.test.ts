import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fixtures, govuk, manualWithOutput, playground, widths } from "../../packages/prettier/test/corpus.ts";
import { commentsOf, format } from "../../packages/prettier/test/format.ts";
import {
  appearanceOf,
  expectSameAppearance,
  expectSameForRandomMarkup,
  renderSample,
  renderSamples,
} from "../support/formatting.ts";
import { useBrowser } from "../support/index.ts";
import { checkout, copyPlayground } from "../support/playground.ts";
import { useStyledTab } from "../support/styles.ts";

const open = useBrowser();

test.each(govuk)("$name settles at once, and keeps its comments", async ({ files }) => {
  for (const printWidth of widths) {
    const once = await format(files["main.tidos"]!, { printWidth });
    expect(await format(once, { printWidth })).toBe(once);
    expect(commentsOf(once)).toEqual(commentsOf(files["main.tidos"]!));
  }
});

describe("after formatting, Chromium shows the same text and boxes", () => {
  const { tab } = useStyledTab();

  test.each([...fixtures, ...manualWithOutput])("for $name", (sample) =>
    expectSameAppearance(tab(), (printWidth) => renderSample(sample, printWidth)),
  );

  const css = readFileSync(join(checkout, "node_modules/govuk-frontend/dist/govuk/govuk-frontend.min.css"), "utf8");
  // This generated content makes the space at the ends of a block count, which a browser ignores by default.
  const withoutPadding = ".govuk-visually-hidden::before, .govuk-visually-hidden::after { content: none }";
  test.each([
    ["without", ""],
    ["with", `<style>${css}${withoutPadding}</style>`],
  ])("for govuk-frontend's pages, %s their stylesheet", (_, style) =>
    expectSameAppearance(tab(), async (printWidth) => (await renderSamples(govuk, printWidth)) + style),
  );

  test.each([1, 2, 3, 4, 5])("for generated markup, seed %i", (seed) => expectSameForRandomMarkup(tab(), seed, 200));

  test("for the playground's pages", async () => {
    async function appearancesAt(printWidth: number | undefined) {
      const app = copyPlayground();
      try {
        for (const { name, files } of printWidth ? playground : []) {
          writeFileSync(join(app.root, name), await format(files[name]!, { filepath: name, printWidth }));
        }
        const { url } = await app.dev();
        const appearances = [];
        for (const path of ["/en", "/de?q=zzz", "/en/books/frankenstein", "/en/missing"]) {
          const page = await open(url + path, { reducedMotion: "reduce" });
          await page.evaluate(async () => void (await document.fonts.ready));
          appearances.push(await appearanceOf(page));
        }
        return appearances;
      } finally {
        await app.close();
      }
    }
    const before = await appearancesAt(undefined);
    for (const printWidth of widths) expect(await appearancesAt(printWidth)).toEqual(before);
  });
});
