// Installs the peers, which are too heavy for the root's dependencies, and links this checkout in as `tidos`.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const stampFile = "node_modules/.tidos-lockfile";
const stamp = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
  execSync("npm ci --ignore-scripts", { stdio: "inherit" });
  writeFileSync(stampFile, stamp);
}
if (!existsSync("node_modules/tidos")) symlinkSync(resolve(".."), "node_modules/tidos", "junction");
