// `@import url(/fonts.css)` may name a route of the app. Vite would fail to read it as a file, but it leaves an import
// from another host alone. So such a URL gets a placeholder host before the pipeline, and loses it afterwards.
import type MagicString from "magic-string";
import type { PluginContext } from "rollup";
import { isPublicFile } from "../environment.ts";
import { urlsIn } from "./urls.ts";

const host = "//tidos.invalid";

export async function hideServedImports(context: PluginContext, edited: MagicString): Promise<void> {
  const css = edited.original;
  if (!css.includes("@import")) return;
  for (const { path, isImport, start } of urlsIn(css)) {
    // A preprocessor looks for a bare name under several spellings.
    const isPlainCss = path.endsWith(".css") || /\(\s*["']?$/.test(css.slice(Math.max(0, start - 20), start));
    if (!isImport || !isPlainCss || !/^\/(?!\/)/.test(path)) continue;
    const isKnown = isPublicFile(context, path) || (await context.resolve(path));
    if (!isKnown) edited.appendLeft(start, host);
  }
}

export function revealServedImports(edited: MagicString): void {
  edited.replaceAll(`${host}/`, "/");
}
