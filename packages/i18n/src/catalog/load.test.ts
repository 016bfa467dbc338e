import { describe, expect, test } from "vitest";
import { catalogOf } from "../../test/project.ts";

describe("reading", () => {
  test("folders get their canonical names, the default one first", () => {
    const files = { "pt_BR/a.ftl": "a = 1", "en-us/a.ftl": "a = 1", "DE/a.ftl": "a = 1", "notes/todo.txt": "" };
    const { locales, found } = catalogOf(files, { defaultLocale: "en_us" });
    expect([...locales.keys()]).toEqual(["en-US", "de", "pt-BR"]);
    expect(found).toEqual([]);
  });

  test("a locale's files are joined without their comments, however they were saved", () => {
    const { locales, found } = catalogOf({
      "en-US/a.ftl": "\ufeffa =\r\n    one\r\n    two\r\n\r\n# For translators\r\n-b = 2",
      "en-US/more/c.ftl": "## Group\nc = 3\n",
      "en-US/.#a.ftl": "an editor's lock",
    });
    expect(locales.get("en-US").text).toBe("a =\n    one\n    two\n-b = 2\nc = 3");
    expect(found).toEqual([]);
  });
});

describe("errors", () => {
  test.each([
    [{ "en-US/a.ftl": "a = 1\nb = { $x\nc = 3\n" }, "en-US/a.ftl:2:9 invalid-fluent"],
    [{ "en-US/a.ftl": "a = 1\r\n\r\nb: 2\r\n" }, "en-US/a.ftl:3:2 invalid-fluent"],
    [{ "en-US/a.ftl": "a = 1", "de/a.ftl": "\ufeffa = }" }, "de/a.ftl:1:5 invalid-fluent"],
    [{ "en-US/a.ftl": "a = 1", "shared/a.ftl": "a = 1" }, "shared/a.ftl:1:1 invalid-locale"],
    [{ "en-US/a.ftl": "a = 1", "en_US/a.ftl": "b = 1" }, "en_US/a.ftl:1:1 duplicate-locale"],
    [{}, ":1:1 missing-default-locale"],
    [{ "en-US/a.ftl": "" }, ":1:1 missing-default-locale"],
    [{ "en-US/a.ftl": "# To do\n-brand = A\n", "de/a.ftl": "a = 1" }, ":1:1 missing-default-locale"],
    [{ "en-US/a.ftl": "a: 1" }, "en-US/a.ftl:1:2 invalid-fluent"],
  ])("%j", (files, expected) => {
    const { found, warnings } = catalogOf(files);
    expect(found).toEqual([expected]);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["a\u00a0= 1", "a no-break space (U+00A0)"],
    ["a = 1\n\u00a0\u00a0more", "a no-break space (U+00A0)"],
    ["a =\n\tone", "a tab (U+0009)"],
    ["a = { $x\u202f}", "a narrow no-break space (U+202F)"],
    ["a\u200e = 1", "an invisible character (U+200E)"],
    ["a ＝ 1", "the character ＝ (U+FF1D)"],
    ["a = { NUMBER($x, style: “percent”) }", "the quotation mark “ (U+201C)"],
  ])("%j names %s", (text, name) => {
    expect(catalogOf({ "en-US/a.ftl": text }).errors.map(({ message }) => message)).toContainEqual(
      expect.stringContaining(name),
    );
  });

  test("a missing default locale names those that there are", () => {
    expect(catalogOf({ "en/a.ftl": "a = 1" }).errors[0].message).toMatch(/"i18n.defaultLocale".*: en\.$/);
  });

  test("a default locale that is no tag", () => {
    expect(catalogOf({ "en/a.ftl": "a = 1" }, { defaultLocale: "English" }).found).toEqual([":1:1 invalid-locale"]);
  });
});

describe("warnings", () => {
  test.each([
    ["a = 1\nb = 2", "a = 1", "en-US/a.ftl:2:1 untranslated-message"],
    ["a = 1\n  .title = 2", "a = 1", "en-US/a.ftl:2:4 untranslated-message"],
    ["a = 1", "a = 1\nb = 2", "de/a.ftl:2:1 extra-message"],
    ["a = { $name }", "\na = Hallo { $nmae }", "de/a.ftl:2:13 mismatched-variables"],
    ["a = { $name }", "a = Hallo", "de/a.ftl:1:1 mismatched-variables"],
    ["-brand = X\na = { -brand }", "a = Im { -brand }", "de/a.ftl:1:10 unknown-reference"],
    ["a = { b.title }", "a = 1", "en-US/a.ftl:1:7 unknown-reference"],
    ["a = 1", "a = { SHOUT() }", "de/a.ftl:1:7 unknown-function"],
    ["a = 1", "a = { a }", "de/a.ftl:1:1 cyclic-message"],
    ["a = 1\na = 2", "a = 1", "en-US/a.ftl:2:1 duplicate-message"],
  ])("%j beside %j", (english, german, expected) => {
    const { found, errors } = catalogOf({ "en-US/a.ftl": english, "de/a.ftl": german });
    expect(found).toEqual([expected]);
    expect(errors).toEqual([]);
  });

  test("a locale gets one line for all that it lacks or adds, and equal gaps share one", () => {
    const keys = (count) => Array.from({ length: count }, (_, index) => `m${index} = x`).join("\n");
    const { warnings } = catalogOf({
      "en-US/a.ftl": keys(40),
      "de/a.ftl": `${keys(10)}\nold = x`,
      "fr/a.ftl": keys(39),
      "it/a.ftl": keys(39),
      "nl/a.ftl": `${keys(40)}\nold = x\nolder = x`,
    });
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^de lacks 30 messages \("m10", .* 25 more\).* also has the message "old"/),
      expect.stringMatching(/^fr and it lack the message "m39"/),
      expect.stringMatching(/^nl has 2 messages \("old" and "older"\)/),
    ]);
  });

  test.each([
    ["{ $count ->\n [one] Photo\n *[other] Photos\n}", []],
    ['{ NUMBER($count, type: "ordinal") ->\n [one] First\n *[other] Later\n}', []],
    ["{ $count ->\n [one] A photo\n *[other] { $count } photos\n}", ["ja/a.ftl:1:1 mismatched-variables"]],
  ])("a translation of %j without its variable gives %j", (english, expected) => {
    expect(catalogOf({ "en-US/a.ftl": `a = ${english}`, "ja/a.ftl": "a = 写真" }).found).toEqual(expected);
  });

  test("a file outside every locale", () => {
    expect(catalogOf({ "en-US/a.ftl": "a = 1", "de.ftl": "a = 1" }).found).toEqual(["de.ftl:1:1 stray-fluent-file"]);
  });

  test("none for a regional locale that holds only what differs, or for a locale's own terms", () => {
    const { found } = catalogOf({
      "en-US/a.ftl": "a = 1\nb = 2",
      "en-GB/a.ftl": "a = 1",
      "de/a.ftl": '-own = { $case }\na = { -own(case: "x") }\nb = 2',
      "de-AT/a.ftl": "b = 2",
    });
    expect(found).toEqual([]);
  });
});
