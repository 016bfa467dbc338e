import { normalizePath } from "vite";
import { ownFile } from "../own-files.ts";

const packagesFolder = normalizePath(ownFile("../../"));
const virtualId = /^\0(?:virtual:)?tidos\b/;

/** Whether tidos itself supplies a module: a file of its runtime, or one that the plugin generates. */
export function isOwnModule(id: string): boolean {
  return id.startsWith(packagesFolder) || virtualId.test(id);
}
