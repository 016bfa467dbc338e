import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { API } from "typescript/async";
import { UsageError } from "../usage-error.ts";

const install = "Install it with: npm install --save-dev typescript@^7.1";

/** Starts the project's own TypeScript. */
export async function startTypeScript(folder: string): Promise<API> {
  const require = createRequire(join(folder, "package.json"));
  let version: string;
  try {
    ({ version } = require("typescript/package.json"));
  } catch {
    throw new UsageError(`tidos check needs TypeScript 7.1 or later, and this project has none. ${install}`);
  }
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 7 || (major === 7 && minor < 1)) {
    throw new UsageError(`tidos check needs TypeScript 7.1 or later, and this project has ${version}. ${install}`);
  }
  const typescript: { API: typeof API } = await import(pathToFileURL(require.resolve("typescript/async")).href);
  return new typescript.API({ cwd: folder, runExternalCode: true });
}
