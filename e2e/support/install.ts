import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./run.ts";

/** Makes `folder` a project with these packages installed. */
export async function install(folder: string, dependencies: Record<string, string>) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }));
  await run("npm", ["install", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund"], { cwd: folder });
  return folder;
}
