// `{/* tidos-ignore code other-code */}`
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { BraceComment, Node, Span } from "../nodes.ts";
import type { ComponentTree, Markup, TemplateTree } from "../parse/trees.ts";
import { lastAtOrBefore, type SourceFile } from "../source-file.ts";
import { flatten } from "../tree.ts";

/** The markup of a component with its templates, or the templates of a module. */
export interface FileMarkup {
  readonly source: SourceFile;
  readonly trees: readonly (ComponentTree | TemplateTree)[];
}

/** Whether a comment silences this code at this place. */
export type IgnoreTest = (diagnostic: Pick<Diagnostic, "code" | "line" | "column">) => boolean;

const directive = /(?:^|\s)tidos-ignore:?\s([^]*)/;

/** A template has no comments of its own, so there it is TypeScript's, in a value: `${/* tidos-ignore a *\/ ""}`. */
function commentsInValues({ text }: SourceFile, { expression, interpolations, nodes }: TemplateTree): BraceComment[] {
  const { quasis } = expression.quasi;
  const indexes = new Map(interpolations.map((code, index) => [code, index]));
  return flatten(nodes).flatMap((node) => {
    if (node.type !== "Expression") return [];
    const { start, end } = node.expression;
    const index = indexes.get(node.expression)!;
    const around = `${text.slice(quasis[index]!.end!, start)} ${text.slice(end, quasis[index + 1]!.start!)}`;
    return { start: node.start, end: node.end, value: around.replace(/[/*]/g, " "), inTag: false };
  });
}

/** Each code with the stretch of the file in which it is silenced: the next node, or the one whose tag holds the comment. */
function ignoredSpans(markup: Markup, comments: readonly BraceComment[]): [code: string, span: Span][] {
  const directives = comments.filter(({ value }) => directive.test(value));
  if (directives.length === 0) return [];
  const nodes = flatten(markup.nodes).filter((node) => !isBlankText(node));
  const starts = nodes.map(({ start }) => start);
  const tagStarts = markup.tags.map(({ start }) => start);
  return directives.flatMap(({ value, end, inTag }) => {
    const first = lastAtOrBefore(starts, end - 1) + (inTag ? 0 : 1);
    // An end tag, or a block's next tag, ends the comment's parent.
    const nextTag = inTag ? Infinity : (tagStarts[lastAtOrBefore(tagStarts, end - 1) + 1] ?? Infinity);
    const isSibling = (node: Node | undefined): boolean => node !== undefined && node.start <= nextTag;
    if (!isSibling(nodes[first])) return [];
    // An HTML comment may give the reason, and does not use the directive up.
    let last = first;
    while (nodes[last]!.type === "Comment" && isSibling(nodes[last + 1])) last++;
    const span = { start: markup.toFile(nodes[first]!.start), end: markup.toFile(nodes[last]!.end) };
    const codes = directive.exec(value)![1]!.split(/[\s,]+/);
    return codes.map((code): [string, Span] => [code, span]);
  });
}

export function readIgnores({ source, trees }: FileMarkup): IgnoreTest {
  const all = trees.flatMap((tree) =>
    ignoredSpans(tree, tree.interpolations ? commentsInValues(source, tree) : tree.comments),
  );
  const byCode = new Map<string, { starts: number[]; ends: number[] }>();
  for (const [code, { start, end }] of all.sort(([, first], [, second]) => first.start - second.start)) {
    const spans = byCode.get(code) ?? { starts: [], ends: [] };
    byCode.set(code, spans);
    // A node inside one that is silenced adds nothing.
    if (end <= (spans.ends.at(-1) ?? -1)) continue;
    spans.starts.push(start);
    spans.ends.push(end);
  }
  return ({ code, line, column }) => {
    const spans = byCode.get(code);
    if (!spans) return false;
    const offset = source.offsetAt({ line: line - 1, column: column - 1 });
    return offset < (spans.ends[lastAtOrBefore(spans.starts, offset)] ?? -1);
  };
}
