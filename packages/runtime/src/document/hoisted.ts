// What markup gives to the document, rather than to its own place.
import type { Attributes } from "../attributes/text.ts";
import type { EntryTraits } from "../html/head-entries.ts";
import type { Printer } from "../values/printer.ts";
import type { Style } from "./styles.ts";

export type DocumentItem =
  | Style
  | HeadGroup
  | HeadEntry
  | BodyScript
  /** An entry with a promise in it. */
  | { kind: "late entry"; read(): HeadEntry }
  /** Says that the output of a head is unfinished `raw()` markup, and brings the means to read it. */
  | { kind: "tokenizer"; split(markup: string): HeadEntry[] }
  | { kind: "attributes"; tag: ShellTag; attributes: Attributes }
  | { kind: "comment"; position: CommentPosition; markup: string }
  | { kind: "doctype"; markup: string }
  | { kind: "xml" };

export type ShellTag = "html" | "head" | "body";

/** The places between the shell's tags. */
export type CommentPosition = "beforeHtml" | "beforeHead" | "afterHead" | "afterBody" | "afterHtml";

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
}

/** A script that stands in the body, unless the rest of the page gives a reason against it. */
export interface BodyScript {
  kind: "body script";
  entry: HeadEntry;
  hole: Printer;
  /** Decides for all of them, and may add to the head. It comes with the item, so that other bundles lack it. */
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
