import { extname } from "node:path";
import { fileURLToPath } from "node:url";

/** `.ts` in the source, and `.js` in the package. */
export const ownExtension: string = extname(import.meta.url);

/** A file of this package, by its path from this folder, which is also where the plugin's bundle lies. */
export function ownFile(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}
