import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../usage-error.ts";
import { readManifest } from "./manifest.ts";

/** A tarball of the built package in `folder`, as it is now. */
export function pack(folder: string): Uint8Array {
  const manifest = readManifest(folder);
  const cwd = mkdtempSync(join(tmpdir(), "tidos-init-"));
  try {
    for (const name of [...manifest.files, "README.md", "LICENSE"]) {
      if (existsSync(join(folder, name))) cpSync(join(folder, name), join(cwd, name), { recursive: true });
    }
    // npm would run `prepare`, which needs the sources.
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ ...manifest, scripts: undefined }, null, 2));
    execSync("npm pack --loglevel=error --pack-destination=.", { cwd, stdio: "pipe" });
    return readFileSync(join(cwd, readdirSync(cwd).find((name) => name.endsWith(".tgz"))!));
  } catch (error) {
    throw new UsageError(`tidos init needs npm to pack a copy of tidos for the project. ${(error as Error).message}`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
