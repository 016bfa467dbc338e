import type { EscapeMode } from "../output/escape.ts";
import type { Transform } from "../output/writer.ts";

/**
 * What the enclosing markup means for whatever is printed inside it, now or later. An element that changes it makes a
 * copy. Every copy has every field, so that V8 sees one shape.
 */
export interface Surroundings {
  readonly syntax: "html" | "xml";
  /** Takes the place of HTML's escaping. */
  readonly escape: ((text: string, mode: EscapeMode) => string) | undefined;
  /** What `{#await}` does here. */
  readonly blocks: "streamed" | "in place" | "refused";
  /** Directly in a `<head>`, where each element is an entry. */
  readonly inHead: boolean;
  readonly inDefaultHead: boolean;
  readonly inShadowRoot: boolean;
  /** Marks the options of the enclosing `<select value>`. */
  readonly select: Transform | undefined;
  /** The start tag for the `<tbody>` that the enclosing table leaves out. */
  readonly impliedBody: string | undefined;
}

export const inDocument: Surroundings = {
  syntax: "html",
  escape: undefined,
  blocks: "streamed",
  inHead: false,
  inDefaultHead: false,
  inShadowRoot: false,
  select: undefined,
  impliedBody: undefined,
};

export const inFragment: Surroundings = { ...inDocument, blocks: "in place" };

/** In `<head>`, `<title>` or `<textarea>`, where no marker for a block can stand. */
export const withoutBlocks: Surroundings = { ...inDocument, blocks: "refused" };
