import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Environment, normalizePath } from "vite";
import { type AssetReference, type LinkedFiles, loaderClass } from "#compiler";
import { clientFileOf, fileOf, scriptUrlId } from "../../shared/ids.ts";
import { relativePath } from "../../shared/paths.ts";
import { ownScriptEntry } from "../client/own-scripts.ts";
import { perEnvironment } from "../environment.ts";
import type { LinkedModule, ScriptGroup } from "./files.ts";

/** Records what each server module adds to the linked files. */
export class LinkedModules {
  /** Called when a module adds something else than it did. */
  onChange: ((environment: Environment) => void) | undefined;
  readonly #modules = perEnvironment(() => new Map<string, LinkedModule>());
  readonly #elementUsers = perEnvironment(() => new Set<string>());

  record(environment: Environment, id: string, { styles, scripts, scriptAssets }: LinkedFiles): void {
    const fileFor = (asset: AssetReference): string => resolveScript(environment, fileOf(id), asset);
    const groups = [
      ...scripts.map(({ loaderClass, assets }) => ({ loaderClass, files: assets.map(fileFor) })),
      ...scriptAssets.map((asset) => ownGroup(environment, fileFor(asset))),
    ];
    const modules = this.#modules(environment);
    const [before, after] = [modules.get(id), { file: fileOf(id), styles, scripts: groups }];
    if (!before && styles.length + groups.length === 0) return;
    modules.set(id, after);
    if (this.onChange && JSON.stringify(before) !== JSON.stringify(after)) this.onChange(environment);
  }

  /** Notes a module that may call `nativeElement`. */
  recordElementUser(environment: Environment, id: string): void {
    this.#elementUsers(environment).add(id);
    this.onChange?.(environment);
  }

  /**
   * Any `?client` URL may be passed to `nativeElement`, so each gets a class. An app that never mentions the function
   * has none, which keeps its other bundles out of the loader's reach.
   */
  #elementScripts(environment: Environment, ids: readonly string[]): ScriptGroup[] {
    if (!ids.some((id) => this.#elementUsers(environment).has(id))) return [];
    const files = ids
      .filter((id) => scriptUrlId.exec(id)?.[1] === "script")
      .map((id) => clientFileOf(id, environment.config.root)!);
    return files.sort().map((file) => ownGroup(environment, file));
  }

  /** What the modules with these ids add. The records of a module outlive it in watch mode and in dev. */
  among(environment: Environment, ids: readonly string[]): LinkedModule[] {
    const modules = this.#modules(environment);
    const elements = { file: "", styles: [], scripts: this.#elementScripts(environment, ids) };
    return [...ids.flatMap((id) => modules.get(id) ?? []), elements];
  }
}

/** The file that Vite resolves a script's `src` to. The compiler's host has checked that it exists. */
function resolveScript(environment: Environment, importer: string, { path, script }: AssetReference): string {
  if (script) return ownScriptEntry(environment, importer, script);
  const file = resolve(dirname(importer), path);
  return normalizePath(environment.config.resolve.preserveSymlinks ? file : realpathSync.native(file));
}

function ownGroup(environment: Environment, file: string): ScriptGroup {
  return { loaderClass: scriptClass(environment, file), files: [file], isOwn: true };
}

/** A script's own loader class, which is the same in every build. */
export function scriptClass({ config }: Environment, file: string): string {
  return loaderClass(relativePath(config.root, file));
}
