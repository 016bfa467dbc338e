// `@import url(/fonts.css)` may name a route of the app. Vite would fail to read it as a file, but it leaves an import
// from another host alone. So such a URL gets a placeholder host before the pipeline, and loses it afterwards.
import type { PluginContext } from "rollup";
import { isPublicFile } from "../environment.ts";
import { urlsIn } from "./urls.ts";

const host = "//tidos.invalid";

export async function hideServedImports(context: PluginContext, css: string): Promise<string> {
  if (!css.includes("@import")) return css;
  for (const { path, isImport, start } of urlsIn(css).reverse()) {
    // A preprocessor looks for a bare name under several spellings.
    const isPlainCss = path.endsWith(".css") || /\(\s*["']?$/.test(css.slice(Math.max(0, start - 20), start));
    if (!isImport || !isPlainCss || !/^\/(?!\/)/.test(path)) continue;
    const isKnown = isPublicFile(context, path) || (await context.resolve(path));
    if (!isKnown) css = css.slice(0, start) + host + css.slice(start);
  }
  return css;
}

export function revealServedImports(css: string): string {
  return css.replaceAll(`${host}/`, "/");
}
