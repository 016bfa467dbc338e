// Where no whitespace may be added, a line can still break inside a tag. For that, a part of the tag is printed with
// its neighbour, as Prettier does for HTML:
//
//     <a href="/"
//       >text</a
//     >
import type { Doc } from "prettier";
import { type Item, isSequence, type Sequence, type Tagged } from "./outline.ts";

/** The parts of an item's own tags that a neighbour prints, and those of its neighbours' that it prints. */
export interface Delimiters {
  /** Goes just before the item: its parent's or its sibling's `>`. */
  prefix: Doc;
  /** Goes just after the item: its sibling's `<name`, or its parent's `</name`. */
  suffix: Doc;
  /** Its `<name` is the suffix of the text before it. */
  lendsOpener: boolean;
  /** Its last `>` is printed by what follows. */
  lendsEnd: "to sibling" | "to parent" | false;
}

/** Whether the item has tags in which a line can break. `<>` has no room for that. */
export function isElement(item: Item | undefined): item is Tagged {
  return item?.kind === "tagged" && item.node.type !== "Fragment";
}

/** The `>` or `/>` with which an element ends. */
export function lastDelimiter({ isSelfClosing }: Tagged): string {
  return isSelfClosing ? "/>" : ">";
}

/** Whether the innermost last thing in the item is anything but an empty element. */
export function endsWithText(item: Item): boolean {
  if (!isElement(item)) return true;
  if (!isSequence(item.content)) return item.content.nodes.length > 0;
  const last = item.content.items.at(-1);
  return last !== undefined && endsWithText(last);
}

/** Whether the element's first child prints the `>` of its start tag. */
export function lendsStartTagEnd({ items, gaps }: Sequence): boolean {
  return items.length > 0 && gaps[0]!.spacing === "tight";
}

/** Whether the element's last child prints its `</name`. */
export function lendsCloser({ items, gaps }: Sequence): boolean {
  return items.length > 0 && gaps.at(-1)!.spacing === "tight" && endsWithText(items.at(-1)!);
}

/** Whether the element prints the last `>` of its last child. */
export function takesChildEnd({ items, gaps }: Sequence): boolean {
  return items.length > 0 && gaps.at(-1)!.spacing === "tight" && !endsWithText(items.at(-1)!);
}
