import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { FileChangeType, type FileEvent } from "vscode-languageserver";
import { TypeScript, type TypeScriptHost } from "../typescript/typescript.ts";
import { listComponents } from "./component-index.ts";
import { findFolderWith, isWithin } from "./folders.ts";
import { readSettings, type Settings } from "./settings.ts";

/** The folder whose copy of tidos serves this file, or else the folder of its package. */
export function findRoot(filename: string): string | undefined {
  return findFolderWith(dirname(filename), "node_modules/tidos") ?? findFolderWith(dirname(filename), "package.json");
}

const bundlerConfig = /[\\/](?:vite|rollup)\.config\.[cm]?[jt]s$/;
/** A `tsconfig.json`, of which TypeScript has only our copy, or a sign that packages have been installed. */
const needsRestart = /[\\/](?:[jt]sconfig[^\\/]*\.json|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;

/** What is known about the files in one folder. It may hold several packages, which share their TypeScript server. */
export class Project {
  readonly root: string;
  readonly typescript: TypeScript;
  readonly #settings = new Map<string, Promise<Settings>>();
  readonly #messageFiles = new Set<string>();
  #components: Promise<string[]> | undefined;

  constructor(root: string, host: TypeScriptHost) {
    this.root = root;
    this.typescript = new TypeScript(root, host);
  }

  components(): Promise<string[]> {
    return (this.#components ??= listComponents(this.root));
  }

  async settingsFor(filename: string): Promise<Settings> {
    const folder = findFolderWith(dirname(filename), "tsconfig.json", "jsconfig.json", "package.json") ?? this.root;
    if (!this.#settings.has(folder)) this.#settings.set(folder, readSettings(folder));
    const settings = await this.#settings.get(folder)!;
    for (const file of settings.catalog?.files ?? []) this.#messageFiles.add(file);
    return settings;
  }

  filesChanged(changes: FileEvent[]): void {
    let restarts = false;
    for (const { uri, type } of changes) {
      const path = fileURLToPath(uri);
      const isEdit = type === FileChangeType.Changed;
      // An editor reports a deleted folder, and not the files that were in it.
      const heldMessages =
        type === FileChangeType.Deleted && [...this.#messageFiles].some((file) => isWithin(path, file));
      const isSetting = path.endsWith(".ftl") || bundlerConfig.test(path) || heldMessages;
      if (!isEdit) this.#components = undefined;
      // The content mapper can name the files that it depends on, but not those that may come.
      restarts ||= (isSetting && !isEdit) || needsRestart.test(path);
      if (isSetting || restarts) this.#settings.clear();
    }
    if (restarts) this.typescript.restart();
    else this.typescript.filesChanged(changes);
  }
}
