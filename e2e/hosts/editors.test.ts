// Set TIDOS_SCREENSHOTS to a folder to keep a picture of each step in VS Code.
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { listProcesses } from "../../packages/lsp/test/editor.ts";
import { blocksOf, filesOf, read } from "../../test/manual/pages.ts";
import { findOrInstall } from "../support/conda.ts";
import { eventually, useBrowser } from "../support/index.ts";
import { run } from "../support/run.ts";
import { startVsCode } from "../support/vscode.ts";

const open = useBrowser();
const project = join(mkdtempSync(join(inject("scratch"), "editors-")), "site");
const inProject = (name) => join(project, name);
const serverProcesses = () => listProcesses().filter(({ command }) => command.includes(inProject("node_modules")));

const page = `---
import Layout from "./Layout.tidos";
import { step } from "./step.ts";
const sizes = [1, 2].map((size) => size >> step);
---
<Layout title={1}>
  <p>1) {sizes.length < 2} {sizes.some((size) => size >= 1)} }} a smile :)</p>
  {#if sizes.length > 1}<a herf="/">many</a>{/if}
  <script>if (1 < 2) queueMicrotask(() => {});</script>

</Layout>

<style>
  p {
    color: teal;

  }
</style>
`;
const wrongTitle = "Type 'number' is not assignable to type 'string'.";

beforeAll(async () => {
  await run(join(inject("installed"), "node_modules/.bin/tidos"), ["init", project], { cwd: inject("scratch") });
  await run("npm", ["install", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund"], { cwd: project });
  writeFileSync(inProject("src/Page.tidos"), page);
  writeFileSync(inProject("src/step.ts"), "export const step = 1;\n");
  writeFileSync(inProject("src/Broken.tidos"), page.replace("const sizes", "const a = 1);\nconst sizes"));
});

/** Drives a second Neovim through its keyboard, as a user would, and prints what that shows. */
const neovimProbe = `
local editor = vim.fn.jobstart({ vim.v.progpath, "--embed", "--headless", "-n", "-i", "NONE", "-u", arg[1], arg[2] }, { rpc = true })
local function ask(code) return vim.rpcrequest(editor, "nvim_exec_lua", "return " .. code, {}) end
local function press(keys) vim.rpcrequest(editor, "nvim_input", keys) end
local function waitFor(code) assert(vim.wait(60000, function() return ask(code) == true end, 100), code) end
local function waitForLine(text) waitFor(("vim.api.nvim_get_current_line():find(%q, 1, true) ~= nil"):format(text)) end
local seen = {}

waitFor("#vim.diagnostic.get(0, { severity = 1 }) > 0")
seen.error = ask("vim.diagnostic.get(0, { severity = 1 })[1].message")
seen.highlight = ask('vim.fn.synIDattr(vim.fn.synID(7, 4, 1), "name")')

press("7G0fsK")
waitFor("vim.b.lsp_floating_preview ~= nil")
seen.hover = ask("vim.fn.getbufline(vim.fn.winbufnr(vim.b.lsp_floating_preview), 1, '$')")

ask("(function() vim.ui.select = function(items, _, choose) choose(items[1]) end end)()")
press("8G0fhfe")
press("gra")
waitForLine("<a href=")

press("10Gi<lt>section>")
waitForLine("</section>")
press("text<Esc>")
waitForLine("text")
seen.closed = ask("vim.api.nvim_get_current_line()")

vim.rpcrequest(editor, "nvim_command", "set completeopt=menuone,noselect")
local function complete(keys)
  press(keys .. "<C-x><C-o>")
  waitFor("vim.fn.pumvisible() == 1")
  local offered = ask("vim.tbl_map(function(item) return item.abbr end, vim.fn.complete_info().items)")
  press("<C-e><Esc>")
  return offered
end
seen.properties = complete("16Giborder-rad")
seen.props = complete("10Go<lt>Layout ti")

io.stdout:write(vim.json.encode(seen))
press(":qa!<CR>")
vim.fn.jobwait({ editor })
`;

test("Neovim works from the manual's lines, started outside the project", async () => {
  const { command, env } = await findOrInstall("nvim");
  const home = mkdtempSync(join(inject("scratch"), "neovim-"));
  const [config, probe] = [join(home, "init.lua"), join(home, "probe.lua")];
  writeFileSync(config, filesOf(blocksOf(read("docs/guides/editors.md")))["init.lua"]);
  writeFileSync(probe, neovimProbe);
  const { stdout } = await run(command, ["--clean", "-l", probe, config, inProject("src/Page.tidos")], {
    cwd: "/",
    env: { ...env, XDG_STATE_HOME: home, XDG_CONFIG_HOME: home, npm_config_update_notifier: "false" },
  });
  expect(JSON.parse(stdout)).toEqual({
    error: wrongTitle,
    highlight: "htmlTagName",
    hover: expect.arrayContaining([expect.stringContaining("sizes: number[]")]),
    closed: "<section>text</section>",
    properties: expect.arrayContaining(["border-radius"]),
    props: expect.arrayContaining(["title"]),
  });
  await eventually(serverProcesses).toEqual([]);
});

test("VS Code works with only our extension, once the workspace is trusted", async () => {
  const { url, stop } = await startVsCode(project);
  const tab = await open(url, { viewport: { width: 1200, height: 700 } });
  const { keyboard } = tab;
  const photograph = (name) =>
    process.env.TIDOS_SCREENSHOTS && tab.screenshot({ path: join(process.env.TIDOS_SCREENSHOTS, `${name}.png`) });
  onTestFinished(() => photograph("last"));
  const shown = async () => (await tab.locator(".editor-instance .view-lines").innerText()).replaceAll("\u00a0", " ");
  const suggestion = (label) => tab.locator(".suggest-widget .monaco-list-row.focused", { hasText: label });
  const quickInput = async (key, text, expected) => {
    await keyboard.press(key);
    await tab.locator(".quick-input-widget input:focus").waitFor();
    await keyboard.type(text);
    await tab.locator(".quick-input-list .monaco-list-row.focused", { hasText: expected }).waitFor();
    await keyboard.press("Enter");
    await tab.locator(".quick-input-widget").waitFor({ state: "hidden" });
  };
  const choose = (name) => tab.locator(".explorer-item", { hasText: name }).click();
  const goTo = (line, column) => quickInput("Control+p", `:${line}:${column}`, `line ${line}`);
  const hoverAt = async (line, column, text) => {
    await goTo(line, column);
    await quickInput("F1", "Show or Focus Hover", "Show or Focus Hover");
    await tab.locator(".monaco-hover:visible", { hasText: text }).first().waitFor();
  };

  // Highlighting works in any workspace.
  await tab.getByRole("button", { name: /don't trust/ }).click();
  await choose("src");
  await choose("Page.tidos");
  const colourOf = (text) =>
    tab
      .locator(".view-line span span", { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  await eventually(async () => new Set(await Promise.all(["#if", "many", "teal"].map(colourOf))).size).toBe(3);
  await quickInput("F1", "Manage Workspace Trust", "Manage Workspace Trust");
  const trust = tab.locator(".workspace-trust-editor").getByRole("button", { name: /^Trust/ });
  await trust.first().waitFor();
  expect(serverProcesses()).toEqual([]);
  await trust.first().click();
  await eventually(() => serverProcesses().length).toBeGreaterThan(0);
  await tab.locator(".monaco-modal-editor-block .codicon-close").first().click();
  await choose("Page.tidos");

  await tab.locator(".squiggly-error").waitFor();
  await hoverAt(6, 11, wrongTitle);
  await photograph("1-type-error");
  await hoverAt(7, 12, "sizes: number[]");
  await photograph("2-hover");

  await goTo(8, 30);
  await keyboard.press("Control+.");
  await tab.locator(".action-widget", { hasText: "Change herf to href" }).waitFor();
  await photograph("3-quick-fix");
  await keyboard.press("Enter");
  await eventually(shown).toContain('<a href="/">');

  await goTo(16, 1);
  await keyboard.type("    border-radi", { delay: 100 });
  await suggestion("border-radius").waitFor();
  await photograph("4-css-property");
  await keyboard.press("Tab");
  await eventually(shown).toContain("border-radius: ;");
  await keyboard.type("0");
  await keyboard.press("Escape");

  await goTo(10, 1);
  await keyboard.type("  <Layout tit", { delay: 100 });
  await suggestion("title").waitFor();
  await photograph("5-prop");
  await keyboard.press("Tab");
  await keyboard.type('="a">');
  await eventually(shown).toContain('<Layout title="a"></Layout>');
  await keyboard.type("text");
  await eventually(shown).toContain('<Layout title="a">text</Layout>');

  await goTo(7, 5);
  await tab.locator(".linked-editing-decoration").first().waitFor();
  await keyboard.type("re");
  await eventually(shown).toMatch(/<pre>1\).*<\/pre>/);
  await keyboard.press("Escape");
  await photograph("6-tags");

  // A change to a module that has not been saved reaches the component.
  await choose("step.ts");
  await eventually(shown).toContain("export const step");
  await goTo(1, 18);
  await keyboard.type("s");
  await keyboard.press("Control+Shift+M");
  await tab.locator(".markers-panel", { hasText: "no exported member" }).waitFor();
  await photograph("7-problems");

  // No operator is marked as a bracket. This comes last, as VS Code gives up on a line while a grammar is still cold.
  await choose("Broken.tidos");
  await eventually(() => tab.locator(".unexpected-closing-bracket").allTextContents()).toEqual([")"]);
  await stop();
  await eventually(serverProcesses).toEqual([]);
});
