import { readFileSync } from "node:fs";
import { join } from "node:path";

/** What `init` reads of tidos's own package.json. */
export interface Manifest {
  version: string;
  files: string[];
  engines: { node: string };
  dependencies: { srvx: string };
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
