import { duplicateFragment, fragmentInHead, tooManyFragments } from "../diagnostics/markup.ts";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { fragmentInSnippet } from "../diagnostics/snippets.ts";
import { maxNamedFragmentDepth, maxNamedFragments } from "../limits.ts";
import type { FragmentBlock, Node, SnippetBlock } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import { htmlName, parentsIn } from "../tree.ts";

/** Checks a file's `{#fragment}` blocks. */
export function checkNamedFragments(source: SourceFile, markup: readonly Node[]): void {
  const byName = new Map<string, FragmentBlock>();

  function add(block: FragmentBlock, inHead: boolean, depth: number, snippet?: SnippetBlock): void {
    const tag = { start: block.start, end: block.children[0]?.start ?? block.end };
    const first = byName.get(block.name);
    if (inHead) source.fail(fragmentInHead(), tag);
    if (snippet) source.fail(fragmentInSnippet(snippet.name.text), tag);
    if (first) source.fail(duplicateFragment(block.name, source.lineNumberAt(first.start)), tag);
    if (depth >= maxNamedFragmentDepth) source.fail(nestingTooDeep(maxNamedFragmentDepth), tag);
    if (byName.size >= maxNamedFragments) source.fail(tooManyFragments(maxNamedFragments), tag);
    byName.set(block.name, block);
  }

  function visit(nodes: readonly Node[], inHead: boolean, depth: number, snippet?: SnippetBlock): void {
    for (const node of nodes) {
      const isNamedFragment = node.type === "FragmentBlock";
      if (isNamedFragment) add(node, inHead, depth, snippet);
      const around = node.type === "SnippetBlock" ? node : snippet;
      for (const { children } of parentsIn(node)) {
        visit(children, inHead || htmlName(node) === "head", depth + Number(isNamedFragment), around);
      }
    }
  }

  visit(markup, false, 0);
}
