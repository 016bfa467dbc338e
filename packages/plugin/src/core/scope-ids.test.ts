import { join } from "node:path";
import { expect, test } from "vitest";
import { SourceFile } from "#compiler";
import { folderWith } from "../../test/folder.ts";
import { ScopeIds } from "./scope-ids.ts";

const library = '{ "name": "ui", "version": "2.0.0" }';
const files = {
  "package.json": '\ufeff{ "name": "shop", "version": "1.0.0" }',
  "src/esm/package.json": '{ "type": "module" }',
  "packages/kit/package.json": '{ "name": "kit", "version": "3.0.0" }',
  "node_modules/ui/package.json": library,
  "node_modules/ui/Card.tidos": "",
  "node_modules/other/node_modules/ui/package.json": library,
  "broken/package.json": "{",
};

test.each([
  ["src/Card.tidos", "shop/src/Card.tidos"],
  ["src/esm/Card.tidos", "shop/src/esm/Card.tidos"],
  ["src/Cafe\u0301.tidos", "shop/src/Caf\u00e9.tidos"],
  ["packages/kit/Card.tidos", "kit/Card.tidos"],
  ["node_modules/ui/Card.tidos", "ui@2.0.0/Card.tidos"],
  ["\0Made.tidos", "shop/Made.tidos"],
])("the scope id of %j is %s", (file, expected) => {
  expect(new ScopeIds(folderWith(files)).idOf(file)).toBe(expected);
});

test("a manifest that cannot be read is named", () => {
  expect(() => new ScopeIds(folderWith(files)).idOf("broken/Card.tidos")).toThrow(/package\.json is not valid JSON/);
});

test("two copies of a package share a class only if their text is the same", () => {
  const root = folderWith(files);
  const ids = new ScopeIds(root);
  const reserve = (folder, text) => ids.reserveClass(new SourceFile(join(root, folder, "ui/Card.tidos"), text));
  const first = reserve("node_modules", "<p></p>");
  expect(() => reserve("node_modules/other/node_modules", "<i></i>")).toThrow("both get the class");
  expect(reserve("node_modules/other/node_modules", "<p></p>")).toBe(first);
});
