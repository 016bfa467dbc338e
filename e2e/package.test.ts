import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "@babel/parser";
import { getBindingIdentifiers } from "@babel/types";
import { describe, expect, inject, test } from "vitest";
import { checkout, manual, read, tokensOf } from "../test/manual/pages.ts";
import { createApp } from "./support/index.ts";
import { attempt, run } from "./support/run.ts";

const tarball = inject("tarball");
const installed = join(inject("installed"), "node_modules/tidos");
const manifest = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
const tool = (...words: string[]) => attempt("npm", ["exec", "--no", "--", ...words], { cwd: checkout });

test("publint finds nothing", async () => {
  const { code, output } = await tool("publint", "run", tarball, "--strict");
  expect(code, output).toBe(0);
});

test("the types resolve, for Node's ES modules and for bundlers", async () => {
  const { code, output } = await tool("attw", tarball, "--profile", "esm-only", "--no-definitely-typed");
  expect(code, output).toBe(0);
});

test("the package holds the build and the manual, and no tests, fixtures or playground", async () => {
  const { stdout } = await run("tar", ["-tzf", tarball], { cwd: checkout });
  const files = stdout
    .trim()
    .replaceAll(/^package\//gm, "")
    .split("\n");
  expect(files.filter((file) => !/^(dist|docs)\//.test(file)).sort()).toEqual(["LICENSE", "README.md", "package.json"]);
  expect(files).toEqual(expect.arrayContaining(manual));
  expect(files.filter((file) => /\.test\.|\/(test|fixtures|playground|e2e|bench)\//.test(file))).toEqual([]);
});

/** The names that a declaration file exports, types and values alike. */
function declaredIn(file: string): string[] {
  const { program } = parse(readFileSync(file, "utf8"), {
    sourceType: "module",
    plugins: [["typescript", { dts: true }]],
  });
  return program.body.flatMap((node: any) => {
    if (node.type === "ExportDefaultDeclaration") return "default";
    if (node.type === "ExportAllDeclaration") {
      return declaredIn(join(dirname(file), node.source.value.replace(/\.[jt]s$/, ".d.ts")));
    }
    if (node.type !== "ExportNamedDeclaration") return [];
    if (!node.declaration) return node.specifiers.map((specifier: any) => specifier.exported.name);
    return node.declaration.id?.name ?? Object.keys(getBindingIdentifiers(node.declaration));
  });
}

describe("docs/reference/api.md", () => {
  const api = read("docs/reference/api.md");
  const namesIn = (markdown: string) => [...markdown.matchAll(/`([\w/-]+)`/g)].map((match) => match[1]!);
  const table: any = tokensOf(api).find((token) => token.type === "table");
  const treeTypes = namesIn(/^### The tree$([^]*?)^#/m.exec(api)![1]!).filter((name) => /^[A-Z]/.test(name));
  const entries: { entry: string; values: string[]; types: string[] }[] = table.rows.map(([entry, values, types]) => ({
    entry: namesIn(entry.text)[0],
    values: namesIn(values.text),
    types: [...namesIn(types.text), ...(types.text.includes("#the-tree") ? treeTypes : [])],
  }));
  const subpath = (entry: string) => entry.replace("tidos", ".");
  const sorted = (names: string[]) => [...new Set(names)].sort();

  test("names each entry point", () => {
    const named = [...entries.map(({ entry }) => subpath(entry)), "./internal", "./package.json"];
    expect(sorted(Object.keys(manifest.exports))).toEqual(sorted(named));
  });

  test.each(entries)("names exactly what $entry declares", ({ entry, values, types }) => {
    const declared = declaredIn(join(installed, manifest.exports[subpath(entry)].types));
    expect(sorted(declared)).toEqual(sorted([...values, ...types]));
  });

  test.each(entries.filter(({ values }) => values.length > 0))(
    "names exactly what $entry holds at run time",
    async ({ entry, values }) => {
      const app = createApp({
        "main.js": `import * as all from "${entry}";\nconsole.log(JSON.stringify(Object.keys(all)));`,
        "vite.config.js": 'import tidos from "tidos/vite";\nexport default { plugins: [tidos({ i18n: {} })] };',
        "translations/en-US/main.ftl": "hello = Hello\n",
      });
      // Only the plugin can fill this one in.
      const needsBuild = entry === "tidos/i18n";
      if (needsBuild) await app.run("vite", "build", "--ssr", "main.js");
      const { stdout } = await app.run(needsBuild ? "dist/main.js" : "main.js");
      expect(sorted(JSON.parse(stdout))).toEqual(sorted(values));
    },
  );
});
