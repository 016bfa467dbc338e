// Stand-ins for the services that a real shop would ask.
import { setTimeout } from "node:timers/promises";
import type { Book } from "./books.ts";

export interface Branch {
  name: string;
  copies: number;
}

/** Asks the other branches in turn. It is slow on purpose, so that you can watch the rows stream in. */
export async function* askBranches(book: Book, signal: AbortSignal): AsyncGenerator<Branch> {
  for (const name of ["Harbour Road", "Market Square", "Station Arcade"]) {
    await setTimeout(150, undefined, { signal });
    const copies = (book.year + name.charCodeAt(0)) % 4;
    if (copies > 0) yield { name, copies };
  }
}

/** The hour at which the counter closes today. */
export async function closingHour(): Promise<number> {
  return new Date().getDay() % 6 === 0 ? 16 : 18;
}
