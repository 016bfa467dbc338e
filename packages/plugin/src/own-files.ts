import { extname } from "node:path";
import { fileURLToPath } from "node:url";

/** `.ts` in the source, and `.js` in the package. */
export const ownExtension: string = extname(import.meta.url);

/** Resolves a path from this folder. The plugin's bundle is written here too, so this holds in `dist`. */
export function ownFile(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}
