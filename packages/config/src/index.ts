// The one reader of a project's Vite or Rollup config, for the tools that work outside the bundler.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type PluginSetup, runConfig } from "./run.ts";
import { readWrittenOptions, type SharedOptions, type WrittenOptions } from "./written-options.ts";

export type { PluginSetup, SharedOptions, WrittenOptions };
export { readWrittenOptions };

const configNames = [
  ...["js", "mjs", "ts", "cjs", "mts", "cts"].map((extension) => `vite.config.${extension}`),
  ...["mjs", "cjs", "js", "ts", "mts"].map((extension) => `rollup.config.${extension}`),
];

/** The configs in one folder, Vite's first. */
export function configFilesIn(folder: string): string[] {
  return configNames.map((name) => join(folder, name)).filter((file) => existsSync(file));
}

/** Looks in `folder`, and above it as far as the package's root. */
export function findBundlerConfig(folder: string): string | undefined {
  const isTop = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return configFilesIn(folder)[0] ?? (isTop ? undefined : findBundlerConfig(dirname(folder)));
}

/** Whether the config may give the plugin this option. It is not run. */
export function maySetOption(file: string, option: keyof SharedOptions): boolean {
  const written = readWrittenOptions(file);
  return !isKnown(written, option) || written.options[option] !== undefined;
}

/** How a config sets the plugin up. It is run only if need be: loading Vite takes longer than a small check. */
export async function readPluginSetup(file: string): Promise<PluginSetup | undefined> {
  const written = readWrittenOptions(file);
  // The folder of the translations is relative to Vite's `root`, which any part of the config may set.
  if (!isKnown(written, "i18n") || !isKnown(written, "warnings") || written.options.i18n) return runConfig(file);
  return { root: dirname(file), i18n: undefined, warnings: written.options.warnings };
}

function isKnown(written: WrittenOptions, option: keyof SharedOptions): boolean {
  return written.calls === 1 && written.computed.every((each) => each.option !== undefined && each.option !== option);
}
