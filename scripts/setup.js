// Brings a fresh clone, or one whose lockfile changed, to a built package. It runs before anything is installed.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const stampFile = "node_modules/.tidos-lockfile";
const stamp = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
  execSync("npm ci --include=dev --ignore-scripts", { stdio: "inherit" });
  writeFileSync(stampFile, stamp);
}
execSync("npm run build", { stdio: "inherit" });
// The playground's `tidos` command could not be linked while there was no build.
if (!existsSync("node_modules/.bin/tidos")) execSync("npm rebuild tidos --ignore-scripts", { stdio: "inherit" });
