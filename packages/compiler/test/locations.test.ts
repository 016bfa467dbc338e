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

test("the check sees each streamed row with its place in the source, and nothing that {#try} has dropped", async () => {
  const source = "{#try}<a>{props.no.such}</a>{:catch}<b></b>{/try}{#for await n in [1, 2]}<i>{n}</i>{:pending}…{/for}";
  const reporting = locator.replace("() => {}", "(page) => pages.push(page)") + "\nexport const pages = [];";
  const files = {
    "entry.ts": 'export { default } from "./main.tidos";\nexport { pages } from "./locator.ts";',
    "main.tidos": source,
    "locator.ts": reporting,
  };
  const { default: Main, pages } = await load(files, { host: { locator: { module: "locator.ts", file: 1 } } });
  await (await page(Main, {}, { onError() {} }).toResponse()).text();
  expect(pages.map(({ body, isComplete }) => [body, isComplete])).toEqual([
    ["<b></b>…", false],
    ["<b></b><i>1</i><i>2</i>", true],
  ]);
  const { body, starts, paths } = pages[1];
  const originOf = (tag) => paths[starts.lastIndexOf(body.lastIndexOf(tag))].at(-1);
  expect([originOf("<b>"), originOf("<i>")]).toEqual([
    [1, source.indexOf("<b>")],
    [1, source.indexOf("<i>")],
  ]);
});
