import { dirname, resolve } from "node:path";
import type { PluginContext } from "rollup";
import type { FileReference, Host, Needs } from "#compiler";
import { missingFile, stylesheetNeedsVite, unbundledUrl } from "../diagnostics.ts";
import { needsPreprocessor, stylesheetQuery } from "../ids.ts";
import { isFile } from "../paths.ts";
import { warn } from "../report.ts";
import type { PluginState } from "./state.ts";

/** Checks that the files and messages that a module refers to exist, and gives the `Host` that code generation needs. */
export async function createCompilerHost(state: PluginState, context: PluginContext, needs: Needs): Promise<Host> {
  const { source } = needs;
  const { processCss, importAsset } = state.bundler;
  const imports = state.translations.importsFor(needs);

  function checkExists(reference: FileReference): void {
    const file = resolve(dirname(source.filename), reference.path);
    if (isFile(file)) return;
    source.fail(missingFile(reference.path, file), reference);
  }

  for (const stylesheet of needs.stylesheets) {
    checkExists(stylesheet);
    if (needsPreprocessor(stylesheet.path) && !processCss)
      source.fail(stylesheetNeedsVite(stylesheet.path), stylesheet);
  }
  for (const asset of needs.assets) {
    if (importAsset) checkExists(asset);
    else warn(context, source.diagnose(unbundledUrl(asset.path), asset));
  }
  for (const url of needs.rootUrls) state.bundler.checkRootUrl?.(context, source, url);

  const css = processCss && needs.styles.map(async (block, index) => processCss(context, source, block, index));
  return {
    imports,
    sourceMap: state.bundler.needsSourceMaps?.(context),
    css: css && (await Promise.all(css)),
    importAsset: importAsset && ((asset) => importAsset(context, source, asset)),
    importStylesheet: ({ path }) => (/^\.{0,2}\//.test(path) ? path : `./${path}`) + stylesheetQuery,
  };
}
