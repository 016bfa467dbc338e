import { expect, test } from "vitest";
import { slotAttribute } from "#check";
import { catalogue } from "#compiler";
import { translationDiagnostics } from "#i18n";
import * as pluginDiagnostics from "../../packages/plugin/src/shared/diagnostics.ts";
import { read } from "./pages.ts";

const definitions = [
  ...catalogue,
  slotAttribute,
  ...Object.values(translationDiagnostics),
  ...Object.values(pluginDiagnostics),
];
const [, errors, warnings] = read("docs/reference/diagnostics.md").split(/^## (?:Errors|Warnings)$/m);

test.each([
  ["error", errors!],
  ["warning", warnings!],
])("the manual lists each %s once, with a cause and a fix", (kind, section) => {
  const listed = [...section.matchAll(/^\| `([a-z-]+)` \| .+ \| .+ \|$/gm)].map(([, code]) => code);
  const declared = definitions.filter(({ severity }) => severity === kind).map(({ code }) => code);
  expect(listed.sort()).toEqual(declared.sort());
});

test("no two diagnostics share a code", () => {
  expect(new Set(definitions.map(({ code }) => code)).size).toBe(definitions.length);
});
