// What the children of a component's tag pass to it.
import { isBlankText } from "./html/whitespace.ts";
import type { IfBlock, MatchBlock, Node, Parent, SlotBlock } from "./nodes.ts";
import { isDeclaration } from "./tree.ts";

export type Conditional = IfBlock | MatchBlock;

export function isConditional(node: Node | undefined): node is Conditional {
  return node?.type === "IfBlock" || node?.type === "MatchBlock";
}

export function branchesOf(block: Conditional): Parent[] {
  return block.type === "IfBlock" ? block.branches : block.arms;
}

interface Contents {
  hasSlot: boolean;
  /** False if the block does nothing but choose slots. */
  isContent: boolean;
}

/** Each level of nested conditionals asks about all below it, which without this would take quadratic time. */
const cache = new WeakMap<Conditional, Contents>();

function contentsOf(block: Conditional): Contents {
  let contents = cache.get(block);
  if (!contents) {
    const has = (test: (child: Node) => boolean): boolean =>
      branchesOf(block).some(({ children }) => children.some(test));
    const hasSlot = has((child) => child.type === "SlotBlock" || choosesSlots(child));
    cache.set(block, (contents = { hasSlot, isContent: !hasSlot || has(isContent) }));
  }
  return contents;
}

/** Whether the node is an `{#if}` or a `{#match}` that decides which named slots are passed. */
export function choosesSlots(node: Node): boolean {
  return isConditional(node) && contentsOf(node).hasSlot;
}

/** Whether a node among a component's children is content for its `children` prop. */
export function isContent(node: Node): boolean {
  if (isConditional(node)) return contentsOf(node).isContent;
  return node.type !== "SlotBlock" && !isDeclaration(node) && !isBlankText(node);
}

/** The named slots among a component's children, and in the branches of the conditionals there. */
export function namedSlots(nodes: readonly Node[]): SlotBlock[] {
  return nodes.flatMap((node) => {
    if (node.type === "SlotBlock") return node;
    return isConditional(node) ? branchesOf(node).flatMap(({ children }) => namedSlots(children)) : [];
  });
}

/** The names of the slots that are passed whichever branches are taken. */
export function certainSlots(nodes: readonly Node[]): Set<string> {
  const names = new Set<string>();
  for (const node of nodes) {
    if (node.type === "SlotBlock") names.add(node.name);
    // A `{#match}` always takes an arm, or throws. An `{#if}` with no `{:else}` may take no branch.
    if (!isConditional(node) || (node.type === "IfBlock" && node.branches.at(-1)!.test)) continue;
    const [first, ...others] = branchesOf(node).map(({ children }) => certainSlots(children));
    for (const name of first!) if (others.every((other) => other.has(name))) names.add(name);
  }
  return names;
}
