import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnose } from "../../test/diagnose.ts";

function sourcesIn(path: string, extension: string) {
  const folder = new URL(`../../../../${path}/`, import.meta.url);
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(extension));
  return names.map((name) => ({ name, source: readFileSync(new URL(name, folder), "utf8") }));
}

const govuk = sourcesIn("node_modules/govuk-frontend", ".html");

test("govuk-frontend's pages raise no false alarm", () => {
  expect(govuk).toHaveLength(293);
  expect(govuk.flatMap(({ name, source }) => diagnose(source, { filename: `${name}.tidos` }))).toEqual([]);
});

test("a slip in those pages is found wherever it is made", () => {
  const linked = govuk.filter(({ source }) => / href=/.test(source));
  expect(linked.length).toBeGreaterThan(50);
  for (const { name, source } of linked) {
    const found = diagnose(source.replaceAll(" href=", " herf=")).filter(({ code }) => code === "unknown-attribute");
    expect(found.length, name).toBe(source.match(/ href=/g)!.length);
  }
});

test("the playground has no warning", () => {
  const components = sourcesIn("playground/src", ".tidos");
  expect(components.length).toBeGreaterThan(15);
  expect(components.flatMap(({ name, source }) => diagnose(source, { filename: name }))).toEqual([]);
});
