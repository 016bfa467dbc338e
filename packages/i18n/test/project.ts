import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";
import { loadCatalog } from "../src/index.ts";

/** Writes the files into a folder that lasts as long as the running test. */
export function writeFolder(files) {
  const root = mkdtempSync(join(tmpdir(), "tidos-i18n-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** Loads files that are named from the translations folder. `found` has a line for each diagnostic. */
export function catalogOf(files, options = {}) {
  const catalog = loadCatalog(writeFolder(files), { dir: ".", ...options });
  const describe = ({ filename, line, column, code }) =>
    `${relative(catalog.directory, filename).replaceAll("\\", "/")}:${line}:${column} ${code}`;
  return { ...catalog, found: [...catalog.errors, ...catalog.warnings].map(describe) };
}
