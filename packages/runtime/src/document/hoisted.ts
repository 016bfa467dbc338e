// What markup gives to the document, rather than to its own place. Some items bring the function that handles their
// kind, so that a bundle in which nothing makes such an item goes without it.
import type { Attributes } from "../attributes/text.ts";
import type { EntryTraits } from "../html/head-entries.ts";
import type { Printer } from "../values/printer.ts";
import type { Style } from "./styles.ts";

export type DocumentItem =
  | Style
  | HeadGroup
  | HeadEntry
  | BodyScript
  | ShellAttributes
  /** An entry with a promise in it. */
  | { kind: "late entry"; read(): HeadEntry }
  /** Says that the output of a head is unfinished `raw()` markup, and brings the means to read it. */
  | { kind: "tokenizer"; split(markup: string): HeadEntry[] }
  | { kind: "comment"; position: CommentPosition; markup: string }
  | { kind: "doctype"; markup: string }
  | { kind: "xml" };

export type ShellTag = "html" | "head" | "body";

/** The places between the shell's tags. */
export type CommentPosition = "beforeHtml" | "beforeHead" | "afterHead" | "afterBody" | "afterHtml";

/** The attributes of one `<html>`, `<head>` or `<body>`. */
export interface ShellAttributes {
  kind: "attributes";
  tag: ShellTag;
  attributes: Attributes;
  /** Gives each tag's attributes as markup. `direction` is the attribute that goes with `lang`, if any. */
  print(all: ShellAttributes[], lang: string, direction: string): Record<ShellTag, string>;
}

/** One `<head>`. */
export interface HeadGroup {
  kind: "head";
  isDefault: boolean;
  content: Printer;
  /** Known at once, unless the content has async parts. */
  entries: HeadEntry[] | undefined;
}

/** One node of a head. */
export interface HeadEntry extends EntryTraits {
  readonly kind: "entry";
  readonly key: string;
  readonly markup: string;
  /** For a detail that has taken the key of its structure, the key that it had. */
  readonly ownKey?: string;
  /** Merges all the heads. The shell's own entries lack it. */
  readonly merge: Merge | undefined;
  /** Takes over from `merge`, if this entry depends on others. */
  readonly mergeDependent: Merge | undefined;
}

export type Merge = (heads: HeadEntry[][]) => HeadEntry[];

/** A script that stands in the body, unless the rest of the page gives a reason against it. */
export interface BodyScript {
  kind: "body script";
  entry: HeadEntry;
  hole: Printer;
  /** Decides for all of them, and may add to the head. */
  settle(scripts: BodyScript[], head: HeadEntry[]): void;
}

/** `out.hoist()`, with the item checked against the kinds that the document knows. */
export function hoist(out: Printer, item: DocumentItem): void {
  out.hoist(item);
}

/** Adds hoisted items to `found` in document order. A head's entries are left to the head. */
export function collectHoisted(items: Printer["hoisted"], found: DocumentItem[] = []): DocumentItem[] {
  for (const item of items as (DocumentItem | Printer)[]) {
    if (item.kind === "printer") collectHoisted(item.hoisted, found);
    else if (item.kind !== "entry") found.push(item);
    if (item.kind === "head") collectHoisted(item.content.hoisted, found);
  }
  return found;
}
