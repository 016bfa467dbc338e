import fc from "fast-check";
import { expect, test } from "vitest";
import { commentsOf, format } from "./format.ts";
import { randomComponent, renderAll } from "./random-markup.ts";
import { readingOf } from "./reading.ts";

test("generated markup reads the same afterwards, stays as it is when formatted again, and keeps its comments", async () => {
  const readings = async (source: string) => (await renderAll(source)).map(readingOf);
  await fc.assert(
    fc.asyncProperty(randomComponent, fc.constantFrom(20, 40, 100), async (source, printWidth) => {
      const once = await format(source, { printWidth });
      expect(await readings(once)).toEqual(await readings(source));
      expect(await format(once, { printWidth })).toBe(once);
      expect(commentsOf(once)).toEqual(commentsOf(source));
    }),
    { seed: 1, numRuns: 100 },
  );
});
