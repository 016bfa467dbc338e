export const shelves = ["novels", "adventure", "uncanny"] as const;
export type Shelf = (typeof shelves)[number];

export type Stock = { kind: "in-stock"; copies: number } | { kind: "on-order"; days: number } | { kind: "sold-out" };

export type Motif =
  | "beetle"
  | "bolt"
  | "clock"
  | "compass"
  | "eye"
  | "lighthouse"
  | "moon"
  | "peaks"
  | "rings"
  | "sunburst"
  | "waves"
  | "wind";

export interface Book {
  slug: string;
  title: string;
  author: string;
  year: number;
  /** The language that the book is in. */
  lang: string;
  shelf: Shelf;
  /** In euros. */
  price: number;
  stock: Stock;
  /** The day that it joined the shop. */
  added: string;
  cover: { motif: Motif; paper: string; ink: string; accent: string };
}
