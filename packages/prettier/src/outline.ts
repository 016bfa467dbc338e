// The markup as the formatter sees it: things that are printed, and the gaps between them.
import type { Node, Span } from "#compiler";
import type { BlockNode, Braces } from "./braces.ts";
import type { Display } from "./display.ts";
import type { TaggedNode } from "./source.ts";

/** What may be printed for a gap. `spacing.ts` decides. */
export type Spacing =
  /** Anything: no whitespace shows here. */
  | "free"
  /** Nothing, or a line break, which the compiler trims. A space would show. */
  | "trimmed"
  /** A space or a line break. */
  | "space"
  /** Nothing. */
  | "tight"
  /** What the source has: nothing, a space, a line break or a blank line. Only indentation changes. */
  | "fixed"
  /** Exactly what the source has. */
  | "verbatim";

/** The place between two items, or between an item and a tag of its parent. */
export interface Gap {
  /** The whitespace that the source has there, which may be none. */
  source: string;
  spacing: Spacing;
  /** Whether a block tag or a comment in braces comes just before it. */
  followsTag: boolean;
  /** Whether that tag is on a line of nothing but such tags. */
  followsTagLine: boolean;
}

/** Siblings. There is a gap before each item, and one after the last. */
export interface Sequence {
  items: Item[];
  gaps: Gap[];
}

export type Item = Word | Value | Comment | Declaration | Ignored | Tagged | Block;

/** Text with no whitespace in it, or a CDATA section. */
export interface Word {
  kind: "word";
  text: string;
}

export interface Value {
  kind: "value";
  braces: Braces;
}

export interface Comment {
  kind: "comment";
  text: string;
  syntax: "html" | "braces" | "doctype";
}

/** `{const}` */
export interface Declaration {
  kind: "declaration";
  braces: Braces;
}

/** A node after `prettier-ignore`. */
export interface Ignored {
  kind: "ignored";
  node: Node;
  text: string;
  outer: Display["outer"];
}

/** Content whose whitespace stays as it is. */
export interface Preserved extends Span {
  nodes: Node[];
}

/** An element, a component or a fragment. */
export interface Tagged {
  kind: "tagged";
  node: TaggedNode;
  display: Display;
  isSelfClosing: boolean;
  content: Sequence | Preserved;
}

export interface Block {
  kind: "block";
  node: BlockNode;
  sections: { tag: Braces; content: Sequence }[];
  closingTag: Braces;
}

export interface Outline {
  content: Sequence | Preserved;
  /** Every gap of the file, in source order. */
  gaps: Gap[];
}

export function isSequence(content: Sequence | Preserved): content is Sequence {
  return "items" in content;
}

export function hasLineBreak(gap: Gap): boolean {
  return gap.source.includes("\n");
}

export function hasBlankLine(gap: Gap): boolean {
  return gap.source.indexOf("\n") !== gap.source.lastIndexOf("\n");
}
