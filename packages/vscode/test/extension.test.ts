import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, expect, test, vi } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "tidos-vsix-"));
execFileSync(process.execPath, [fileURLToPath(new URL("../scripts/pack.mjs", import.meta.url)), folder]);
const files = unzipSync(readFileSync(join(folder, readdirSync(folder)[0])));
rmSync(folder, { recursive: true });

const packed = (path) => strFromU8(files[posix.join("extension", path)]);
const manifest = JSON.parse(packed("package.json"));

/** Runs the extension's source in a stand-in for VS Code. `e2e/hosts` runs the packed one in the real thing. */
async function activate({ files = [], installed = {}, settings = {}, isTrusted = true }) {
  const [clients, warnings, listeners] = [[], [], {}];
  const on = (name) => (listener) => (listeners[name] = listener);
  const textDocuments = files.map((fsPath) => ({ languageId: "tidos", uri: { scheme: "file", fsPath } }));
  const stubs = {
    vscode: {
      commands: { registerCommand: () => {} },
      extensions: { getExtension: (id) => installed[id] && { activate: async () => installed[id] } },
      window: { showWarningMessage: (message) => warnings.push(message) },
      workspace: {
        isTrusted,
        textDocuments,
        getWorkspaceFolder: ({ fsPath }) => fsPath.startsWith(workspace),
        getConfiguration: () => ({ get: (name) => settings[name] }),
        onDidGrantWorkspaceTrust: on("trust"),
        onDidOpenTextDocument: on("open"),
        onDidChangeTextDocument: on("change"),
      },
    },
    "vscode-languageclient/node": {
      TransportKind: {},
      LanguageClient: class {
        constructor(_name, { module, args }, { initializationOptions }) {
          this.start = async () => clients.push({ command: [module, ...args], ...initializationOptions });
        }
      },
    },
  };
  function load(name) {
    if (!name.startsWith(".")) return stubs[name] ?? createRequire(import.meta.url)(name);
    const exports = {};
    const code = readFileSync(new URL(`../src/${name}`, import.meta.url), "utf8");
    compileFunction(code, ["require", "exports"])(load, exports);
    return exports;
  }
  await load("./extension.cjs").activate({ subscriptions: [], extension: { id: "tidos.tidos" } });
  return { clients, warnings, listeners };
}

const projects = mkdtempSync(join(tmpdir(), "tidos-projects-"));
const workspace = join(projects, "workspace");
afterAll(() => rmSync(projects, { recursive: true }));
for (const name of ["workspace/shop", "workspace/blog", "workspace/old", "download"]) {
  mkdirSync(join(projects, name, "node_modules/tidos/dist", name.endsWith("old") ? "cli" : "lsp"), { recursive: true });
  writeFileSync(join(projects, name, "node_modules/tidos/package.json"), "{}");
}
const inWorkspace = (...paths) => paths.map((path) => join(workspace, path));
const commandOf = (name) => [join(workspace, name, "node_modules/tidos/dist/cli/src/main.js"), "lsp"];

test("the package holds its manifests and each file that they name", () => {
  expect(strFromU8(files["extension.vsixmanifest"])).toContain(`Version="${manifest.version}"`);
  expect(files).toHaveProperty(["[Content_Types].xml"]);
  expect(JSON.parse(packed(manifest.contributes.grammars[0].path)).scopeName).toBe("source.tidos");
  expect(packed(manifest.main)).toContain("LanguageClient = class");
  expect(packed("LICENSES-OF-LIBRARIES.txt")).toContain("vscode-languageclient");
});

test("a line indents the next if it leaves a tag or a block open", () => {
  const { indentationRules } = JSON.parse(packed(manifest.contributes.languages[0].configuration));
  const opens = (line) => new RegExp(indentationRules.increaseIndentPattern).test(line);
  expect(["<p>", '<div class="a">', "{#if a}", "{:else}", "h2 {"].filter(opens)).toHaveLength(5);
  expect(["<p>a</p>", "<br>", "<Card />", "{#if a}b{/if}", "{value}"].filter(opens)).toEqual([]);
});

test("each project gets one server, from its own copy of tidos", async () => {
  const { clients, warnings } = await activate({
    files: inWorkspace("shop/A.tidos", "shop/src/B.tidos", "blog/C.tidos"),
  });
  expect(clients).toEqual(["shop", "blog"].map((name) => ({ command: commandOf(name), editorMapsContent: false })));
  expect(warnings).toEqual([]);
});

test("nothing starts until the workspace is trusted, and nothing from outside it", async () => {
  const files = [...inWorkspace("shop/A.tidos"), join(projects, "download/B.tidos")];
  const { clients, listeners } = await activate({ files, isTrusted: false });
  expect(clients).toEqual([]);
  await listeners.trust();
  expect(clients.map(({ command }) => command)).toEqual([commandOf("shop")]);
});

test("it says once that a project has no tidos, or one without a server", async () => {
  const { clients, warnings } = await activate({ files: inWorkspace("A.tidos", "B.tidos", "old/C.tidos") });
  expect(clients).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining("npm install"), expect.stringContaining("Update it")]);
});

test.each([true, false])("TypeScript 7's extension is asked to take .tidos files, and is on: %s", async (isOn) => {
  const registerContentMappers = vi.fn();
  const { clients } = await activate({
    files: inWorkspace("shop/A.tidos"),
    installed: {
      "vscode.typescript-language-features": {},
      "TypeScriptTeam.native-preview": { registerContentMappers },
    },
    settings: { "js/ts.experimental.useTsgo": isOn },
  });
  expect(registerContentMappers.mock.calls).toEqual([["tidos.tidos", [{ extensions: [".tidos"] }]]]);
  expect(clients).toMatchObject([{ editorMapsContent: isOn }]);
});
