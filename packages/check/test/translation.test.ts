import { expect, test } from "vitest";
import { makeProject, runCommand } from "./project.ts";

const messages = "hello = Hello, { $name }\nbye = Bye\n";
const config = (options) =>
  `import tidos from "tidos/vite";\nexport default () => ({ plugins: [false, tidos(${options})] });`;
const summary = async (files) =>
  (await runCommand(makeProject(files))).findings.map(({ place, severity, code }) => `${place} ${severity} ${code}`);

test("keys, arguments and message files are checked, with the plugin's options", async () => {
  const found = await summary({
    "vite.config.ts": config('{ i18n: { dir: "words", defaultLocale: "nl" } }'),
    "words/nl/main.ftl": messages,
    "words/de/main.ftl": "hello = Hallo, { $name }\n",
    "A.tidos":
      '{i18n("hello", { name: "a" })}{i18n(page.lang)}\n{i18n("helo")}\n{i18n("hello")}\n{i18n("hello", { name: "a", nome: "b" })}',
    "mail.ts": 'import { translate } from "tidos/i18n";\ntranslate("de", "bye");\ntranslate("de", "by");',
  });
  expect(found).toEqual([
    "A.tidos:2:7 error unknown-message",
    "A.tidos:3:7 error missing-message-argument",
    "A.tidos:4:29 error TS2353",
    "mail.ts:3:17 error TS2345",
    "words/nl/main.ftl:2:1 warning untranslated-message",
  ]);
});

test("options in another file are read too", async () => {
  const found = await summary({
    "vite.config.ts": `import { options } from "./options.ts";\n${config("options")}`,
    "options.ts": 'export const options = { i18n: { dir: "words" } };',
    "words/en-US/main.ftl": messages,
    "mail.ts": 'import { translate } from "tidos/i18n";\ntranslate("de", "by");',
  });
  expect(found).toEqual(["mail.ts:2:17 error TS2345"]);
});

test("without a Vite config, the default folder is read", async () => {
  const found = await summary({ "translations/en-US/main.ftl": `${messages}broken\n`, "A.tidos": '{i18n("bye")}' });
  expect(found).toEqual([expect.stringMatching(/^translations\/en-US\/main.ftl:3:\d+ error invalid-fluent$/)]);
});

test("a Rollup config gives the options too", async () => {
  const found = await summary({
    "rollup.config.js":
      'import tidos from "tidos/rollup";\nexport default [{ plugins: [tidos({ i18n: { defaultLocale: "nl" } })] }];',
    "translations/nl/main.ftl": messages,
    "A.tidos": '{i18n("bye")}\n{i18n("helo")}',
  });
  expect(found).toEqual(["A.tidos:2:7 error unknown-message"]);
});

test("a call without the option is an error", async () => {
  const found = await summary({
    "vite.config.ts": config(""),
    "translations/en-US/main.ftl": messages,
    "A.tidos": '{i18n("bye")}',
  });
  expect(found).toEqual(["A.tidos:1:7 error translation-off"]);
});
