import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { isSkipped } from "./folders.ts";

/** The `.tidos` files in a folder and below it. */
export async function listComponents(folder: string): Promise<string[]> {
  // A project may hold a folder that its user cannot read, such as a database's.
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const found = entries
    .filter(({ name }) => !isSkipped(name))
    .map((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? listComponents(path) : entry.name.endsWith(".tidos") ? [path] : [];
    });
  return (await Promise.all(found)).flat();
}
