import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";
import type { SourceFile, StyleBlock } from "../../../../compiler/src/index.ts";
import { missingFile } from "../../diagnostics.ts";

interface Reference {
  path: string;
  isImport: boolean;
  start: number;
}

/** The paths in `url()`, `image-set()` and `@import` that start with `./` or `../`. */
function relativePaths(css: string): Reference[] {
  const found: Reference[] = [];
  if (!css.includes("./")) return found;
  let previous = "";
  let isImport = false;
  tokenize(css, (type, start, end) => {
    if (type === Type.WhiteSpace || type === Type.Comment) return;
    const text = css.slice(start, end);
    if (type === Type.AtKeyword || type === Type.Semicolon) isImport = text === "@import";
    const isQuoted = type === Type.String && /^(?:url\(|(?:-webkit-)?image-set\(|@import)$/i.test(previous);
    const url = type === Type.Url ? text.slice(4, -1).trim() : isQuoted ? text.slice(1, -1) : "";
    if (/^\.\.?\//.test(url)) found.push({ path: url.replace(/[?#].*/s, ""), isImport, start });
    previous = text;
  });
  return found;
}

/** Vite's own error for a missing `@import` names no line. */
export function checkImports(source: SourceFile, block: StyleBlock): void {
  for (const { path, isImport, start } of block.text.includes("@import") ? relativePaths(block.text) : []) {
    const file = resolve(dirname(source.filename), path);
    if (!isImport || existsSync(file) || existsSync(`${file}.css`)) continue;
    source.fail(missingFile(path, file), block.start + start);
  }
}

/** Vite leaves a URL that it finds no file for as it is, and in a page it would then be relative to the wrong place. */
export function checkUrls(source: SourceFile, block: StyleBlock, processed: string): void {
  for (const { path, isImport } of relativePaths(processed)) {
    const file = resolve(dirname(source.filename), path);
    if (isImport || existsSync(file)) continue;
    source.fail(missingFile(path, file), block.start + Math.max(0, block.text.indexOf(path)));
  }
}
