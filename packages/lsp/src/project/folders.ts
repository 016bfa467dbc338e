import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** `folder` or the nearest one above it that holds one of these paths. Unlike `require()`, it remembers no miss. */
export function findFolderWith(folder: string, ...paths: string[]): string | undefined {
  if (paths.some((path) => existsSync(join(folder, path)))) return folder;
  return dirname(folder) === folder ? undefined : findFolderWith(dirname(folder), ...paths);
}

export function isWithin(folder: string, path: string): boolean {
  const rest = relative(folder, path);
  return rest.split(sep)[0] !== ".." && !isAbsolute(rest);
}

/** Whether a file or folder of this name is left out of a project. */
export function isSkipped(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}
