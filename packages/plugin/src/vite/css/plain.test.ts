import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import tidos from "../../vite.ts";
import { hasCssTools } from "./plain.ts";

/** The root of a project, under a folder that holds `files`. */
function rootUnder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tidos-plain-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  mkdirSync(join(folder, "app"));
  return join(folder, "app");
}

test("a project with only tidos has no CSS tools", async () => {
  const plugins = [tidos({ server: "server.ts" }), false, { name: "report", closeBundle() {} }];
  expect(await hasCssTools({ root: rootUnder({ "package.json": "{}" }), plugins })).toBe(false);
});

test.each([
  [{ css: { postcss: { plugins: [] } } }, {}],
  [{ css: { transformer: "lightningcss" } }, {}],
  [{ plugins: [[Promise.resolve({ name: "vite:other", transform() {} })]] }, {}],
  [{ plugins: [{ name: "adds-postcss", config() {} }] }, {}],
  [{}, { "postcss.config.cjs": "" }],
  [{}, { ".postcssrc": "" }],
  [{}, { "package.json": '{ "postcss": {} }' }],
])("%j under %j has", async (config, files) => {
  expect(await hasCssTools({ ...config, root: rootUnder(files) })).toBe(true);
});
