import type { Node } from "../nodes.ts";
import type { Cuts } from "./block-lines.ts";
import { mapChildren } from "./map-children.ts";

/** Removes the lines of only block tags from a `*.txt.tidos` file. The rest of its text is written as it stands. */
export function normalizePlainText(nodes: readonly Node[], cuts: Cuts): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (node.type !== "Text") return [mapChildren(node, (children) => normalizePlainText(children, cuts))];
    const end = node.value.length - (cuts.atEnd.get(node.end) ?? 0);
    const value = node.value.slice(cuts.atStart.get(node.start) ?? 0, end);
    return value ? [{ ...node, value, verbatim: true }] : [];
  });
}
