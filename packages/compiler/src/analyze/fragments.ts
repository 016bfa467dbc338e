import { duplicateFragment, fragmentInHead, tooManyFragments } from "../diagnostics/markup.ts";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { maxFragmentDepth, maxFragments } from "../limits.ts";
import type { FragmentBlock, Node } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import { htmlName, parentsIn } from "../tree.ts";

/** Checks a file's `{#fragment}` blocks, and lists them in source order. */
export function analyzeFragments(source: SourceFile, markup: readonly Node[]): FragmentBlock[] {
  const byName = new Map<string, FragmentBlock>();

  function add(block: FragmentBlock, inHead: boolean, depth: number): void {
    const tag = { start: block.start, end: block.children[0]?.start ?? block.end };
    const first = byName.get(block.name);
    if (inHead) source.fail(fragmentInHead(), tag);
    if (first) source.fail(duplicateFragment(block.name, source.lineNumberAt(first.start)), tag);
    if (depth >= maxFragmentDepth) source.fail(nestingTooDeep(maxFragmentDepth), tag);
    if (byName.size >= maxFragments) source.fail(tooManyFragments(maxFragments), tag);
    byName.set(block.name, block);
  }

  function visit(nodes: readonly Node[], inHead: boolean, depth: number): void {
    for (const node of nodes) {
      const isFragment = node.type === "FragmentBlock";
      if (isFragment) add(node, inHead, depth);
      for (const { children } of parentsIn(node)) {
        visit(children, inHead || htmlName(node) === "head", depth + Number(isFragment));
      }
    }
  }

  visit(markup, false, 0);
  return [...byName.values()];
}
