import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "vite";
import type { Options } from "../../shared/options.ts";
import { clientDirOf } from "./folder.ts";

/** `vite preview` would serve all of `build.outDir`, and with it the server's code. */
export function previewClientFolder(options: Options): Plugin {
  return {
    name: "tidos:preview-client-folder",
    apply: (_, { isPreview }) => isPreview === true,
    config({ root = "", build, environments }) {
      const outDir = environments?.ssr?.build?.outDir ?? build?.outDir ?? "dist";
      const folder = clientDirOf(options, root, outDir);
      // Without the `server` option, the last build may have been of an ordinary app for the browser.
      const isServerBuild = options.server || (existsSync(folder) && !existsSync(resolve(root, outDir, "index.html")));
      return isServerBuild ? { environments: { client: { build: { outDir: folder } } } } : undefined;
    },
  };
}
