import { dirname, join } from "node:path";
import type { PluginContext } from "rollup";
import type { AssetReference, Diagnostic, FileReference, SourceFile } from "#compiler";
import { devOnlyUrl, sourceAsAsset } from "../../shared/diagnostics.ts";
import { cssFile, needsPreprocessor } from "../../shared/ids.ts";
import { isFile, relativePath } from "../../shared/paths.ts";
import { allowServing } from "../allow-serving.ts";
import { environmentOf, isPublicFile } from "../environment.ts";
import type { OwnScripts } from "./own-scripts.ts";

const commonImage = /\.(?:avif|gif|jpe?g|png|webp)$/;
const typeScriptFile = /\.(?:[cm]?ts|[jt]sx)$/;

/** Returns the specifier of a module whose default export is the URL of a file that markup loads. */
export function importAsset(
  ownScripts: OwnScripts,
  context: PluginContext,
  source: SourceFile,
  asset: AssetReference,
): string {
  const { kind, path, query, script } = asset;
  if (script) return `${ownScripts.add(environmentOf(context), source, script)}?client`;
  if (path.toLowerCase().endsWith(".tidos")) source.fail(sourceAsAsset(path), asset);
  if (kind === "script") return `${path}?client`;
  if (kind === "script-preload") return `${path}?client&preload`;
  if (typeScriptFile.test(path)) source.fail(sourceAsAsset(path), asset);
  allowServing(environmentOf(context), join(dirname(source.filename), path));
  const { config } = environmentOf(context);
  // A plugin for images takes any query for its own, so it gets the specifier that an import would have.
  if (query) return config.assetsInclude(path) ? path + query : `${path}${query}&url`;
  if (commonImage.test(path) && config.build.assetsInlineLimit === 0) return path;
  // A data: URL would not do for a script, a frame or a sprite. In dev, the flag would end up in the URL.
  const mayInline = environmentOf(context).mode === "build" && !cssFile.test(path);
  return mayInline ? `${path}?url&no-inline` : `${path}?url`;
}

/** The warning for a URL such as `/src/logo.svg`: the dev server serves every project file, but a build only `public/`. */
export function checkRootUrl(context: PluginContext, source: SourceFile, url: FileReference): Diagnostic | undefined {
  const { path } = url;
  // The app may well serve a folder such as `/static` itself.
  const isSource = /^\/(?:src|node_modules)\//.test(path) || typeScriptFile.test(path) || needsPreprocessor(path);
  const file = join(environmentOf(context).config.root, path);
  if (!isSource || !isFile(file) || isPublicFile(context, path)) return undefined;
  const relative = relativePath(dirname(source.filename), file).replace(/^(?!\.\.\/)/, "./");
  return source.diagnose(devOnlyUrl(path, relative), url);
}
