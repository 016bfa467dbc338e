import { fileURLToPath } from "node:url";

/** A file of this package, spelt as TypeScript spells paths. */
export function ownFile(path: string): string {
  return withSlashes(fileURLToPath(new URL(path, import.meta.url)));
}

export function withSlashes(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}
