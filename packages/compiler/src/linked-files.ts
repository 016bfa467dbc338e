// What the compiler and the plugin tell each other about a file, in an app with `styles: "linked"`.
import type { StyleLinking, StyleSource } from "#runtime/facts";
import type { MappedCss } from "./css/types.ts";
import type { AssetReference, Host } from "./host.ts";

export interface LinkedHost extends Host {
  /** Links the file's styles. `scopeId` tells the file from all others, and names the classes for its scripts. */
  linked?: { scopeId: string };
}

export interface LinkedStyle extends StyleSource, Pick<MappedCss, "map"> {
  linked: StyleLinking;
  /** The class of its file's elements. */
  scopeClass: string;
  /** It is in the shared stylesheet, whether or not it has a link too. */
  isShared: boolean;
  /** Its file writes `<html>` or `<head default>`, which no swap of a part takes away. Nor does it take the CSS. */
  staysWithPage: boolean;
}

/** Bundled scripts that the loader runs, in this order, when a class appears. */
export interface LinkedScripts {
  loaderClass: string;
  assets: readonly AssetReference[];
}

export interface LinkedFiles {
  readonly styles: readonly LinkedStyle[];
  readonly scripts: readonly LinkedScripts[];
  /** All of the file's bundled scripts, also those for which no element can carry a class. */
  readonly scriptAssets: readonly AssetReference[];
}
