// What the server and the browser's half of streaming agree on.

/** The target of the processing instructions that mark places: `<?tidos 3?>`. */
export const markerTarget = "tidos";

/** A head entry. One that the browser already has goes by its id alone, so that its script does not run again. */
export type EntryUpdate = [id: number, markup?: string];

/** The attributes of `<html>`, `<head>` or `<body>`, as markup. */
export type AttributeUpdate = [tag: string, before: string, now: string];

/** `bodyTag` is the start tag for the `<tbody>` that the enclosing table leaves out. */
export type BlockUpdate = [id: number, markup: string, bodyTag?: string];

/** The argument of `$tidos()`, which each flush after the first calls once. */
export interface Update {
  /** How many stylesheet links stand just before the script, for the parser to wait for. */
  links?: number;
  /** All the entries that the head should have. */
  head?: EntryUpdate[];
  /** Entries to put after those that it has. */
  added?: EntryUpdate[];
  attributes?: AttributeUpdate[];
  /** With linked styles, the page's marker as it is now. */
  pageMarker?: string;
  blocks?: BlockUpdate[];
  isLast?: boolean;
}
