import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { strFromU8, unzipSync } from "fflate";
import { expect, test, vi } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "tidos-vsix-"));
execFileSync(process.execPath, [fileURLToPath(new URL("../scripts/pack.mjs", import.meta.url)), folder]);
const files = unzipSync(readFileSync(join(folder, readdirSync(folder)[0])));
rmSync(folder, { recursive: true });

const packed = (path) => strFromU8(files[posix.join("extension", path)]);
const manifest = JSON.parse(packed("package.json"));

/** Runs the packed extension in a stand-in for VS Code that has the given extensions. */
async function activate(installed, settings = { "js/ts.experimental.useTsgo": true }) {
  const showWarningMessage = vi.fn();
  const getExtension = (id) => installed[id] && { activate: async () => installed[id] };
  const exports = {};
  compileFunction(packed(manifest.main), ["require", "exports"])(
    () => ({
      extensions: { getExtension },
      window: { showWarningMessage },
      workspace: { getConfiguration: () => ({ get: (name) => settings[name] }) },
    }),
    exports,
  );
  const subscriptions = [];
  await exports.activate({ subscriptions, extension: { id: "tidos.tidos" } });
  return { subscriptions, showWarningMessage };
}

test("the package holds its manifests and each file that they name", () => {
  expect(strFromU8(files["extension.vsixmanifest"])).toContain(`Version="${manifest.version}"`);
  expect(files).toHaveProperty(["[Content_Types].xml"]);
  expect(JSON.parse(packed(manifest.contributes.grammars[0].path)).scopeName).toBe("source.tidos");
});

test("a line indents the next if it leaves a tag or a block open", () => {
  const { indentationRules } = JSON.parse(packed(manifest.contributes.languages[0].configuration));
  const opens = (line) => new RegExp(indentationRules.increaseIndentPattern).test(line);
  expect(["<p>", '<div class="a">', "{#if a}", "{:else}", "h2 {"].filter(opens)).toHaveLength(5);
  expect(["<p>a</p>", "<br>", "<Card />", "{#if a}b{/if}", "{value}"].filter(opens)).toEqual([]);
});

test("it asks TypeScript's extension to take .tidos files", async () => {
  const registerContentMappers = vi.fn(() => "registration");
  const { subscriptions, showWarningMessage } = await activate({
    "vscode.typescript-language-features": {},
    "TypeScriptTeam.native-preview": { registerContentMappers },
  });
  expect(registerContentMappers.mock.calls).toEqual([["tidos.tidos", [{ extensions: [".tidos"] }]]]);
  expect(subscriptions).toEqual(["registration"]);
  expect(showWarningMessage).not.toHaveBeenCalled();
});

test("it says which TypeScript it needs, if that is not there", async () => {
  const { showWarningMessage } = await activate({ "vscode.typescript-language-features": {} });
  expect(showWarningMessage.mock.calls[0][0]).toMatch(/TypeScript 7\.1.*Install .*"TypeScript 7" extension.*1\.126/);
});

test("it says how to switch that extension on, which answers even while it is off", async () => {
  const installed = { "TypeScriptTeam.native-preview": { registerContentMappers: () => "registration" } };
  const { showWarningMessage } = await activate(installed, {});
  expect(showWarningMessage.mock.calls).toEqual([[expect.stringMatching(/later\. Switch .*useTsgo/)]]);
});
