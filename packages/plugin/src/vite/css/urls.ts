import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";

export interface CssUrl {
  /** Without its `?query` and `#hash`. */
  path: string;
  isImport: boolean;
  start: number;
}

/** The URLs in `url()`, `image-set()` and `@import`. */
export function urlsIn(css: string): CssUrl[] {
  const found: CssUrl[] = [];
  let previous = "";
  let isImport = false;
  tokenize(css, (type, start, end) => {
    if (type === Type.WhiteSpace || type === Type.Comment) return;
    const text = css.slice(start, end);
    const isQuoted = type === Type.String && /^(?:url\(|(?:-webkit-)?image-set\(|@import)$/i.test(previous);
    const url = type === Type.Url ? text.slice(4, -1).trim() : isQuoted ? text.slice(1, -1) : "";
    if (url) found.push({ path: url.replace(/[?#].*/s, ""), isImport, start: start + text.indexOf(url) });
    isImport = text === "@import" || (isImport && type === Type.Function);
    previous = text;
  });
  return found;
}
