import type { PluginContext } from "rollup";
import type { AssetReference } from "../../../../compiler/src/index.ts";
import { cssFile } from "../../ids.ts";
import { environmentOf } from "../environment.ts";

/** Names the module whose default export is the URL of a file that markup loads. */
export function importAsset(context: PluginContext, { kind, path }: AssetReference): string {
  if (kind === "script") return `${path}?client`;
  // A data: URL would not do for a script, a frame or a sprite. In dev, the flag would end up in the URL.
  const mayInline = environmentOf(context).mode === "build" && !cssFile.test(path);
  return mayInline ? `${path}?url&no-inline` : `${path}?url`;
}
