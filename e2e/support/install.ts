import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./run.ts";

export const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Makes `folder` a project with these packages installed. */
export async function install(folder: string, dependencies: Record<string, string>) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }));
  await run("npm", ["install", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund"], { cwd: folder });
  return folder;
}

/** Installs the packed package beside others. Where an earlier run has left the same ones, only tidos is replaced. */
export async function installPacked(folder: string, tarball: string, others: Record<string, string>) {
  const dependencies = { tidos: `file:${tarball}`, ...others };
  const unpacked = join(folder, "node_modules/tidos");
  const packed = JSON.parse((await run("tar", ["-xzOf", tarball, "package/package.json"], { cwd: "." })).stdout);
  const isCurrent =
    existsSync(unpacked) &&
    JSON.stringify([manifestOf(folder).dependencies, manifestOf(unpacked).dependencies]) ===
      JSON.stringify([dependencies, packed.dependencies]);
  if (!isCurrent) {
    rmSync(folder, { recursive: true, force: true });
    return install(folder, dependencies);
  }
  for (const part of ["dist", "docs"]) rmSync(join(unpacked, part), { recursive: true, force: true });
  await run("tar", ["-xzf", tarball, "--strip-components=1"], { cwd: unpacked });
  return folder;
}
