// What the compiler and the plugin tell each other about a file, in an app with `styles: "linked"`.
import type { StyleLinking, StyleSource } from "#runtime/facts";
import type { AssetReference, Host } from "./host.ts";

export interface LinkedHost extends Host {
  /** Links the file's styles. `scopeId` tells the file from all others, and names the classes for its scripts. */
  linked?: { scopeId: string };
}

export interface LinkedStyle extends StyleSource {
  linked: StyleLinking;
  /** It stays out of the shared stylesheet. */
  isPageWide: boolean;
  /** Its file writes `<html>`, `<body>` or `<head default>`, so the loader never switches it off. */
  isLayout: boolean;
}

/** Bundled scripts that the loader runs, in this order, when a class appears. */
export interface LinkedScripts {
  loaderClass: string;
  assets: readonly AssetReference[];
}

export interface LinkedFiles {
  readonly styles: readonly LinkedStyle[];
  readonly scripts: readonly LinkedScripts[];
}
