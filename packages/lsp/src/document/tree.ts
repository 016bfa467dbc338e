// The compiler's tree of a file that is being typed.
import { type Patch, repair, sourceOffset } from "#check";
import { CompileError, flatten, type Node, parentsIn, parse, type Span, type Tag } from "#compiler";

type ParseResult = ReturnType<typeof parse>;

/** The offsets are those of the text as written, so whatever a repair has added is empty. */
export interface Tree extends ParseResult {
  /** Every node, in source order. */
  all: Node[];
  /** The place of a node of Babel's, whose own offsets count in the repaired text. */
  spanOf(node: { start?: number | null; end?: number | null }): Span;
}

/** Gives `undefined` for a text with a syntax error. */
export function parseTree(text: string, filename: string): Tree | undefined {
  try {
    return describe(parse(text, { filename }), []);
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

export function repairTree(text: string, filename: string): Tree {
  const { tree, patches } = repair(text, filename) ?? { tree: parse(""), patches: [] };
  moveOffsets(tree, patches, new Set());
  return describe(tree, patches);
}

function describe(parsed: ParseResult, patches: Patch[]): Tree {
  return {
    ...parsed,
    all: flatten(parsed.nodes),
    spanOf: ({ start, end }) => ({
      start: move("start", start!, patches),
      end: move("end", end!, patches),
    }),
  };
}

const offsetKeys = new Set(["start", "end", "nameStart"]);

function move(key: string, offset: number, patches: Patch[]): number {
  const moved = sourceOffset(patches, offset);
  // What ends where text was taken out does not take that text in.
  return key === "end" && offset > 0 ? Math.min(moved, sourceOffset(patches, offset - 1) + 1) : moved;
}

function moveOffsets(value: unknown, patches: Patch[], seen: Set<object>): void {
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  for (const [key, member] of Object.entries(value)) {
    if (offsetKeys.has(key)) Reflect.set(value, key, move(key, member, patches));
    else if (key !== "ast") moveOffsets(member, patches, seen);
  }
}

/** Whether a cursor at `offset` is in the span, or at one of its ends. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function isEmpty({ start, end }: Span): boolean {
  return start === end;
}

/** The start tag and the end tag of a node. An end tag that is implied, or that a repair added, is left out. */
export function tagsOf({ tags }: Tree, node: Node): { start: Tag; end: Tag | undefined } {
  const [start, end] = tags.filter((tag) => tag.node === node);
  return { start: start!, end: end && !isEmpty(end) ? end : undefined };
}

/** The nodes that are open at `offset`, which is a place in text, from the outermost. */
export function openNodes(tree: Tree, offset: number): Node[] {
  const endTags = new Map(tree.tags.filter(({ kind }) => kind !== "start").map((tag) => [tag.end, tag]));
  const startTagEnds = new Set(tree.tags.filter(({ kind }) => kind === "start").map(({ end }) => end));
  const isOpen = (node: Node): boolean => {
    if (parentsIn(node).length === 0 || offset <= node.start || offset > node.end) return false;
    if (offset < node.end) return true;
    // A node that ends here is still open, unless it was a written tag that ended it.
    const last = endTags.get(offset);
    if (!last) return !startTagEnds.has(offset);
    return isEmpty(last) || (last.kind === "end" && last.node !== node);
  };
  return tree.all.filter(isOpen);
}
