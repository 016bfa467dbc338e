import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "../scripts/html-data/files.ts";

test.each(Object.keys(generatedFiles))("%s is what `npm run generate` writes", (path) => {
  expect(readFileSync(new URL(`../${path}`, import.meta.url), "utf8")).toBe(generatedFiles[path]);
});
