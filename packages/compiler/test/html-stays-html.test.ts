import fc from "fast-check";
import { serializeOuter } from "parse5";
import { expect, test } from "vitest";
import { diagnose } from "./diagnose.ts";
import { anyTrees, bodyOf, element, outline, write } from "./markup-trees.ts";
import { render } from "./render.ts";
import { validHtml } from "./valid-html.ts";

test("markup that compiles gives the tree that was written, and all other is refused for its nesting", async () => {
  const counts = { compiled: 0, refused: 0 };
  await fc.assert(
    fc.asyncProperty(anyTrees, async (children) => {
      const trees = [element("main", children)];
      const source = write(trees);
      const error = diagnose(source).find(({ severity }) => severity === "error");
      counts[error ? "refused" : "compiled"]++;
      if (error) expect(error.code, source).toMatch(/^(invalid-nesting|stray-end-tag)$/);
      else expect(outline(bodyOf(await render(source))), source).toBe(outline(trees));
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(Math.min(counts.compiled, counts.refused)).toBeGreaterThan(200);
});

test("valid HTML compiles, and a browser builds the same tree from it as from the output", async () => {
  // Whitespace with a line break becomes one newline.
  const treeOf = (markup: string) =>
    bodyOf(markup)
      .map((node) => serializeOuter(node).replace(/(?<=>)\s*\n\s*(?=<)/g, "\n"))
      .join("");
  await fc.assert(
    fc.asyncProperty(validHtml, async (source) => {
      expect(treeOf(await render(source)), source).toBe(treeOf(source));
    }),
    { seed: 1, numRuns: 400 },
  );
});
