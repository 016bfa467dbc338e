import { flatten, isBlankText, type Span } from "#compiler";
import type { Source } from "./source.ts";

export function isIgnoreComment(text: string | undefined): boolean {
  return text?.trim() === "prettier-ignore";
}

/** The node or attribute after each `prettier-ignore` comment. */
export function ignoredSpans({ file }: Source): Span[] {
  const nodes = flatten(file.nodes);
  const comments = [
    ...file.comments.filter(({ value }) => isIgnoreComment(value)),
    ...nodes.filter((node) => node.type === "Comment" && isIgnoreComment(node.value.slice(4, -3))),
  ];
  const spans = nodes
    .filter((node) => !isBlankText(node))
    .flatMap((node): Span[] => [node, ...("attributes" in node ? node.attributes : [])]);
  return comments.flatMap(({ end }) => spans.find(({ start }) => start >= end) ?? []);
}
