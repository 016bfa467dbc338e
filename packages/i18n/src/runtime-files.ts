import { createRequire } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";

/** The files that a bundler needs for translation. An app cannot name them, as it depends on neither. */
export function runtimeFiles(): { entry: string; fluent: string } {
  return {
    entry: fileURLToPath(new URL(`runtime/index${extname(import.meta.url)}`, import.meta.url)),
    // The package's main file is CommonJS, which Rollup cannot read by itself.
    fluent: createRequire(import.meta.url).resolve("@fluent/bundle/esm/index.js"),
  };
}
