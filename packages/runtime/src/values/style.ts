/** Whether a style block is in the app's shared stylesheet, or has a link of its own before that, after it, or both. */
export type StylePlace = "sheet" | "before" | "after" | "around";

export interface StyleLinking {
  place: StylePlace;
  /** The class for which the loader links the block. */
  loaderClass?: string | undefined;
}

export interface StyleSource {
  /** Tells styles apart, and orders the scoped ones. It starts with the file's class. */
  id: string;
  css: string;
  /** In dev: its source map, which only a whole document gets, so that a fragment is the same as in a build. */
  mapComment?: string | undefined;
  media?: string;
  global?: boolean;
  /** Its file writes `<html>`, so it comes before the styles of the pages in that layout, and loses ties to them. */
  writesHtml?: boolean;
  /** Its `@layer a, b;` statements, if it has any. */
  layerStatements?: string;
  /** Set in an app with `styles: "linked"`. */
  linked?: StyleLinking;
  /** The same style outside the layer that the plugin's `cssLayer` has put it in. */
  unlayered?: Style;
}

export interface Style extends StyleSource {
  readonly kind: "style";
  /** The id of the printer that hoisted it last, so that a list of a thousand cards records it once. */
  lastUse: number;
  /** Set on an empty style that stands for a class which the loader watches for: the URLs of the scripts that it runs. */
  readonly scripts?: readonly string[];
}
