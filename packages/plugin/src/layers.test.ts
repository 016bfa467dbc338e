import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parse } from "@babel/parser";
import { expect, test } from "vitest";

/** For each part of the plugin, the others that it may import. A part is a folder, without the folders listed here. */
const allowed = {
  shared: [],
  core: ["shared"],
  rollup: ["shared", "core"],
  node: ["shared", "core"],
  vite: ["shared", "core"],
  "vite/css": ["shared", "core", "vite"],
  "vite/client": ["shared", "core", "vite"],
  "vite/dev": ["shared", "core", "vite"],
  "vite/linked": ["shared", "core", "vite", "vite/css", "vite/client", "vite/dev"],
  "vite/server": ["shared", "core", "vite", "vite/client", "vite/dev"],
};

/** The entries stand outside the folders, and so does `own-files.ts`, which must lie where their bundles do. */
function partOf(file: string) {
  if (file === "own-files.ts") return "shared";
  return Object.keys(allowed).findLast((folder) => file.startsWith(`${folder}/`)) ?? "entries";
}

/** Each import between two files, also of types. */
function imports() {
  const files = readdirSync(import.meta.dirname, { recursive: true, encoding: "utf8" });
  return files
    .filter((name) => /(?<!\.test|\.d)\.ts$/.test(name))
    .flatMap((name) => {
      const file = name.replaceAll("\\", "/");
      const text = readFileSync(join(import.meta.dirname, name), "utf8");
      return parse(text, { sourceType: "module", plugins: ["typescript"] }).program.body.flatMap((statement) => {
        const from = "source" in statement ? statement.source?.value : undefined;
        return from?.startsWith(".") ? [[file, posix.join(posix.dirname(file), from)]] : [];
      });
    });
}

function isRefused([importer, imported]: string[]) {
  const [from, to] = [partOf(importer), partOf(imported)];
  if (from === "entries") return importer.includes("/");
  return from !== to && !allowed[from].includes(to);
}

test("a part imports only those that are listed for it", () => {
  expect(imports().length).toBeGreaterThan(100);
  expect(imports().filter(isRefused)).toEqual([]);
  expect(isRefused(["core/state.ts", "vite/urls.ts"])).toBe(true);
  expect(isRefused(["vite/css/urls.ts", "vite/dev/errors.ts"])).toBe(true);
});

test("the list runs one way: a part names only earlier ones", () => {
  const parts = Object.keys(allowed);
  for (const [index, part] of parts.entries()) {
    expect(parts.slice(0, index)).toEqual(expect.arrayContaining(allowed[part]));
  }
});
