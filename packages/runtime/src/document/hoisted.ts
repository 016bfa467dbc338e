import type { Attributes } from "../attributes/text.ts";
import type { Hoisted, Printer } from "../values/printer.ts";
import type { HeadEntry } from "./head-entries.ts";
import type { Style } from "./styles.ts";

/** What a template gives to the document, rather than to its own place. */
export type DocumentItem =
  | Style
  | HeadGroup
  | { kind: "shell"; tag: ShellTag; attributes: Attributes }
  | { kind: "doctype"; markup: string }
  | { kind: "xml" };

export type ShellTag = "html" | "head" | "body";

/** One `<head>`. */
export interface HeadGroup {
  kind: "head";
  isDefault: boolean;
  content: Printer;
  /** Known at once, unless the content has async parts. */
  entries: HeadEntry[] | undefined;
}

/** Adds hoisted items to `found` in document order, each once. */
export function collectHoisted(items: Iterable<Hoisted | Printer>, found: Set<DocumentItem>): Set<DocumentItem> {
  for (const item of items as Iterable<DocumentItem | Printer>) {
    if (!("kind" in item)) collectHoisted(item.hoisted, found);
    else {
      found.add(item);
      if (item.kind === "head") collectHoisted(item.content.hoisted, found);
    }
  }
  return found;
}

/** `out.hoist()`, with the item checked against the kinds that the document knows. */
export function hoist(out: Printer, item: DocumentItem): void {
  out.hoist(item);
}
