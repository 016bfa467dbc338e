// A snippet is visible in all of its block, and a `{const}` only after itself. This finds where each snippet can be
// declared so that both hold, and which ones the frontmatter needs.
import { boundNames } from "../bindings.ts";
import type { ConstBlock, Node, SnippetBlock, Span } from "../nodes.ts";
import { lastAtOrBefore } from "../source-file.ts";
import type { Reference, Resolver } from "./resolver.ts";
import type { Declaration, NameScope } from "./scope.ts";

export interface ResolvedSnippet {
  /**
   * Where it is declared. `module` is for one that an export needs, and `render` for one that the rest of the
   * frontmatter does, itself or through other snippets.
   */
  readonly scope: "module" | "render" | "block";
  /** The last `{const}` of its block that it reads, itself or through other snippets. */
  readonly after: ConstBlock | undefined;
  /** A use that comes before that `{const}`. */
  readonly earlyUse: Span | undefined;
  /** Whether any code outside itself uses it. */
  readonly isUsed: boolean;
  /** Its first use of `props`, of a variable of the frontmatter's render, or of a `{const}` of its block. */
  readonly renderName: Reference | undefined;
}

interface Draft {
  block: SnippetBlock;
  scope: ResolvedSnippet["scope"];
  after: ConstBlock | undefined;
  renderName: Reference | undefined;
  uses: Set<Draft>;
  usedBy: Set<Draft>;
  /** The uses that stand in no snippet of the block. */
  directUses: Reference[];
}

/** A list of nodes that has been resolved. */
export interface ResolvedBlock {
  nodes: readonly Node[];
  /** The scope that declares its snippets, and the one after its last `{const}`. */
  first: NameScope;
  last: NameScope;
  /** All that stand in it. */
  references: readonly Reference[];
}

export function snippetsIn(nodes: readonly Node[]): SnippetBlock[] {
  return nodes.filter((node) => node.type === "SnippetBlock");
}

/** Finds the span that holds an offset, among spans in source order. */
function finderOf(spans: readonly Span[]): (offset: number) => number {
  const starts = spans.map(({ start }) => start);
  return (offset) => {
    const index = lastAtOrBefore(starts, offset);
    return offset < (spans[index]?.end ?? 0) ? index : -1;
  };
}

/** Links the snippets of a block to each other, and to the `{const}`s that they read themselves. */
function draftSnippets({ nodes, first, last, references }: ResolvedBlock): Draft[] {
  const drafts = snippetsIn(nodes).map(
    (block): Draft => ({
      block,
      scope: "block",
      after: undefined,
      renderName: undefined,
      uses: new Set(),
      usedBy: new Set(),
      directUses: [],
    }),
  );
  const snippets = new Map(drafts.map((draft) => [first.find(draft.block.name.text), draft]));
  const constants = new Map<Declaration | undefined, ConstBlock>();
  for (const node of nodes) {
    if (node.type === "ConstBlock")
      for (const name of boundNames(node.binding.ast)) constants.set(last.find(name), node);
  }
  const findSnippet = finderOf(drafts.map(({ block }) => block));
  for (const reference of references) {
    const { declaration, name, start } = reference;
    const [user, used, constant] = [drafts[findSnippet(start)], snippets.get(declaration), constants.get(declaration)];
    if (!user) used?.directUses.push(reference);
    else if (used && used !== user) {
      user.uses.add(used);
      used.usedBy.add(user);
    } else if (constant || (declaration ? declaration.level === "render" : name === "props")) {
      user.renderName ??= reference;
      if (constant && constant.start > (user.after?.start ?? -1)) user.after = constant;
    }
  }
  return drafts;
}

/** Calls `visit` on `start`, and goes on along `next` from each snippet for which it returns true. */
function spread(start: Draft, next: "uses" | "usedBy", visit: (draft: Draft) => boolean): void {
  for (const queue = [start]; queue.length > 0; ) {
    const draft = queue.pop()!;
    if (visit(draft)) for (const other of draft[next]) queue.push(other);
  }
}

/** `frontmatter` has the statements of each kind, if the block is a file's top level. */
export function resolveSnippets(
  resolver: Resolver,
  block: ResolvedBlock,
  frontmatter: Record<"module" | "render", readonly Span[]> = { module: [], render: [] },
): void {
  const drafts = draftSnippets(block);
  // With the latest `{const}` first, each snippet is visited once.
  const settled = new Set<Draft>();
  for (const start of drafts.filter(({ after }) => after).sort((a, b) => b.after!.start - a.after!.start)) {
    spread(start, "usedBy", (draft) => {
      if (settled.has(draft)) return false;
      settled.add(draft);
      draft.after = start.after;
      return true;
    });
  }
  for (const scope of ["module", "render"] as const) {
    const findStatement = finderOf(frontmatter[scope]);
    for (const start of drafts.filter(({ directUses }) => directUses.some((use) => findStatement(use.start) >= 0))) {
      spread(start, "uses", (draft) => {
        if (draft.scope !== "block") return false;
        draft.scope = scope;
        return true;
      });
    }
  }
  for (const { block, scope, after, renderName, usedBy, directUses } of drafts) {
    const earlyUse = after && directUses.find(({ start }) => start < after.end);
    const isUsed = usedBy.size + directUses.length > 0;
    resolver.snippets.set(block.start, { scope, after, earlyUse, isUsed, renderName });
  }
}

/** The nodes in the order of their code: each snippet comes first, or right after the `{const}` that it needs. */
export function hoistSnippets(nodes: readonly Node[], snippets: ReadonlyMap<number, ResolvedSnippet>): readonly Node[] {
  const byPlace = new Map<Node | undefined, Node[]>();
  for (const snippet of snippets.size > 0 ? snippetsIn(nodes) : []) {
    const { after } = snippets.get(snippet.start)!;
    if (!byPlace.get(after)?.push(snippet)) byPlace.set(after, [snippet]);
  }
  if (byPlace.size === 0) return nodes;
  const rest = nodes.flatMap((node) => (node.type === "SnippetBlock" ? [] : [node, ...(byPlace.get(node) ?? [])]));
  return [...(byPlace.get(undefined) ?? []), ...rest];
}
