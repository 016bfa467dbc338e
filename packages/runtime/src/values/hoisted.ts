// What markup gives to the document, rather than to its own place. Some items bring the function that handles their
// kind, so that a bundle in which nothing makes such an item goes without it.
import type { EntryTraits } from "../html/head-entries.ts";
import type { Printer } from "./printer.ts";
import type { Style } from "./style.ts";
import type { Attributes } from "./types.ts";

/** A printer stands for all that it hoists. */
export type Hoisted = DocumentItem | Printer;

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
  | { kind: "xml" }
  /** A module that a stream runs as soon as its shell has been parsed. `inBody` is a second tag for it, if need be. */
  | { kind: "mounting script"; url: string; inBody: string }
  /** A scoping class that came as a string, in a `class` prop or from `scopedCss()`, and so without its styles. */
  | { kind: "class"; name: string }
  /** A `{#fragment}` that `only` has chosen. Hoisting gives it its place in document order, and drops it with its block. */
  | { kind: "fragment"; content: Printer };

export type ShellTag = "html" | "head" | "body";

/** The places between the shell's tags. */
export type CommentPosition = "beforeHtml" | "beforeHead" | "afterHead" | "afterBody" | "afterHtml";

/** The attributes of one `<html>`, `<head>` or `<body>`. */
export interface ShellAttributes {
  kind: "attributes";
  tag: ShellTag;
  attributes: Attributes;
  /** Gives each tag's attributes as markup. */
  print(all: ShellAttributes[], lang: string): Record<ShellTag, string>;
}

/** One `<head>`. */
export interface HeadGroup {
  kind: "head";
  isDefault: boolean;
  content: Printer;
  /** Known at once, unless the content has async parts. */
  entries: HeadEntry[] | undefined;
}

/** One node of a head, as it is printed. */
export interface HeadNode extends Pick<EntryTraits, "effect" | "src"> {
  readonly markup: string;
}

/** A node that markup gives to the head. */
export interface HeadEntry extends EntryTraits, HeadNode {
  readonly kind: "entry";
  readonly key: string;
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
  /** Decides for all of them. It gives the head with those that move there, and the holes of those that leave the body. */
  place(scripts: BodyScript[], head: HeadEntry[]): { head: HeadEntry[]; omitted: Set<Printer> };
}

/** Whether to go into a printer, or into the content of a head. */
type Enters = (item: Hoisted) => boolean;

/** The items in document order, with each printer replaced by what it hoists. They nest to any depth, so it is a loop. */
export function flattenHoisted(items: readonly Hoisted[], enters: Enters): DocumentItem[] {
  const found: DocumentItem[] = [];
  /** The lists to go on with, and where. */
  const lists: (readonly Hoisted[])[] = [];
  const indexes: number[] = [];
  for (let index = 0; index < items.length || lists.length > 0; ) {
    if (index === items.length) {
      items = lists.pop()!;
      index = indexes.pop()!;
      continue;
    }
    const item = items[index++]!;
    if (item.kind !== "printer") found.push(item);
    const inner = item.kind === "printer" ? item : item.kind === "head" ? item.content : undefined;
    if (!inner?.hoisted.length || !enters(item)) continue;
    lists.push(items);
    indexes.push(index);
    items = inner.hoisted;
    index = 0;
  }
  return found;
}

const hasMoreThanEntries: Enters = (item) => item.kind !== "head" || item.content.hoisted.some(isNoEntry);
const isNoEntry = ({ kind }: Hoisted): boolean => kind !== "entry";

/** What the items give to the document, in its order. A head's entries are left to the head. */
export function collectHoisted(items: readonly Hoisted[]): DocumentItem[] {
  return flattenHoisted(items, hasMoreThanEntries).filter(isNoEntry);
}
