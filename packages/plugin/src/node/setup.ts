import { readdirSync } from "node:fs";
import { dirname, isAbsolute, join, sep } from "node:path";
import { configFilesIn, readWrittenOptions } from "#config";
import { catalogDirectory, isFluentFile } from "#i18n";
import type { RollupOptions } from "../shared/options.ts";
import { isFile, isFolder } from "../shared/paths.ts";
import { printWarning } from "./logs.ts";

/** How Node was started. The hooks' own thread does not know the script. */
export interface Launch {
  cwd: string;
  entry: string | undefined;
}

export interface Setup {
  root: string;
  options: RollupOptions;
}

/** Takes the nearest folder that has a bundler config or messages: from the script upwards, then from `cwd`. */
export function findSetup({ cwd, entry }: Launch): Setup {
  // The script may be a test runner's own.
  const isOwnScript = entry !== undefined && isAbsolute(entry) && !entry.split(sep).includes("node_modules");
  const folders = [...(isOwnScript ? foldersUpToPackage(dirname(entry)) : []), ...foldersUpToPackage(cwd)];
  for (const root of folders) {
    const options = optionsOfBuild(root);
    if (!options?.i18n && hasMessages(root)) return { root, options: { ...options, i18n: {} } };
    if (options) return { root, options };
  }
  return { root: folders.at(-1)!, options: {} };
}

/** A job should compile as the app's build does. Gives nothing if `folder` has no config that calls the plugin. */
function optionsOfBuild(folder: string): RollupOptions | undefined {
  for (const file of configFilesIn(folder)) {
    const { calls, options, computed, error } = readWrittenOptions(file);
    if (error)
      printWarning({ message: `Cannot read the plugin's options from ${file}, so the defaults apply. ${error}` });
    const message = "tidos/register does not run this file, and ignores an option that is not written as a literal.";
    for (const { line, column } of computed) printWarning({ message, loc: { file, line, column } });
    if (calls > 0) return options;
  }
  return undefined;
}

/** `start` and the folders above it, as far as the one that has a `package.json`. Without one, only `start`. */
function foldersUpToPackage(start: string): string[] {
  const folders = [start];
  for (let folder = start; !isFile(join(folder, "package.json")); folders.push(folder)) {
    if (dirname(folder) === folder) return [start];
    folder = dirname(folder);
  }
  return folders;
}

function hasMessages(root: string): boolean {
  const directory = catalogDirectory(root, {});
  return isFolder(directory) && readdirSync(directory, { recursive: true, encoding: "utf8" }).some(isFluentFile);
}
