// Node names a module by a URL, and the core plugins by an id: a path with a query, or a NUL and a name.
import { fileURLToPath, pathToFileURL } from "node:url";
import { fileOf } from "../shared/ids.ts";

const virtualScheme = "tidos:";

/** Node reads a relative import as a URL. */
export function specifierOf(path: string): string {
  return path.replace(/[%#?]/g, encodeURIComponent);
}

export function urlOf(id: string): string {
  if (id.startsWith("\0")) return virtualScheme + id.slice(1);
  const file = fileOf(id);
  return pathToFileURL(file).href + id.slice(file.length);
}

/** `undefined` for a module that is not the plugin's concern, such as `node:fs`. */
export function idOf(url: string | undefined): string | undefined {
  if (url?.startsWith(virtualScheme)) return `\0${url.slice(virtualScheme.length)}`;
  return url?.startsWith("file:") ? fileURLToPath(url) + new URL(url).search : undefined;
}
