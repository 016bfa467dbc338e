import fc from "fast-check";
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { Matcher, rememberedTags } from "./matcher.ts";
import { negotiate } from "./negotiate.ts";

const locales = ["en-US", "de", "de-AT", "es-419", "es-ES", "he", "it", "pt-BR", "zh-Hans", "zh-Hant"];
const matcher = new Matcher(locales, "en-US");
const request = (path, header) =>
  new Request(`http://localhost${path}`, { headers: header === undefined ? {} : { "Accept-Language": header } });

test.each([
  ["de", "de"],
  ["DE-at", "de-AT"],
  ["de-CH", "de"],
  ["pt_br", "pt-BR"],
  ["pt-PT", "pt-BR"],
  ["es", "es-ES"],
  ["es-419", "es-419"],
  ["zh-TW", "zh-Hant"],
  ["zh", "zh-Hans"],
  ["iw", "he"],
  ["en-GB, de", "en-US"],
  ["fr, it, de", "it"],
  ["de;q=0.5, it;q=0.8", "it"],
  ["de ; Q=0.9 , it;q=0.900", "de"],
  ["de-CH, it;q=0.9", "de"],
  ["de;q=0", "en-US"],
  ["de-CH, de;q=0, it;q=0.1", "it"],
  ["*, de;q=0.5", "en-US"],
  ["*;q=0.1, de;q=0.5", "de"],
  ["de;q=high, it;q=0.1", "it"],
  ...["", ",,;", "fr", "de;q=2", "de;q=-1", "de;q=", "de;q=1;q=1", "de-", "de it", "../de", "constructor"].map(
    (header) => [header, "en-US"],
  ),
])("the header %j gives %s", (header, expected) => {
  expect(negotiate(matcher, "/", header)).toBe(expected);
  expect(negotiate(matcher, "/", request("/", header))).toBe(expected);
});

test.each([
  ["/de", "de"],
  ["/de-at/books?x=1", "de-AT"],
  ["/de-CH/", "de"],
  ["/pt_BR/", "pt-BR"],
  ["/zh-TW/", "zh-Hant"],
  ["/en/", "en-US"],
  ...["/", "/fr/", "/books/de", "//de", "/spa", "/de-luxe", "/it-services", "/%E0%A4%A"].map((path) => [path, "he"]),
])("the path %s, for a reader of Hebrew, gives %s", (path, expected) => {
  expect(negotiate(matcher, "/", request(path, "he"))).toBe(expected);
});

test.each([
  ["en-US en-GB", "en-AU,en-GB;q=0.9", "en-GB"],
  ["en-US en-GB", "en-AU,en;q=0.9,en-GB;q=0.8", "en-GB"],
  ["en-US en-GB de", "en-AU,de;q=0.9", "en-US"],
  ["en-US pt-BR pt-PT", "pt,pt-PT;q=0.5", "pt-PT"],
  ["en-US zh-CN zh-TW", "zh-HK,zh-CN;q=0.9", "zh-TW"],
  ["en-US en-GB de", "en;q=0, *", "de"],
  ["en-US de fr", "en;q=0, de;q=0, *;q=0.1", "fr"],
  ["en-US de", "en;q=0.1, *", "de"],
  ["en-US de", "*, en", "en-US"],
  ["en-US en-GB", "en-US;q=0, en", "en-GB"],
  ["de en-US", "en;q=0, en-US;q=0.5", "en-US"],
  ["he de", "iw;q=0, *", "de"],
  ["en-US de", "de-CH, *;q=0", "de"],
  ["en-US nb nn", "no", "nb"],
  ["en-US nb-NO", "no-NO, en;q=0.5", "nb-NO"],
  ["en-US no", "nb-NO", "no"],
  ["en-US nb nn", "nn-NO", "nn"],
  ["en-US nb nn", "no, nn;q=0.9", "nn"],
])("of %s, the header %j gives %s", (available, header, expected) => {
  const names = available.split(" ");
  expect(negotiate(new Matcher(names, names[0]), "/", header)).toBe(expected);
});

test("Node's request is read as a fetch Request is", async () => {
  const server = createServer((incoming, response) => response.end(negotiate(matcher, "/", incoming)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const ask = async (path) =>
    (await fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers: { "accept-language": "it" } })).text();
  const answers = [await ask("/"), await ask("/de/books?x=1"), await ask("/de?x=1"), await ask("//de")];
  server.close();
  expect(answers).toEqual(["it", "de", "de", "it"]);
  expect(negotiate(matcher, "/", { url: "/books", originalUrl: "/he/books", headers: {} })).toBe("he");
});

test("the first segment is the one after the site's base", () => {
  expect(negotiate(matcher, "/shop/", request("/shop/de/cart"))).toBe("de");
  expect(negotiate(matcher, "/shop/", request("/de/cart"))).toBe("de");
});

test.each([[null], [undefined], [42], [{}], [{ url: "/", headers: {} }], [request("/")]])(
  "%j gives the default",
  (input) => expect(negotiate(matcher, "/", input)).toBe("en-US"),
);

test("any text gives one of the locales", () => {
  const piece = fc.oneof(fc.constantFrom("de", "zh", "-", "_", "x", "u", ",", ";q=", "0.5", "*", " "), fc.string());
  const property = fc.property(fc.array(piece), (pieces) => locales.includes(negotiate(matcher, "/", pieces.join(""))));
  fc.assert(property, { seed: 7, numRuns: 2000 });
});

test("made-up tags cannot grow the cache without bound", () => {
  for (let index = 0; index < rememberedTags * 5; index++) {
    expect(negotiate(matcher, "/", `qq-x-${index}, de-x-${index}`)).toBe("de");
    expect(matcher.remembered).toBeLessThanOrEqual(rememberedTags);
  }
  const fresh = new Matcher(locales, "en-US");
  negotiate(fresh, "/", `de-x-${"a-".repeat(5000)}a`);
  expect(fresh.remembered).toBe(0);
});
