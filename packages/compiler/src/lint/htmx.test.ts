import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnose, expectDiagnostic } from "../../test/diagnose.ts";
import { render } from "../../test/render.ts";
import { htmxAttributes, swapStyles } from "./htmx-attributes.ts";
import { checkPage } from "./page/index.ts";

function sourcesOf(name: string) {
  const folder = new URL(`../../../../node_modules/${name}/dist/`, import.meta.url);
  const extensions = readdirSync(new URL("ext", folder)).filter((file) => /(?<!\.min)\.js$/.test(file));
  return ["htmx.js", ...extensions.map((file) => `ext/${file}`)].map((file) =>
    readFileSync(new URL(file, folder), "utf8"),
  );
}
const [two, four] = [sourcesOf("htmx2"), sourcesOf("htmx4")];

test("each attribute that htmx's source names is listed", () => {
  const named = new Set([two[0], four[0]].join().match(/(?<=["'[])hx-[a-z-]*[a-z](?=["'\]])/g));
  const others = [...named].filter((name) => !htmxAttributes.some((each) => each.name === name));
  expect(named.size).toBeGreaterThan(30);
  expect(others).toEqual([]);
});

test("each listed attribute and swap style is in the source, and raises no warning", () => {
  for (const { name, version } of htmxAttributes) {
    const source = (version === 2 ? two : version === 4 ? four : [...two, ...four]).join();
    expect(source.includes(name), name).toBe(true);
    expect(diagnose(`<p ${name.replace(/[:-]$/, "$&a")}="a">a</p>`)).toEqual([]);
  }
  for (const style of swapStyles) expect([...two, ...four].join()).toMatch(new RegExp(`['"]${style}['"]`));
});

test.each([
  '<hx-partial hx-target="#t"><tr><td>a</td></tr></hx-partial><hx-partial hx-target="#c"><td>b</td></hx-partial>',
  "<table><tbody><hx-oob><div>a</div></hx-oob></tbody></table>",
  '<p><hx-partial><div id="a">a</div></hx-partial></p><hx-partial><div id="a">b</div></hx-partial>',
])("<hx-*> is read as a template, in a file and in a rendered page: %s", async (markup) => {
  expect(diagnose(markup)).toEqual([]);
  expect(await render(markup)).toBe(markup);
  expect(checkPage({ body: markup, shell: null, isComplete: true })).toEqual([]);
});

test("what htmx would lose is still refused", () => {
  expectDiagnostic("invalid-nesting", "<hx-partial><div></div>‸<tr></tr></hx-partial>", "<hx-partial> of its own");
  expectDiagnostic("invalid-nesting", "<hx-my-list>‸<tr></tr></hx-my-list>");
});
