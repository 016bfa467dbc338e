import { type FoldingRange, FoldingRangeKind, type FoldingRangeParams } from "vscode-languageserver";
import { blockKeyword, parentsIn, type Span } from "#compiler";
import { placeAt } from "../document/place.ts";
import type { Request } from "./request.ts";

export async function foldingRanges({ file, forward }: Request<FoldingRangeParams>): Promise<FoldingRange[]> {
  const { document, tree } = file;
  const lineAt = (offset: number): number => document.positionAt(offset).line;
  /** The line on which the span ends stays in view, as it holds what closes it. */
  const fold = ({ start, end }: Span): FoldingRange => ({ startLine: lineAt(start), endLine: lineAt(end) - 1 });
  const comment = (span: Span): FoldingRange => ({
    ...fold(span),
    endLine: lineAt(span.end),
    kind: FoldingRangeKind.Comment,
  });

  const inMarkup = tree.all.flatMap((node) => {
    if (node.type === "Comment") return comment(node);
    const parts = parentsIn(node);
    if (parts.length === 0) return [];
    // Each branch of a block folds by itself. The arms of a `{#match}` start below its first tag.
    return [
      ...(blockKeyword(node) ? parts : []),
      ...(blockKeyword(node) && node.type !== "MatchBlock" ? [] : [node]),
    ].map(fold);
  });
  const inStyles = file.styles.flatMap(({ element, service, read }) =>
    element ? service.getFoldingRanges(read().document) : [],
  );
  // TypeScript also folds the code that it was given in place of the markup.
  const inCode = ((await forward<FoldingRange[]>()) ?? []).filter(
    ({ startLine: line, startCharacter: character = 0 }) => {
      return placeAt(file, document.offsetAt({ line, character })).kind === "code";
    },
  );

  const ranges = [
    ...(tree.frontmatter ? [fold(tree.frontmatter)] : []),
    ...inMarkup,
    ...tree.comments.map(comment),
    ...inStyles,
    ...inCode,
  ];
  const byLine = new Map<number, FoldingRange>();
  for (const range of ranges) {
    if (range.endLine > (byLine.get(range.startLine)?.endLine ?? range.startLine)) byLine.set(range.startLine, range);
  }
  return [...byLine.values()].sort((first, second) => first.startLine - second.startLine);
}
