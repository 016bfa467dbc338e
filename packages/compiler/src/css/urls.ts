import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";

export interface CssUrl {
  /** As written, without quotes. */
  readonly url: string;
  /** Its offset in the CSS. */
  readonly start: number;
  readonly isImport: boolean;
}

/** The URLs in `url()`, `image-set()` and `@import`. It takes any piece of CSS, valid or not. */
export function findUrls(css: string): CssUrl[] {
  const found: CssUrl[] = [];
  let previous = "";
  let isImport = false;
  tokenize(css, (type, start, end) => {
    if (type === Type.WhiteSpace || type === Type.Comment) return;
    const text = css.slice(start, end);
    const isQuoted = type === Type.String && /^(?:url\(|(?:-webkit-)?image-set\(|@import)$/i.test(previous);
    const opening = type === Type.Url ? "url(".length : 1;
    const url = type === Type.Url || isQuoted ? text.slice(opening, -1).trim() : "";
    if (url) found.push({ url, start: start + text.indexOf(url, opening), isImport });
    isImport = text === "@import" || (isImport && type === Type.Function);
    previous = text;
  });
  return found;
}
