import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inject, test } from "vitest";
import { createApp } from "../support/index.ts";
import { install } from "../support/install.ts";
import { expectRollupJob, expectViteJob } from "../support/main-job.ts";
import { run } from "../support/run.ts";

const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** A repository with the files of the checkout as they are now, committed or not. */
async function commitCheckout() {
  const cwd = mkdtempSync(join(inject("scratch"), "repository-"));
  await run("git", ["init", "--quiet"], { cwd });
  const list = ["--work-tree", checkout, "ls-files", "-z", "--others", "--exclude-standard"];
  for (const name of (await run("git", list, { cwd })).stdout.split("\0")) {
    if (name && existsSync(join(checkout, name))) cpSync(join(checkout, name), join(cwd, name), { recursive: true });
  }
  await run("git", ["add", "--all"], { cwd });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  await run("git", [...identity, "commit", "--quiet", "--no-verify", "--message", "Test"], { cwd });
  return cwd;
}

test("installed from a git URL, the package builds itself and does the same", { timeout: 900_000 }, async () => {
  const tidos = `git+${pathToFileURL(await commitCheckout())}`;
  const installed = await install(mkdtempSync(join(inject("scratch"), "git-")), { tidos, vite: "8", rollup: "4" });
  const app = createApp("card", installed);
  await expectViteJob(app);
  await expectRollupJob(app);
});
