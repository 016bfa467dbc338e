import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { blocksOf, checkout, filesOf, read } from "../../test/manual/pages.ts";
import { findOrInstall } from "../support/conda.ts";
import { createApp, eventually, useBrowser } from "../support/index.ts";
import { run, start } from "../support/run.ts";

const open = useBrowser();

const project = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, module: "preserve", skipLibCheck: true, types: ["tidos/env"] },
    contentMappers: [{ package: "tidos" }],
  }),
  "Card.tidos": "---\ninterface Props { title: string }\n---\n<h2>{props.title}</h2>\n",
  "Home.tidos": `---
import Card from "./Card.tidos";
const sizes = [1, 2].map((size) => size >> 1);
---
<Card title={1} />
<p>1) {sizes.length < 2} {sizes.some((size) => size >= 1)} }} a smile :)</p>
{#if sizes.length > 1}<b>many</b>{/if}
<script>if (1 < 2) queueMicrotask(() => {});</script>
`,
};

const neovimProbe = `
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end, 100)
local client = vim.lsp.get_clients({ bufnr = 0 })[1]
local position = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 5, character = 8 } }
io.stdout:write(vim.json.encode({
  errors = vim.tbl_map(function(each) return { each.lnum + 1, each.message } end, vim.diagnostic.get(0, { severity = 1 })),
  hover = client:request_sync("textDocument/hover", position, 60000, 0).result.contents.value,
  highlight = vim.fn.synIDattr(vim.fn.synID(6, 2, 1), "name"),
}))
`;

test("the manual's Neovim set-up gives types and highlighting, started outside the project", async () => {
  const { command, env } = await findOrInstall("nvim");
  const app = createApp({ ...project, ...filesOf(blocksOf(read("docs/guides/editors.md"))), "probe.lua": neovimProbe });
  const inApp = (name) => join(app.root, name);
  const probe = `lua vim.schedule(function() pcall(dofile, "${inApp("probe.lua")}") vim.cmd("qa!") end)`;
  const { stdout } = await run(
    command,
    ["--headless", "-n", "-i", "NONE", "-u", inApp("init.lua"), inApp("Home.tidos"), "-c", probe],
    { cwd: "/", env: { ...env, XDG_STATE_HOME: inApp("state"), XDG_CONFIG_HOME: inApp("config") } },
  );
  expect(JSON.parse(stdout)).toEqual({
    errors: [[5, "Type 'number' is not assignable to type 'string'."]],
    hover: expect.stringContaining("sizes: number[]"),
    highlight: "htmlTagName",
  });
});

test("in VS Code the extension highlights, marks no operator as a bracket, and says what types need", async () => {
  const { command, env } = await findOrInstall("code-server");
  const settings = {
    "telemetry.telemetryLevel": "off",
    "update.mode": "none",
    "extensions.autoCheckUpdates": false,
    "workbench.startupEditor": "none",
    "workbench.enableExperiments": false,
    "chat.disableAIFeatures": true,
  };
  const app = createApp({
    ...project,
    "Broken.tidos": "---\nconst a = 1);\n---\n",
    ".editor/User/settings.json": JSON.stringify(settings),
  });
  const data = join(app.root, ".editor");
  const options = { cwd: app.root, env: { ...env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: data } };
  const flags = [
    "--user-data-dir",
    data,
    "--extensions-dir",
    join(data, "extensions"),
    "--config",
    join(data, "config.yaml"),
    "--disable-telemetry",
  ];
  await run(process.execPath, [join(checkout, "packages/vscode/scripts/pack.mjs"), data], options);
  await run(
    command,
    [
      ...flags,
      "--install-extension",
      join(
        data,
        app.list(".editor").find((name) => name.endsWith(".vsix")),
      ),
    ],
    options,
  );
  const serving = [
    "--auth",
    "none",
    "--bind-addr",
    "127.0.0.1:0",
    "--disable-update-check",
    "--disable-workspace-trust",
  ];
  const server = await start(
    command,
    [...flags, ...serving],
    { ...options, isWrapper: true },
    /listening on (http:\S+)/,
  );
  onTestFinished(() => server.stop());

  const show = async (name) => {
    const payload = JSON.stringify([["openFile", `vscode-remote://${join(app.root, name)}`]]);
    return open(`${server.match[1]}?folder=${encodeURIComponent(app.root)}&payload=${encodeURIComponent(payload)}`);
  };
  const tab = await show("Home.tidos");
  const colourOf = (text) =>
    tab
      .locator(".view-line span span", { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  await eventually(async () => new Set(await Promise.all(["#if", "many", "./Card"].map(colourOf))).size).toBe(3);
  await tab.locator(".notification-toast", { hasText: 'the "TypeScript 7" extension' }).waitFor();
  await tab.locator(".bracket-highlighting-0").first().waitFor();
  await eventually(() => tab.locator(".unexpected-closing-bracket").allTextContents()).toEqual([]);

  const broken = await show("Broken.tidos");
  await eventually(() => broken.locator(".unexpected-closing-bracket").allTextContents()).toEqual([")"]);
});
