import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { scopeClass, type SourceFile } from "#compiler";
import { scopeCollision } from "../shared/diagnostics.ts";
import { isFile, isWithin, relativePath } from "../shared/paths.ts";

interface Package {
  folder: string;
  /** Its name, and its version if it is a dependency. */
  label: string;
}

const installedFolder = /[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+$/;

/**
 * A file's scope id is the text that its scope class is hashed from: its package's name and its path in that package.
 * So classes are the same wherever the project is checked out.
 */
export class ScopeIds {
  readonly #root: string;
  readonly #packages = new Map<string, Package>();
  readonly #owners = new Map<string, { scopeId: string; filename: string; text: string }>();

  constructor(root: string) {
    this.#root = resolve(root);
  }

  idOf(file: string): string {
    // The id of another plugin's virtual module starts with a NUL, and need not be absolute.
    const path = resolve(this.#root, file.replace("\0", ""));
    const { folder, label } = this.#packageOf(dirname(path));
    // macOS may spell an accented letter in a file name as two code points.
    return `${label}/${relativePath(folder, path)}`.normalize();
  }

  /** Returns the file's scope class, and fails if it collides with another file's. */
  reserveClass(source: SourceFile): string {
    const { filename, text } = source;
    const scopeId = this.idOf(filename);
    const className = scopeClass(scopeId);
    const owner = this.#owners.get(className);
    if (owner && owner.filename !== filename && isFile(owner.filename)) {
      // One version of a package may be installed twice. Identical copies can share a class.
      const isCopy = owner.scopeId === scopeId && owner.text === text;
      if (!isCopy) source.fail(scopeCollision(filename, owner.filename, className), 0);
    }
    this.#owners.set(className, { scopeId, filename, text });
    return className;
  }

  #packageOf(folder: string): Package {
    let found = this.#packages.get(folder);
    if (!found) this.#packages.set(folder, (found = this.#findPackage(folder)));
    return found;
  }

  #findPackage(folder: string): Package {
    const manifest = readManifest(folder);
    const holdsRoot = isWithin(folder, this.#root);
    if (manifest?.name) {
      const isDependency = installedFolder.test(folder) && !holdsRoot;
      return { folder, label: isDependency ? `${manifest.name}@${manifest.version}` : manifest.name };
    }
    // A nameless package.json below the root only sets `"type"`, so it does not start a package.
    if (manifest && holdsRoot) return { folder, label: "" };
    const parent = dirname(folder);
    return parent === folder ? { folder: this.#root, label: "" } : this.#packageOf(parent);
  }
}

function readManifest(folder: string): { name?: string; version?: string } | undefined {
  const file = join(folder, "package.json");
  if (!isFile(file)) return undefined;
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, ""));
  } catch (cause) {
    throw new Error(`${file} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}
