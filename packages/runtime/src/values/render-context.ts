import type { EscapeMode } from "../output/escape.ts";
import type { Printer } from "./printer.ts";

/** A `<table>` that leaves out its `<tbody>`, and gets its rows from elsewhere. */
export interface OpenTable {
  /** The start tag for that `<tbody>`. */
  readonly startTag: string;
  /** Gives the markup that belongs before a row or a section's tag. It is called for each in document order. */
  meet(tag: string): string;
  /** The printer that has announced a row, if nothing has been announced since. */
  lastWithRow: object | undefined;
}

/**
 * A literal that its text or its key shows to be code, wherever in a file it stands. It passes only in that use, so a
 * user's copy of it does what the author's does.
 */
export interface CodeLiteral {
  /** `values` for htmx's `js:{ … }`, or the key of an entry for `x-bind`. */
  readonly use: string;
  readonly text: string;
}

/** Text that is written on a tag, or the literals of the file that the tag stands in. */
export type AuthoredCode = string | readonly CodeLiteral[];

/**
 * What the enclosing markup means for whatever is printed inside it, now or later. An element that changes it makes a
 * copy. Every copy has every field, so that V8 sees one shape.
 */
export interface RenderContext {
  readonly syntax: "html" | "xml" | "text";
  /** Takes the place of HTML's escaping. */
  readonly escape: ((text: string, mode: EscapeMode) => string) | undefined;
  /** What `{#await}` does here. */
  readonly blocks: "streamed" | "in place" | "refused";
  /** Directly in a `<head>`, where each element is an entry. */
  readonly inHead: boolean;
  readonly inDefaultHead: boolean;
  readonly inShadowRoot: boolean;
  /** Hears each attribute's value and each `raw()`, where styles have to follow the scoping classes in them. */
  readonly noteClasses: ((out: Printer, text: string) => void) | undefined;
  /** The values of the enclosing `<select value>`. */
  readonly selection: ReadonlySet<string | undefined> | undefined;
  readonly table: OpenTable | undefined;
  /** Code for htmx or Alpine that the author wrote on the enclosing tags, which the guards let pass. */
  readonly authoredCode: readonly AuthoredCode[];
}

export const inDocument: RenderContext = {
  syntax: "html",
  escape: undefined,
  blocks: "streamed",
  inHead: false,
  inDefaultHead: false,
  inShadowRoot: false,
  noteClasses: undefined,
  selection: undefined,
  table: undefined,
  authoredCode: [],
};

export const inFragment: RenderContext = { ...inDocument, blocks: "in place" };

/** In `<head>`, `<title>` or `<textarea>`, where no marker for a block can stand. */
export const withoutBlocks: RenderContext = { ...inDocument, blocks: "refused" };
