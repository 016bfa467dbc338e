import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { readManifest } from "./manifest.ts";

interface Installed {
  version?: string;
  resolved?: string;
  integrity?: string;
}

type Dependent = Partial<Record<"dependencies" | "devDependencies", { tidos?: string }>>;

function readIfPossible<Content>(file: string): Content | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    // Without the record, the caller packs a copy, which is always right.
    return undefined;
  }
}

function fromRecord({ resolved, integrity }: Installed, version: string): string | undefined {
  // npm can be told to leave out a registry's addresses.
  if (resolved === undefined) return integrity ? version : undefined;
  if (/^https?:.*\/tidos\/-\/tidos-[^/]+\.tgz$/.test(resolved)) return version;
  // A token in the address must not end up in a file that gets committed.
  const holdsSecret = /^git\+https?:\/\/[^/]*@/.test(resolved);
  return /^git[+:].*#[\da-f]{40,}$/.test(resolved) && !holdsSecret ? resolved : undefined;
}

/**
 * A dependency that gives the package in `folder` again: its version if it came from a registry, or its commit if from
 * git. A tarball or a folder has none, since it may change or vanish.
 */
export function publishedOrigin(folder: string): string | undefined {
  const end = folder.indexOf(`${sep}node_modules${sep}`);
  if (end < 0) return undefined;
  const project = folder.slice(0, end + 1);
  const { version } = readManifest(folder);

  // npm, and so npx, notes here where each package came from.
  const lock = readIfPossible<{ packages?: Record<string, Installed> }>(
    join(project, "node_modules/.package-lock.json"),
  );
  const installed = lock?.packages?.[relative(project, folder).replaceAll(sep, "/")];
  if (installed) return installed.version === version ? fromRecord(installed, version) : undefined;

  const dependent = readIfPossible<Dependent>(join(project, "package.json"));
  const wanted = dependent?.dependencies?.tidos ?? dependent?.devDependencies?.tidos;
  return wanted && /^[~^]?\d+(\.\d+){0,2}(-[\w.-]+)?$/.test(wanted) ? version : undefined;
}
