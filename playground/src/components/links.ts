import { locales } from "tidos/i18n";
import type { Book } from "../shop/books.ts";

export function bookPath(book: Book, lang: string): string {
  return `/${lang}/books/${book.slug}`;
}

/** The address of the same page, with the same search, in another language. */
export function inLanguage(url: URL, lang: string): string {
  const [, first = "", ...rest] = url.pathname.split("/");
  return locales.includes(first) ? ["", lang, ...rest].join("/") + url.search : `/${lang}`;
}
