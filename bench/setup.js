// Installs the peers, which are too heavy for the root's dependencies, and this checkout's build as `tidos`.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const stampFile = "node_modules/.tidos-lockfile";
const stamp = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
  execSync("npm ci --ignore-scripts", { stdio: "inherit" });
  // Its install script fetches this platform's binary of a current Node.
  execSync("npm rebuild node", { stdio: "inherit" });
  writeFileSync(stampFile, stamp);
}
// Through a link, the plugin would load the root's Vite beside this folder's, which no installed package does.
rmSync("node_modules/tidos", { recursive: true, force: true });
for (const name of ["package.json", "dist"]) cpSync(`../${name}`, `node_modules/tidos/${name}`, { recursive: true });
