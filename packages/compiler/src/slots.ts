// What the children of a component's tag pass to it.
import { isBlankText } from "./html/whitespace.ts";
import type { Node } from "./nodes.ts";

/** Whether a node among a component's children is content for its `children` prop. */
export function isContent(node: Node): boolean {
  return node.type !== "SlotBlock" && node.type !== "ConstBlock" && !isBlankText(node);
}
