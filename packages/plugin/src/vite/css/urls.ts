import type { Environment } from "vite";
import { findUrls } from "#compiler";
import { allowServing } from "../allow-serving.ts";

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

/** Allows the files outside the root (`/@fs/…`) that processed CSS refers to. */
export function allowServingUrls(environment: Environment, css: string): void {
  if (!css.includes("/@fs/")) return;
  for (const { path } of urlsIn(css)) {
    const [, file] = path.split("/@fs");
    if (file) allowServing(environment, decodeURI(file).replace(/^\/(?=[a-z]:)/i, ""));
  }
}
