import { expect, test } from "vitest";
import { catalogOf } from "../../test/project.ts";
import { SourceFile } from "#compiler";
import { checkUses } from "./check-uses.ts";

const messages = `
-brand = { $case }
hello = Hello
photos = { $name } has { NUMBER($count) } in { -brand(case: "x") }
summary = { photos }!
log-in =
    .title = As { $role }
`;

function check(catalog, key, argumentNames) {
  const source = new SourceFile("Page.tidos", "<p>\n{i18n(key)}</p>");
  return checkUses(catalog, { source, translations: [{ start: 10, end: 13, key, argumentNames }] });
}

test.each([
  ["hello", []],
  ["photos", ["count", "name"]],
  ["photos", undefined],
  ["log-in.title", ["role"]],
  [undefined, []],
])("accepts %s with %j", (key, names) => {
  expect(check(catalogOf({ "en-US/a.ftl": messages }), key, names)).toEqual([]);
});

test.each([
  ["german", [], "unknown-message", 'has no message "german"'],
  ["-brand", [], "unknown-message", 'has no message "-brand"'],
  ["logIn.title", [], "unknown-message", 'Write "log-in.title"'],
  ["log-in", [], "unknown-message", 'Write "log-in.title"'],
  ["photos", ["name"], "missing-message-argument", "needs $count."],
  ["summary", [], "missing-message-argument", "needs $name and $count."],
])("refuses %s with %j", (key, names, code, text) => {
  expect(check(catalogOf({ "en-US/a.ftl": messages, "de/a.ftl": "german = Ja" }), key, names)).toMatchObject([
    { code, message: expect.stringContaining(text), filename: "Page.tidos", line: 2, column: 7 },
  ]);
});

test("any use is an error while translation is off", () => {
  expect(check(undefined, undefined, [])).toMatchObject([
    { code: "translation-off", message: expect.stringContaining('"i18n" option'), line: 2 },
  ]);
});
