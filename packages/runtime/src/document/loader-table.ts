// What the plugin tells the loader in the browser. A URL may be relative to the loader's own.

/** The shared stylesheet has a row too, with no class, to mark its place. A layout's CSS is never switched off. */
export type StylesheetRow = [url: string, className?: string, isLayout?: boolean, media?: string];

export interface LoaderTable {
  /** Finds every element that has one of the table's classes. */
  selector: string;
  /** In cascade order. */
  stylesheets: StylesheetRow[];
  /** The modules of one class run in this order. */
  scripts: [className: string, urls: string[]][];
}
