import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { SourceFile, StyleBlock } from "#compiler";
import { missingFile } from "../../shared/diagnostics.ts";
import { type CssUrl, urlsIn } from "./urls.ts";

function relativePaths(css: string): CssUrl[] {
  return css.includes("./") ? urlsIn(css).filter(({ path }) => /^\.\.?\//.test(path)) : [];
}

/** Reports an `@import` of a missing file at its line, which Vite's own error leaves out. */
export function checkImports(source: SourceFile, block: StyleBlock): void {
  for (const { path, isImport, start } of block.text.includes("@import") ? relativePaths(block.text) : []) {
    const file = resolve(dirname(source.filename), path);
    if (!isImport || existsSync(file) || existsSync(`${file}.css`)) continue;
    source.fail(missingFile(path, file), block.start + start);
  }
}

/** Reports a `url()` of a missing file. Vite would leave it unresolved, and a browser would resolve it against the page. */
export function checkUrls(source: SourceFile, block: StyleBlock, processed: string): void {
  for (const { path, isImport } of relativePaths(processed)) {
    const file = resolve(dirname(source.filename), path);
    if (isImport || existsSync(file)) continue;
    source.fail(missingFile(path, file), block.start + Math.max(0, block.text.indexOf(path)));
  }
}
