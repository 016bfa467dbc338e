import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Fixture {
  name: string;
  /** By name, with the entry first. */
  files: Record<string, string>;
}

function readFixtures(folder: string): Fixture[] {
  const path = join(import.meta.dirname, "..", folder);
  const names = readdirSync(path).filter((name) => name !== "diagnostics");
  return names.map((name) => {
    const files = readdirSync(join(path, name)).sort(
      (a, b) => Number(b.startsWith("main.")) - Number(a.startsWith("main.")),
    );
    return {
      name,
      files: Object.fromEntries(files.map((file) => [file, readFileSync(join(path, name, file), "utf8")])),
    };
  });
}

/** Each has `main.tidos` and `expected.html`, and may have `props.json` and modules to import. */
export const behaviours = readFixtures("fixtures");

/** Each has an entry with one mistake, and `expected.json` with its code and place. */
export const mistakes = readFixtures("fixtures/diagnostics");
