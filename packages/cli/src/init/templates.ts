import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** What `--template` adds to the plain project. Its files are in the folder of its name under `templates/`. */
export interface Template {
  scripts: Record<string, string>;
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

export const templates: Record<string, Template> = {
  htmx: {
    scripts: { test: "vitest run" },
    dependencies: { hono: "^4.13.0" },
    devDependencies: { "htmx.org": "^4.0.1", vitest: "^4.1.0" },
  },
};

export function templateFiles(name: string): Record<string, string> {
  const folder = fileURLToPath(new URL(`../../templates/${name}`, import.meta.url));
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path, "utf8")]),
  );
}
