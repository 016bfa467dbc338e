import { execSync } from "node:child_process";
import { rmSync } from "node:fs";

// A file whose source is gone must not be published.
rmSync("dist", { recursive: true, force: true });
execSync("tsc --project tsconfig.build.json", { stdio: "inherit" });
