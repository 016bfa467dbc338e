import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scoped } from "../../test/css.ts";

const readme = readFileSync(new URL("README.md", import.meta.url), "utf8");
const rows = [...readme.matchAll(/^\| `(.+?)` \| `(.+?)` \| (.+) \|$/gm)].map((match) => match.slice(1));

test("the README shows ten selectors", () => expect(rows).toHaveLength(10));

test.each(rows)("%s gives %s", (input, output, reason) => {
  expect(scoped(input, { passesClass: reason.includes("passes `class`") })).toBe(output);
});
