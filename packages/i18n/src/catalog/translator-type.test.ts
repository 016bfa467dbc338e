import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { catalogOf, writeFolder } from "../../test/project.ts";
import { translateType, translatorType } from "./translator-type.ts";

const right = [
  'i18n("hello").toUpperCase()',
  'i18n("hello", {})',
  'translate("pl", "photos", { name: "Ada", count: 2 })',
  'i18n("photos", { name: "Ada", count: 2 })',
  'i18n("photos", { name: "Ada", count: 2, gender: "f" })',
  'i18n("hello.title", { "on-day": new Date() })',
  'i18n(text ? "hello" : "bye")',
  "i18n(text, { any: 1 })",
  "i18n(`status-${text}`)",
];
const wrong = [
  'i18n("helo")',
  'translate("pl", "helo")',
  'i18n(text ? "hello" : "by")',
  'i18n("hello", { name: "Ada" })',
  'i18n("photos")',
  'i18n("photos", { name: "Ada" })',
  'i18n("photos", { name: "Ada", count: 2, cuont: 2 })',
  'i18n("photos", { name: {}, count: 2 })',
];

test("TypeScript refuses wrong keys and argument names, and nothing else", () => {
  const catalog = catalogOf({
    "en-US/a.ftl": "hello = Hi\n .title = { $on-day }\nbye = Bye\nphotos = { $name } { $count }",
    "pl/a.ftl": "photos = { $name } { $count } { $gender }",
  });
  const types = `i18n: ${translatorType(catalog)}, translate: ${translateType(catalog)}`;
  const lines = [`declare const text: string, ${types};`, ...right, ...wrong];
  const cwd = writeFolder({ "calls.ts": lines.join("\n") });
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, "--noEmit", "--strict", "calls.ts"], { cwd, encoding: "utf8" });
  const refused = [...stdout.matchAll(/^calls\.ts\((\d+),/gm)].map(([, line]) => lines[line - 1]);
  expect(refused).toEqual(wrong);
});
