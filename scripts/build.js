import { execSync } from "node:child_process";
import { chmodSync, copyFileSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { bundleEntries } from "./bundle.js";
import { bundleLanguageServer } from "./bundle-libraries.js";
import { swapProgramFile, swapProgramModule } from "./swap-program.js";

writeFileSync(swapProgramFile, await swapProgramModule());
// A file whose source is gone must not be published.
rmSync("dist", { recursive: true, force: true });
execSync("tsc --project tsconfig.build.json", { stdio: "inherit" });
await bundleEntries("dist");
await bundleLanguageServer("dist/lsp/src");
// TypeScript emits no declaration file that it was given, and nothing executable.
for (const name of ["env.d.ts", "client.d.ts"]) copyFileSync(`packages/check/${name}`, `dist/check/${name}`);
cpSync("packages/cli/templates", "dist/cli/templates", { recursive: true });
chmodSync("dist/cli/src/main.js", 0o755);
