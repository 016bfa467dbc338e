import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findBundlerConfig, maySetOption, readPluginSetup, readWrittenOptions } from "./index.ts";

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "tidos-config-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Nothing is installed beside it, so it cannot be run. */
function configWith(plugins) {
  const text = `import components from "tidos/vite";\nexport default { plugins: [${plugins}] };`;
  return join(folderWith({ "vite.config.ts": text }), "vite.config.ts");
}

test("literals are read, and other code is noted with its place and option", () => {
  const file = configWith('components({ server, cssLayer: "ui" as const, i18n: { dir, isolate: false }, ...rest })');
  expect(readWrittenOptions(file)).toEqual({
    calls: 1,
    options: { cssLayer: "ui", i18n: { isolate: false } },
    computed: [
      { option: "i18n", line: 2, column: 82 },
      { option: undefined, line: 2, column: 105 },
    ],
  });
});

test.each([
  ["components()", false],
  ['components({ server: entry, warnings: levels }), other({ i18n: "x" }, ...more) /* i18n */', false],
  ["components({ i18n: {} })", true],
  ["components({ i18n })", true],
  ["components({ ...options })", true],
  ["components({ [name]: {} })", true],
  ["components(options)", true],
  ["isDev ? components() : components({ i18n: {} })", true],
  ["...preset()", true],
  ["components({", true],
])("whether %s may turn translation on", (plugins, expected) => {
  expect(maySetOption(configWith(plugins), "i18n")).toBe(expected);
});

test("a config that writes its options out is not run", async () => {
  const file = configWith('components({ warnings: { "missing-alt": "error" } })');
  expect(await readPluginSetup(file)).toEqual({ root: dirname(file), warnings: { "missing-alt": "error" } });
});

test("any other config is run", async () => {
  const plugin = '{ name: "tidos", api: { options: { i18n: { dir: "w" + "ords" } } } }';
  const folder = folderWith({ "rollup.config.mjs": `export default () => [{ plugins: [[null, ${plugin}]] }];` });
  expect(await readPluginSetup(join(folder, "rollup.config.mjs"))).toEqual({ root: folder, i18n: { dir: "words" } });
});

test("the search for a config ends at the package's root, and prefers Vite's", () => {
  const folder = folderWith({ "rollup.config.js": "", "vite.config.ts": "", "a/b/c": "", "own/package.json": "{}" });
  expect(findBundlerConfig(join(folder, "a/b"))).toBe(join(folder, "vite.config.ts"));
  expect(findBundlerConfig(join(folder, "own"))).toBeUndefined();
});
