import type { PluginContext } from "rollup";
import type { AssetReference, SourceFile } from "../../../../compiler/src/index.ts";
import { sourceAsAsset } from "../../diagnostics.ts";
import { cssFile } from "../../ids.ts";
import { environmentOf } from "../environment.ts";

/** Names the module whose default export is the URL of a file that markup loads. */
export function importAsset(context: PluginContext, source: SourceFile, asset: AssetReference): string {
  const { kind, path } = asset;
  if (path.endsWith(".tidos")) source.fail(sourceAsAsset(path), asset);
  if (kind === "script") return `${path}?client`;
  if (/\.(?:[cm]?ts|[jt]sx)$/.test(path)) source.fail(sourceAsAsset(path), asset);
  // A data: URL would not do for a script, a frame or a sprite. In dev, the flag would end up in the URL.
  const mayInline = environmentOf(context).mode === "build" && !cssFile.test(path);
  return mayInline ? `${path}?url&no-inline` : `${path}?url`;
}
