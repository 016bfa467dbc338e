import { setTimeout } from "node:timers/promises";
import { type Book, type Shelf, shelves } from "./books.ts";
import { catalogue } from "./catalogue.ts";

export interface Search {
  words: string;
  shelf: Shelf | undefined;
  /** How many results to skip. */
  from: number;
  /** How many to show. It grows with "Show more", so that Back and a reload show the same list. */
  count: number;
}

export const pageSize = 6;

export function readSearch(query: Record<string, string>): Search {
  return {
    words: query.q?.trim() ?? "",
    shelf: shelves.find((shelf) => shelf === query.shelf),
    from: wholeNumber(query.from),
    count: wholeNumber(query.count) || pageSize,
  };
}

function wholeNumber(text = ""): number {
  return /^\d{1,6}$/.test(text) ? Number(text) : 0;
}

/** The query string, with its `?`, that `readSearch` reads back as this search. */
export function toQuery({ words, shelf, from, count }: Search): string {
  const query = new URLSearchParams();
  if (shelf) query.set("shelf", shelf);
  if (words) query.set("q", words);
  if (from > 0) query.set("from", String(from));
  if (count !== pageSize) query.set("count", String(count));
  return query.size > 0 ? `?${query}` : "";
}

export function findBook(slug: string): Book | undefined {
  return catalogue.find((book) => book.slug === slug);
}

export function searchBooks({ words, shelf }: Search): Book[] {
  const wanted = simplify(words).split(/\s+/);
  return catalogue.filter((book) => {
    const text = simplify(`${book.title} ${book.author}`);
    return (!shelf || book.shelf === shelf) && wanted.every((word) => text.includes(word));
  });
}

/**
 * The rest of a book's shelf, then books of its time. It is slow on purpose, as a remote service would be, so that you
 * can watch its block stream in.
 */
export async function recommend(book: Book, signal: AbortSignal): Promise<Book[]> {
  await setTimeout(700, undefined, { signal });
  const distance = (other: Book): number => (other.shelf === book.shelf ? 0 : Math.abs(other.year - book.year) + 1);
  const others = catalogue.filter((other) => other !== book);
  return others.sort((first, second) => distance(first) - distance(second)).slice(0, 6);
}

/** So that "bronte" finds Brontë. */
function simplify(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}
