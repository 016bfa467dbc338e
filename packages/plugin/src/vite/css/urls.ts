import { findUrls } from "#compiler";

export interface CssUrl {
  /** Without its `?query` and `#hash`. */
  path: string;
  isImport: boolean;
  start: number;
}

/** The URLs in `url()`, `image-set()` and `@import`. */
export function urlsIn(css: string): CssUrl[] {
  return findUrls(css).map(({ url, isImport, start }) => ({ path: url.replace(/[?#].*/s, ""), isImport, start }));
}
