import { unhandled } from "../exhaustive.ts";
import type { Node, Parent } from "../nodes.ts";
import type { Lowered, LoweredNode } from "./lowered.ts";

/** `node` with `rewrite` applied to each of its lists of children. An element whose children stay is not copied. */
export function mapChildren<Given extends Node>(
  node: Given,
  rewrite: (children: Node[]) => LoweredNode[],
): Lowered<Given>;
export function mapChildren(node: Node, rewrite: (children: Node[]) => Node[]): Node;
export function mapChildren(node: Node, rewrite: (children: Node[]) => Node[]): Node {
  const part = <Part extends Parent>(parent: Part): Part => {
    const children = rewrite(parent.children);
    const isSame =
      children.length === parent.children.length && children.every((child, index) => child === parent.children[index]);
    return isSame ? parent : { ...parent, children };
  };
  switch (node.type) {
    case "Element":
    case "Component":
    case "Fragment":
    case "FragmentBlock":
    case "SlotBlock":
    case "SnippetBlock":
      return part(node);
    case "IfBlock":
      return { ...node, branches: node.branches.map(part) };
    case "MatchBlock":
      return { ...node, arms: node.arms.map(part) };
    case "ForBlock":
      return { ...node, body: part(node.body), empty: node.empty && part(node.empty) };
    case "AwaitBlock": {
      const { fallback, fulfilled, rejected } = node;
      return {
        ...node,
        fallback: part(fallback),
        fulfilled: fulfilled && part(fulfilled),
        rejected: rejected && part(rejected),
      };
    }
    case "ForAwaitBlock": {
      const { body, pending, empty, rejected } = node;
      return {
        ...node,
        body: part(body),
        pending: pending && part(pending),
        empty: empty && part(empty),
        rejected: rejected && part(rejected),
      };
    }
    case "TryBlock":
      return { ...node, body: part(node.body), rejected: part(node.rejected) };
    case "Text":
    case "Comment":
    case "Doctype":
    case "Expression":
    case "ConstBlock":
      return node;
    default:
      return unhandled(node);
  }
}
