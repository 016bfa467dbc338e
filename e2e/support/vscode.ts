import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { checkout } from "../../test/manual/pages.ts";
import { findOrInstall } from "./conda.ts";
import { run, start } from "./run.ts";

/** They only keep the editor off the network and its welcome pages out of the way. */
const settings = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "workbench.enableExperiments": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "npm.fetchOnlinePackageInfo": false,
  "remote.autoForwardPorts": false,
  "json.schemaDownload.enable": false,
  "chat.disableAIFeatures": true,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "security.workspace.trust.startupPrompt": "always",
  "files.autoSave": "off",
};

/** Starts code-server on loopback with our extension and no other. Its `url` opens `folder`. */
export async function startVsCode(folder: string) {
  const { command, env } = await findOrInstall("code-server");
  const data = mkdtempSync(join(inject("scratch"), "vscode-"));
  mkdirSync(join(data, "User"));
  writeFileSync(join(data, "User/settings.json"), JSON.stringify(settings));
  const options = { cwd: folder, env: { ...env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: data } };
  const flags = [
    `--user-data-dir=${data}`,
    `--extensions-dir=${join(data, "extensions")}`,
    `--config=${join(data, "config.yaml")}`,
    "--disable-telemetry",
    "--disable-update-check",
  ];
  await run(process.execPath, [join(checkout, "packages/vscode/scripts/pack.mjs"), data], options);
  const vsix = readdirSync(data).find((name) => name.endsWith(".vsix"))!;
  await run(command, [...flags, "--install-extension", join(data, vsix)], options);
  const serving = [...flags, "--auth=none", "--bind-addr=127.0.0.1:0"];
  const server = await start(command, serving, { ...options, isWrapper: true }, /listening on (http:\S+)/);
  let stopped: Promise<void> | undefined;
  const stop = () => (stopped ??= server.stop());
  onTestFinished(stop);
  return { url: `${server.match[1]}?folder=${encodeURIComponent(folder)}`, stop };
}
