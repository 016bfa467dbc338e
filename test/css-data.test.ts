import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { path, text } from "../scripts/css-data/tables.ts";

test("the CSS vocabulary is what `npm run generate` writes", () => {
  expect(readFileSync(new URL(`../${path}`, import.meta.url), "utf8")).toBe(text);
});
