import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The `.ftl` files under `directory`, as lists of path segments, in the same order on every machine. */
export function findFluentFiles(directory: string): string[][] {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(directory)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      const path = join(directory, name);
      if (isFluentFile(name) && statSync(path, { throwIfNoEntry: false })?.isFile()) return [[name]];
      return findFluentFiles(path).map((segments) => [name, ...segments]);
    });
}

export function isFluentFile(path: string): boolean {
  return path.toLowerCase().endsWith(".ftl");
}
