import { describe, expect, test, vi } from "vitest";
import { printFile } from "../src/print-file.ts";
import { fixtures, govuk, manual, playground, widths } from "./corpus.ts";
import { commentsOf, format } from "./format.ts";

// The formatter repeats its passes until one changes nothing, so only their number shows how soon it settles.
vi.mock("../src/print-file.ts", { spy: true });

describe.each(Object.entries({ fixtures, manual, playground }))("%s", (group, samples) => {
  // The last pass changes nothing. In a narrow column, the line breaks that the first adds to a large file move others.
  const maxPasses = group === "fixtures" ? 2 : 3;
  const components = samples.filter(({ files }) => Object.keys(files)[0]!.endsWith(".tidos"));
  test.each(components)("$name settles soon, and keeps its comments", async ({ files }) => {
    const [filepath, source] = Object.entries(files)[0]!;
    for (const printWidth of widths) {
      vi.mocked(printFile).mockClear();
      const once = await format(source, { filepath, printWidth });
      expect(vi.mocked(printFile).mock.calls.length).toBeLessThanOrEqual(maxPasses);
      expect(await format(once, { filepath, printWidth })).toBe(once);
      expect(commentsOf(once)).toEqual(commentsOf(source));
    }
  });
});

test("govuk-frontend's pages come out as Prettier prints them as HTML", async () => {
  // Prettier also rewrites the text of a <textarea> and of these attributes, which stays here.
  const sources = govuk
    .map(({ files }) => files["main.tidos"]!.replace(/ (class|style|srcset|sizes|on\w+)=/g, " data-$1="))
    .filter((source) => !source.includes("<textarea"));
  expect(sources.length).toBeGreaterThan(250);
  for (const [index, source] of sources.entries()) {
    const printWidth = widths[index % 2]!;
    expect(await format(source, { printWidth })).toBe(await format(source, { printWidth, filepath: "page.html" }));
  }
});
