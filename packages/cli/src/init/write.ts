import { lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { UsageError } from "../usage-error.ts";

/** Contents by path. One that is slow to make is a function, so that a refusal comes at once. */
export type Files = Record<string, string | (() => Uint8Array)>;

const entryAt = (path: string): unknown => lstatSync(path, { throwIfNoEntry: false });

/** What stands where the folder, or one above it, would have to be. */
function blockerOf(folder: string): string | undefined {
  const above = dirname(folder) === folder ? undefined : blockerOf(dirname(folder));
  if (above || !entryAt(folder)) return above;
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? undefined : folder;
}

function refuseConflicts(paths: string[]): void {
  const taken = new Set(paths.flatMap((path) => blockerOf(dirname(path)) ?? (entryAt(path) ? path : [])));
  if (taken.size === 0) return;
  const list = [...taken].map((path) => `  ${relative(process.cwd(), path)}`).join("\n");
  throw new UsageError(
    `tidos init wrote nothing, because it would overwrite:\n\n${list}\n\nName a new folder, as in: tidos init my-site`,
  );
}

/** Writes the files, unless any one of them exists. */
export function writeNewFiles(folder: string, files: Files): void {
  try {
    refuseConflicts(Object.keys(files).map((name) => join(folder, name)));
    const contents = Object.values(files).map((content) => (typeof content === "string" ? content : content()));
    for (const [index, name] of Object.keys(files).entries()) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), contents[index]!, { flag: "wx" });
    }
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`tidos init cannot write in ${folder}. ${(error as Error).message}`);
  }
}
