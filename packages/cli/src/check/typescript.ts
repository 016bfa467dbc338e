import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { API } from "typescript/async";
import { refuseTypeScript } from "#check";
import { UsageError } from "../usage-error.ts";

/** Starts the project's own TypeScript. */
export async function startTypeScript(folder: string): Promise<API> {
  const require = createRequire(join(folder, "package.json"));
  const refusal = refuseTypeScript("tidos check", installedVersion(require));
  if (refusal) throw new UsageError(refusal);
  const typescript: { API: typeof API } = await import(pathToFileURL(require.resolve("typescript/async")).href);
  return new typescript.API({ cwd: folder, runExternalCode: true });
}

function installedVersion(require: NodeJS.Require): string | undefined {
  try {
    return require("typescript/package.json").version;
  } catch {
    return undefined;
  }
}
