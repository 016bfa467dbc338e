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
  ForAwaitBlock: "for",
  TryBlock: "try",
  SnippetBlock: "snippet",
  FragmentBlock: "fragment",
};

/** Whether a block may render its content several times, so that the space at its edges is also that between its passes. */
const repeats: Readonly<Record<BlockType, boolean>> = {
  IfBlock: false,
  ForBlock: true,
  MatchBlock: false,
  AwaitBlock: false,
  SlotBlock: false,
  ForAwaitBlock: true,
  TryBlock: false,
  SnippetBlock: false,
  FragmentBlock: false,
};

export function isLoop(node: Node): boolean {
  return repeats[node.type as BlockType] === true;
}

/** The blocks that are written with a keyword. `for` has two. */
export function blockTypesOf(keyword: string): BlockType[] {
  return (Object.keys(blockKeywords) as BlockType[]).filter((type) => blockKeywords[type] === keyword);
}

/** `{#if}`, `{#for await}` and so on, for a message. */
export function blockName(type: BlockType): string {
  return type === "ForAwaitBlock" ? "{#for await}" : `{#${blockKeywords[type]}}`;
}

/** `if`, `for` and so on, if the node is a block. */
export function blockKeyword(node: Node | undefined): string | undefined {
  return node && blockKeywords[node.type as BlockType];
}
