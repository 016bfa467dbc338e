import type { Book } from "./books.ts";

/** What was typed, so that a refused form can show it again. */
export interface Fields {
  name: string;
  email: string;
  copies: string;
}

export type Problems = Partial<Record<keyof Fields, true>>;

export interface Reservation {
  book: Book;
  name: string;
  email: string;
  copies: number;
}

// A real shop would have a database. This one remembers its latest reservations until it stops.
const reservations = new Map<string, Reservation>();
const capacity = 1000;

export function mostCopies({ stock }: Book): number {
  if (stock.kind === "sold-out") return 0;
  return stock.kind === "in-stock" ? Math.min(stock.copies, 5) : 5;
}

export function readFields(form: Record<string, unknown>): Fields {
  const text = (value: unknown): string => (typeof value === "string" ? value.trim() : "");
  return { name: text(form.name), email: text(form.email), copies: text(form.copies) };
}

export function findProblems(book: Book, fields: Fields): Problems | undefined {
  const problems: Problems = {};
  const copies = Number(fields.copies);
  if (!fields.name) problems.name = true;
  if (!/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(fields.email)) problems.email = true;
  if (!Number.isInteger(copies) || copies < 1 || copies > mostCopies(book)) problems.copies = true;
  return Object.keys(problems).length > 0 ? problems : undefined;
}

/** Gives the new reservation's id. */
export function reserve(book: Book, fields: Fields): string {
  const id = crypto.randomUUID();
  reservations.set(id, { ...fields, book, copies: Number(fields.copies) });
  const [oldest = id] = reservations.keys();
  if (reservations.size > capacity) reservations.delete(oldest);
  return id;
}

export function findReservation(id: string): Reservation | undefined {
  return reservations.get(id);
}
