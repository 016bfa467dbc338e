// TypeScript reads `.tidos` files only in a project whose config names the content mapper. But it prefers an open file
// to the one on disk, so it is given configs that do, as if the editor had them open.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "jsonc-parser";
import { defaultCompilerOptions, withSlashes } from "#check";
import { findFolderWith } from "../project/folders.ts";

interface Config {
  extends?: unknown;
  files?: unknown;
  include?: unknown;
  references?: unknown;
  contentMappers?: unknown;
  compilerOptions?: object;
}

const configNames = ["tsconfig.json", "jsconfig.json"];

/** Tells the mapper that this server reports the compiler's diagnostics itself. */
export const mapperOptions = { forServer: true };

/** The files, by path, that make TypeScript see the project around `filename` as `tidos check` does. */
export function overlaysFor(filename: string): Map<string, string> {
  const overlays = new Map<string, string>();
  const file = findConfig(filename);
  const install = file && findFolderWith(dirname(file), "node_modules/tidos");
  if (!install) return overlays;
  const types = join(realpathSync(join(install, "node_modules/tidos")), "dist/check");
  // Each open file gets a project, so the next one is given a project that costs nothing.
  overlays.set(
    join(types, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { noLib: true, noResolve: true, types: [] }, files: ["env.d.ts"] }),
  );
  // Its fallback declaration for `*.tidos` would hide the import of a component that does not exist.
  overlays.set(join(types, "env.d.ts"), '/// <reference path="./client.d.ts" />\n');

  const add = (path: string, config: Config): void => {
    const others = listOf(config.contentMappers).filter((mapper) => !isOurs(mapper));
    const contentMappers = [...others, { package: "tidos", options: mapperOptions }];
    overlays.set(path, JSON.stringify({ ...config, contentMappers }));
    for (const reference of referencesOf(path, config)) {
      if (!overlays.has(reference)) add(reference, readConfig(reference));
    }
  };
  const config = existsSync(file) ? readConfig(file) : { compilerOptions: defaultCompilerOptions(dirname(file)) };
  add(file, withComponents(config, withSlashes(join(types, "client.d.ts"))));
  return overlays;
}

/** Whether the config on disk names the mapper, so that any TypeScript server reads this file. */
export function isMappedOnDisk(filename: string): boolean {
  const file = findConfig(filename);
  if (!file || !existsSync(file)) return false;
  const config = readConfig(file);
  return [config, ...referencesOf(file, config).map(readConfig)].some((each) =>
    listOf(each.contentMappers).some(isOurs),
  );
}

/** The nearest config. In a package that has none, the place where it would be. */
function findConfig(filename: string): string | undefined {
  const folder = findFolderWith(dirname(filename), ...configNames) ?? findFolderWith(dirname(filename), "package.json");
  const candidates = folder ? configNames.map((name) => join(folder, name)) : [];
  return candidates.find((file) => existsSync(file)) ?? candidates[0];
}

/** A config need not name its components. One that inherits its list of files, or only refers to others, is left so. */
function withComponents(config: Config, ambientTypes: string): Config {
  const files = [...listOf(config.files), ambientTypes];
  const hasOwnFiles = listOf(config.include).length + listOf(config.files).length > 0;
  if (hasOwnFiles && (config.include || !config.extends)) {
    return { ...config, files, include: [...listOf(config.include), "**/*.tidos"] };
  }
  return config.files || config.include || config.extends ? config : { ...config, files, include: ["**/*"] };
}

function readConfig(file: string): Config {
  const config: unknown = parse(readFileSync(file, "utf8"), [], { allowTrailingComma: true });
  return typeof config === "object" && config !== null ? config : {};
}

function referencesOf(file: string, { references }: Config): string[] {
  return listOf(references)
    .map((reference) => (reference as { path?: unknown } | null)?.path)
    .filter((path) => typeof path === "string")
    .map((path) => resolve(dirname(file), path, path.endsWith(".json") ? "" : "tsconfig.json"))
    .filter((path) => existsSync(path));
}

function isOurs(mapper: unknown): boolean {
  return (mapper as { package?: unknown } | null)?.package === "tidos";
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
