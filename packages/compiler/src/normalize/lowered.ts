// The tree that the generator reads. Its nodes are those of the parsed tree, and some also say what to do with them.
import type { EntryTraits } from "#runtime/facts";
import type { SnippetUnit } from "../analyze/units.ts";
import type { Comment, Component, Doctype, Element, Node, Parent, SnippetBlock } from "../nodes.ts";

/** A node or a part of a block, with lowered children. */
export type Lowered<Part> = { [Key in keyof Part]: LoweredField<Part[Key]> };

type LoweredField<Value> = Value extends Node[]
  ? LoweredNode[]
  : Value extends Parent[]
    ? Lowered<Value[number]>[]
    : Value extends Parent
      ? Lowered<Value>
      : Value;

export type LoweredNode =
  | LoweredElement
  | LoweredComponent
  | LoweredComment
  | LoweredDoctype
  | LoweredSnippet
  | Lowered<Exclude<Node, Element | Component | Comment | Doctype | SnippetBlock>>;

/** Where in the page an element goes. */
export type Placement =
  | { kind: "in place" }
  /** One of the file's style blocks, by its index. */
  | { kind: "style"; index: number }
  /** `<html>` or `<body>`, which gives its attributes to the page's own. */
  | { kind: "shell" }
  /** A `<head>`. One in an `<html>` is a layout's, and so holds defaults. */
  | { kind: "head"; inHtml: boolean }
  /** A child of a `<head>`. */
  | { kind: "head entry" }
  /** An outermost element, which is an entry if a head renders it. `canRepeat` allows code for both cases. */
  | { kind: "possible head entry"; canRepeat: boolean }
  | { kind: "moved to the head" }
  /** A script that stays in the body, and is sent once. */
  | { kind: "body script"; traits: EntryTraits }
  /** A tag of a section that a table implies. It stands beside the rows, so a `{const}` among them keeps its scope. */
  | { kind: "implied start tag" | "implied end tag" };

export interface LoweredElement extends Element {
  children: LoweredNode[];
  placement: Placement;
  /** It may be rendered directly in a table that has no `<tbody>`, so the runtime is told of its rows and sections. */
  mayBeInOpenTable: boolean;
  /** It is a `<table>` of which only the render can tell whether it needs a `<tbody>`. */
  isOpenTable: boolean;
}

export interface LoweredComponent extends Component {
  children: LoweredNode[];
  /** If the tag turns out to be an element, that may be a child of a head. */
  mayBeHeadEntry: boolean;
}

/** The places outside the body at which a browser keeps a comment. */
export type ShellPosition = "beforeHtml" | "beforeHead" | "afterHead" | "afterBody" | "afterHtml";

export interface LoweredComment extends Comment {
  placement:
    | { kind: "in place" | "possible head entry" }
    | { kind: "shell"; position: ShellPosition; hasDoctype: boolean };
  /** It comes before a row that may open a table's `<tbody>`, and goes into that too. */
  leadsToRow: boolean;
}

export interface LoweredDoctype extends Doctype {
  /** A browser ignores a doctype with another name than `html` in the body, so that is dropped. */
  placement: "shell" | "in place" | "dropped";
}

/** It has moved up to where it can be declared, which is before each of its uses. */
export interface LoweredSnippet extends SnippetBlock {
  children: LoweredNode[];
  unit: SnippetUnit;
}
