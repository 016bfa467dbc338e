import type { Attributes } from "../attributes/text.ts";
import type { Writer } from "../output/writer.ts";
import type { HeadEntry } from "./head-entries.ts";
import type { Style } from "./styles.ts";

/** What a template gives to the document, rather than to its own place. */
export type Mark =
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
  content: Writer;
  /** Known at once, unless the content has async parts. */
  entries: HeadEntry[] | undefined;
}

/** Adds marks to `found` in document order, each once. */
export function collectMarks(marks: Iterable<Mark | Writer>, found: Set<Mark>): Set<Mark> {
  for (const mark of marks) {
    if (!("kind" in mark)) collectMarks(mark.marks, found);
    else {
      found.add(mark);
      if (mark.kind === "head") collectMarks(mark.content.marks, found);
    }
  }
  return found;
}
