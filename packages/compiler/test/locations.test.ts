import { expect, test } from "vitest";
import { page } from "#runtime";
import { behaviours } from "./fixtures.ts";
import { load } from "./render.ts";

const locator = 'import { createLocator } from "tidos/internal";\nexport default createLocator(() => {});';

test.each(behaviours)("compiled for the dev server's check, $name renders the same", async ({ files }) => {
  const host = { locator: { module: "locator.ts", file: 1 } };
  const { default: Main } = await load({ ...files, "locator.ts": locator }, { host });
  const expected = files["expected.html"]!.replace(/\n$/, "");
  const options = { fragment: !/^<!doctype/i.test(expected), onError() {} };
  const rendered = await page(Main, JSON.parse(files["props.json"] ?? "{}"), options).ready();
  expect(rendered.toString()).toBe(expected);
});
