import { dirname, resolve } from "node:path";
import type { PluginContext } from "rollup";
import { type Analysis, type Diagnostic, type FileReference, type Host, readIgnores } from "#compiler";
import { missingFile, stylesheetNeedsVite, unbuiltUrl, unbundledScript, unbundledUrl } from "../shared/diagnostics.ts";
import { needsPreprocessor, stylesheetQuery } from "../shared/ids.ts";
import { isFile } from "../shared/paths.ts";
import { warn } from "../shared/report.ts";
import type { MaybePromise } from "../shared/maybe-promise.ts";
import type { PluginState } from "./state.ts";

/** Checks that the files and messages that a module refers to exist, and gives the `Host` that code generation needs. */
export function createCompilerHost(state: PluginState, context: PluginContext, analysis: Analysis): MaybePromise<Host> {
  const { source } = analysis;
  const { processCss, importAsset, specifierOf = (path: string) => path } = state.bundler;
  const imports = state.translations.importsFor(analysis);

  function checkExists(reference: FileReference): void {
    const file = resolve(dirname(source.filename), reference.path);
    if (isFile(file)) return;
    source.fail(missingFile(reference.path, file), reference);
  }

  const isIgnored = readIgnores(analysis);
  function report(warning: Diagnostic | undefined): void {
    if (warning && !isIgnored(warning)) warn(state, context, warning);
  }

  for (const stylesheet of analysis.stylesheets) {
    checkExists(stylesheet);
    if (needsPreprocessor(stylesheet.path) && !processCss)
      source.fail(stylesheetNeedsVite(stylesheet.path), stylesheet);
  }
  for (const asset of analysis.assets) {
    const { name } = state.bundler;
    if (!importAsset)
      report(source.diagnose(asset.script ? unbundledScript(name) : unbundledUrl(asset.path, name), asset));
    else if (!asset.script) checkExists(asset);
  }
  for (const url of analysis.unbuiltUrls) {
    // With no such file here, the URL is meant to be relative to the page.
    if (isFile(resolve(dirname(source.filename), url.path))) report(source.diagnose(unbuiltUrl(url.path), url));
  }
  for (const url of analysis.rootUrls) report(state.bundler.checkRootUrl?.(context, source, url));

  const host: Host = {
    imports,
    inlineCss: state.bundler.inlineCss?.(context),
    locator: state.bundler.locator?.(context, analysis),
    sourceMap: state.bundler.needsSourceMaps?.(context),
    importAsset: importAsset && ((asset) => importAsset(context, source, asset)),
    omitsOwnScripts: state.bundler.omitsOwnScripts?.(context),
    importStylesheet: ({ path }) => specifierOf(/^\.{0,2}\//.test(path) ? path : `./${path}`) + stylesheetQuery,
  };
  if (!processCss) return host;
  const blocks = analysis.styles.map((block, index) => processCss(context, source, block, index));
  return Promise.all(blocks).then((css) => ({ ...host, css }));
}
