import { relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { watch } from "chokidar";
import { FileChangeType, type FileEvent } from "vscode-languageserver";
import { isSkipped } from "./folders.ts";

const changeTypes: Record<string, FileChangeType | undefined> = {
  add: FileChangeType.Created,
  change: FileChangeType.Changed,
  unlink: FileChangeType.Deleted,
};

/** For an editor that does not watch files, as Neovim on Linux does not. Resolves once no change can be missed. */
export function watchFolder(
  folder: string,
  onChange: (change: FileEvent) => void,
  onError: (error: unknown) => void,
): Promise<void> {
  const ignored = (path: string): boolean => relative(folder, path).split(sep).some(isSkipped);
  const watcher = watch(folder, { ignored, ignoreInitial: true, ignorePermissionErrors: true, followSymlinks: false });
  watcher.on("error", onError).on("all", (event, path) => {
    const type = changeTypes[event];
    if (type) onChange({ uri: pathToFileURL(path).href, type });
  });
  return new Promise((resolve) => watcher.once("ready", resolve).once("error", () => resolve()));
}
