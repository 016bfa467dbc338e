// Imports of files that are no modules, such as `./logo.png` and `./notes.md?raw`, which Vite gives a meaning.
import { readFileSync } from "node:fs";
import { SourceFile } from "#compiler";
import { unbundledUrl } from "../shared/diagnostics.ts";
import { fileOf } from "../shared/ids.ts";
import { relativePath } from "../shared/paths.ts";
import { atImport, warn } from "../shared/report.ts";
import type { PluginRunner } from "./plugin-runner.ts";

/** The files that Vite imports as a URL without being asked to. */
const assetFile =
  /\.(?:a?png|bmp|jpe?g|jfif|pjp(?:eg)?|gif|svg|ico|webp|avif|cur|jxl|mp[34]|webm|ogg|wav|flac|aac|opus|mov|m4a|vtt|woff2?|eot|[ot]tf|webmanifest|pdf|txt)$/i;

function hasFlag(id: string, flag: string): boolean {
  return new URLSearchParams(id.slice(fileOf(id).length)).has(flag);
}

export function isAsset(id: string): boolean {
  return !hasFlag(id, "tidos") && (assetFile.test(fileOf(id)) || isAskedFor(id));
}

/** Whether the import itself says that it wants the file's URL or text. */
export function isAskedFor(id: string): boolean {
  return ["url", "raw", "client"].some((flag) => hasFlag(id, flag));
}

/** The import that names each asset, by the asset's URL. Node's `load` hook is not told of it. */
const imports = new Map<string, { specifier: string; importer: string }>();

/** Notes an import of an asset, and returns its URL. Each way of writing the path makes a module of its own. */
export function noteImport(url: string, specifier: string, importer: string): string {
  const earlier = imports.get(url);
  if (!earlier) imports.set(url, { specifier, importer });
  if (!earlier || earlier.specifier === specifier) return url;
  return noteImport(`${url}${url.includes("?") ? "&" : "?"}again`, specifier, importer);
}

/** The code of an asset's module. Nothing is built here, so in place of a URL it has the path, with a warning. */
export function assetModule({ root, state, context }: PluginRunner, url: string, id: string): string {
  const file = fileOf(id);
  if (hasFlag(id, "raw")) return `export default ${JSON.stringify(readFileSync(file, "utf8"))};`;
  // tsx hides a query from the resolve hooks that follow it, so the import may not have been seen as written.
  const { specifier = `./${relativePath(root, file)}`, importer } = imports.get(url) ?? {};
  const problem = unbundledUrl(fileOf(specifier), "Node");
  const unplaced = { ...new SourceFile(file, "").diagnose(problem, 0), frame: "" };
  warn(state, context, atImport(problem, specifier, importer) ?? unplaced);
  return `export default ${JSON.stringify(fileOf(specifier))};`;
}
