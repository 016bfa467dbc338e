import { FluentBundle } from "@fluent/bundle";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createTranslations } from "./index.ts";

const plural = (...categories) =>
  `n = { $count ->\n${categories.map((name) => `  [${name}] ${name}\n`).join("")}  *[other] other\n}`;

function app(sources, settings = {}) {
  const errors = [];
  const runtime = { isRightToLeft: (tag) => tag === "ar", reportError: (_page, error) => errors.push(error.message) };
  const translations = createTranslations({ defaultLocale: "en-US", sources, ...settings }, runtime);
  return { ...translations, errors, say: (lang, key, values) => translations.translator({ lang })(key, values) };
}

afterEach(() => vi.restoreAllMocks());

describe("formatting", () => {
  const all = plural("zero", "one", "two", "few", "many");

  test.each([
    ["en-US", "other one other other other other other"],
    ["pl", "many one few many many few many"],
    ["ar", "zero one two few many many other"],
  ])("plurals in %s", (lang, expected) => {
    const { say } = app({ "en-US": all, pl: all, ar: all });
    expect([0, 1, 2, 5, 12, 22, 100].map((count) => say(lang, "n", { count })).join(" ")).toBe(expected);
  });

  test("a message that falls back keeps its own locale's plural rules", () => {
    expect(app({ "en-US": all, pl: "" }).say("pl", "n", { count: 2 })).toBe("other");
  });

  test("terms, attributes and references", () => {
    const { say } = app({
      "en-US": `-app = { $case ->\n [owner] Shop's\n *[plain] Shop\n}\nlogin = Enter { -app }\n .title = { -app(case: "owner") } door\nhint = See { login.title }`,
    });
    expect(["login", "login.title", "hint"].map((key) => say("en-US", key))).toEqual([
      "Enter Shop",
      "Shop's door",
      "See Shop's door",
    ]);
  });

  test.each([
    ["{ $x }", 1234.5, "1.234,5"],
    ["{ $x }", 1234n, "1.234"],
    ["{ $x }", 2n ** 64n, "18446744073709551616"],
    ["{ $x ->\n [true] ja\n *[false] nein\n}", true, "ja"],
    ["{ NUMBER($x, minimumFractionDigits: 2) }", 3, "3,00"],
    ['{ NUMBER($x, useGrouping: "false") }', 12345, "12345"],
    ['{ NUMBER($x, style: "currency", currency: "EUR") }', 9.5, "9,50\u00a0€"],
    ['{ DATETIME($x, dateStyle: "long", timeZone: "Asia/Tokyo") }', new Date("2024-03-01T20:00Z"), "2. März 2024"],
    ['{ DATETIME($x, year: "numeric") }', Date.UTC(2020, 5, 15), "2020"],
  ])("%j with %s", (pattern, x, expected) => {
    expect(app({ "en-US": "", de: `m = ${pattern}` }).say("de", "m", { x })).toBe(expected);
  });

  test.each([
    ["de-CH", "{ $n }", "1’234.5"],
    ["de-CH", "{ NUMBER($n, minimumFractionDigits: 2) } { NUMBER(1000) }", "1’234.50 1’000"],
    ["de-AT", '{ DATETIME($day, month: "long", timeZone: "UTC") }', "Jänner"],
    ["de", "{ $n }", "1.234,5"],
  ])("on a page in %s, %j from de is %j", (lang, pattern, expected) => {
    const text = app({ "en-US": "", de: `m = ${pattern}` }).say(lang, "m", { n: 1234.5, day: new Date("2024-01-15") });
    // The Swiss separator is a straight apostrophe in newer locale data.
    expect(text.replaceAll("'", "’")).toBe(expected);
  });

  test("the page's region changes neither plural rules nor a message in another language", () => {
    const { say, errors } = app({ "en-US": 'm = { $n }\nbad = { NUMBER(1, style: "loud") }', de: "", pt: all });
    expect(say("pt-PT", "n", { count: 0 })).toBe("one");
    expect(say("de-CH", "m", { n: 1234.5 })).toBe("1,234.5");
    expect(say("en-IN", "m", { n: 1234567 })).toBe("12,34,567");
    expect(say("en-IN", "bad")).toBe("1");
    expect(errors).toEqual([expect.stringContaining("loud")]);
  });

  test("ordinals", () => {
    const { say } = app({ "en-US": all.replace("$count", 'NUMBER($count, type: "ordinal")') });
    expect([1, 2, 3, 11].map((count) => say("en-US", "n", { count }))).toEqual(["one", "two", "few", "other"]);
  });

  test("an argument is never read as Fluent", () => {
    const { say } = app({ "en-US": "secret = 42\nhi = Hi { $name }" });
    expect(say("en-US", "hi", { name: "{ secret } $& <b>" })).toBe("Hi { secret } $& <b>");
  });

  test.each([
    [undefined, "a x", "a \u2068x\u2069"],
    [true, "a \u2068x\u2069", "a \u2068x\u2069"],
    [false, "a x", "a x"],
  ])("isolate: %s", (isolate, english, arabic) => {
    const { say } = app({ "en-US": "m = a { $v }", ar: "m = a { $v }" }, { isolate });
    expect([say("en-US", "m", { v: "x" }), say("ar", "m", { v: "x" })]).toEqual([english, arabic]);
  });
});

describe("fallback", () => {
  const sources = {
    "en-US": "a = en\nb = en\nc = en\n .title = en",
    de: "a = de\nb = de",
    "de-AT": "a = at",
    "de-CH": "c = ch",
    "pt-BR": "a = br",
  };

  test.each([
    ["de-AT", "at de en en"],
    ["de_at", "at de en en"],
    ["de-AT-u-nu-latn", "at de en en"],
    ["de-CH", "de de ch en"],
    ["de-LU", "de de en en"],
    ["pt", "br en en en"],
    ["fr", "en en en en"],
    ["not a tag", "en en en en"],
    ["__proto__", "en en en en"],
  ])("each message falls back on its own in %s", (lang, expected) => {
    const { say, errors } = app(sources);
    expect(["a", "b", "c", "c.title"].map((key) => say(lang, key)).join(" ")).toBe(expected);
    expect(errors).toEqual([]);
  });

  test.each(["{ -brand }", "{ $other }", "{ m }", "{ SHOUT() }", '{ NUMBER(1, style: "loud") }'])(
    "the faulty translation %s falls back and is reported",
    (pattern) => {
      const { say, errors } = app({ "en-US": "-brand = Shop\nm = In { -brand }", de: `m = Im ${pattern}` });
      expect(say("de", "m")).toBe("In Shop");
      expect(errors).toEqual([expect.stringContaining('"m" could not be formatted in de')]);
    },
  );

  test("a message that is faulty everywhere still gives its text", () => {
    const { say, errors } = app({ "en-US": "hi = Hi { $name }" });
    expect(say("en-US", "hi", { name: undefined })).toBe("Hi {$name}");
    expect(errors).toEqual([expect.stringContaining("$name")]);
  });

  test.each(["nope", "a.nope", "c.title.more", "constructor", "a.constructor", ""])("the unknown key %j", (key) => {
    const { say, errors } = app(sources);
    expect(say("de", key)).toBe(key);
    expect(errors).toEqual([`There is no message "${key}" in de or en-US.`]);
  });

  test("translate, which has no page, reports to the console", () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    expect(app(sources).translate("de", "nope")).toBe("nope");
    expect(log).toHaveBeenCalledOnce();
  });
});

test("a locale is parsed when it is first needed, and once", () => {
  const parsed = vi.spyOn(FluentBundle.prototype, "addResource");
  const { say } = app({ "en-US": "a = en", de: "a = de", fr: "a = fr" });
  expect(parsed).not.toHaveBeenCalled();
  for (let index = 0; index < 2000; index++) expect(say(`de-x-${index}`, "a")).toBe("de");
  expect(parsed).toHaveBeenCalledOnce();
});
