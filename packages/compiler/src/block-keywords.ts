import type { Node } from "./nodes.ts";

/** The nodes that are written `{#keyword} … {/keyword}`. `{const}` has no end tag, and so is not one of them. */
export type BlockType = Exclude<Extract<Node["type"], `${string}Block`>, "ConstBlock">;

/** The one list of the language's blocks. The parser and its messages are derived from it. */
export const blockKeywords: Readonly<Record<BlockType, string>> = {
  IfBlock: "if",
  ForBlock: "for",
  MatchBlock: "match",
  AwaitBlock: "await",
  SlotBlock: "slot",
  FragmentBlock: "fragment",
};

const typesByKeyword = new Map(Object.entries(blockKeywords).map(([type, keyword]) => [keyword, type as BlockType]));

export function blockTypeOf(keyword: string): BlockType | undefined {
  return typesByKeyword.get(keyword);
}

/** `if`, `for` and so on, if the node is a block. */
export function blockKeyword(node: Node | undefined): string | undefined {
  return node && blockKeywords[node.type as BlockType];
}
