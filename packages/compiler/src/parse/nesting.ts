// The stack of open nodes: appending children, and closing nodes by their end tags or by HTML's implied ones.
import { blockKeyword } from "../block-keywords.ts";
import { contentBeforeCase, mismatchedEndTag, unclosedBlock, unclosedElement } from "../diagnostics/syntax.ts";
import { hasOptionalEndTag, isEndedBy } from "../html/optional-end-tags.ts";
import { isBlankText } from "../html/whitespace.ts";
import type { Element, Node, Parent, Span } from "../nodes.ts";
import { isConditional } from "../slots.ts";
import { htmlName, isDeclaration, parentsIn } from "../tree.ts";
import type { OpenNode, Parser } from "./parser.ts";

export function append(parser: Parser, node: Node): void {
  const { parent } = parser.top;
  if (parent) parent.children.push(node);
  else if (!isBlankText(node) && node.type !== "Comment") parser.fail(contentBeforeCase(), node);
}

function tagName(node: Node): string {
  return node.type === "Element" || node.type === "Component" ? node.name : "";
}

export function close(parser: Parser, contentEnd: number, end: number): void {
  const { node, parent } = parser.stack.pop()!;
  if (parent) parent.end = contentEnd;
  node!.end = end;
}

function canEndImplicitly({ node }: OpenNode): boolean {
  return hasOptionalEndTag(htmlName(node) ?? "");
}

function closeImplicitly(parser: Parser, end: number): void {
  parser.endedImplicitly.add(parser.top.node as Element);
  close(parser, end, end);
}

/** Fails because the innermost open node needs its end tag before `found`. */
export function refuseMismatch(parser: Parser, found: string, place: Span): never {
  const node = parser.top.node!;
  const block = blockKeyword(node);
  const [open, closer] = block ? [`{#${block}}`, `{/${block}}`] : [`<${tagName(node)}>`, `</${tagName(node)}>`];
  return parser.fail(mismatchedEndTag(found, open, closer, parser.source.lineNumberAt(node.start)), place);
}

/** Closes what is open inside `entry`, or fails if one of those needs its end tag. */
export function closeInside(parser: Parser, entry: OpenNode, found: string, place: Span): void {
  while (parser.top !== entry) {
    if (!canEndImplicitly(parser.top)) refuseMismatch(parser, found, place);
    closeImplicitly(parser, place.start);
  }
}

/**
 * A named slot belongs to the component, also after a `<p>` or `<li>` that has no end tag. If it is the first thing in
 * an `{#if}` or a `{#match}`, such an element ends before that block.
 */
export function closeUpToComponent(parser: Parser, start: number): void {
  const { stack } = parser;
  const component = stack.findLastIndex((entry) => !canEndImplicitly(entry) && !isConditional(entry.node));
  if (stack[component]!.node?.type !== "Component") return;
  while (canEndImplicitly(parser.top)) closeImplicitly(parser, start);
  const firstBlock = stack.findLastIndex(({ node }) => !isConditional(node)) + 1;
  closeAroundBlocks(
    parser,
    stack.findLastIndex((entry, index) => index < firstBlock && !canEndImplicitly(entry)) + 1,
    firstBlock,
    start,
  );
}

/** Whether a block has had nothing to render so far, besides the block that is open in it. */
function isStillEmpty({ node }: OpenNode, inner: OpenNode | undefined): boolean {
  const rendersNothing = (child: Node): boolean => child === inner?.node || isDeclaration(child) || isBlankText(child);
  const isFilled = ({ children }: Parent): boolean =>
    children.findLast((child) => !rendersNothing(child)) !== undefined;
  return !parentsIn(node!).findLast(isFilled);
}

/** Whether the node is a block whose content ends up where it is written. */
function rendersInPlace({ node }: OpenNode): boolean {
  return blockKeyword(node) !== undefined && node!.type !== "SlotBlock" && node!.type !== "SnippetBlock";
}

/** Closes the elements that a start tag ends. If it is the first thing in a block, they end before that block. */
export function closeEndedBy(parser: Parser, name: string, start: number): void {
  const { stack } = parser;
  let firstBlock = stack.length;
  while (rendersInPlace(stack[firstBlock - 1]!)) firstBlock--;
  let depth = firstBlock;
  for (let index = firstBlock - 1; canEndImplicitly(stack[index]!); index--) {
    if (isEndedBy(htmlName(stack[index]!.node)!, name)) depth = index;
  }
  closeAroundBlocks(parser, depth, firstBlock, start);
}

/** Closes the elements from `depth` up to `firstBlock` on the stack. The open blocks in them move out, if still empty. */
function closeAroundBlocks(parser: Parser, depth: number, firstBlock: number, start: number): void {
  const { stack } = parser;
  if (depth === firstBlock) return;
  const blocks = stack.slice(firstBlock);
  if (!blocks.every((entry, index) => isStillEmpty(entry, blocks[index + 1]))) return;
  stack.length = firstBlock;
  const moved = blocks.length > 0 ? parser.top.parent!.children.pop() : undefined;
  while (stack.length > depth) closeImplicitly(parser, moved?.start ?? start);
  if (moved) append(parser, moved);
  stack.push(...blocks);
}

/** Removes the `<style>`s at the end of an element that the end of the file closes. They belong at the top level. */
function takeTrailingStyles(element: Element): Node[] {
  const { children } = element;
  let index = children.length;
  while (index > 0 && (isBlankText(children[index - 1]!) || htmlName(children[index - 1]) === "style")) index--;
  return element.name === "head" ? [] : children.splice(index);
}

export function closeAll(parser: Parser): void {
  while (parser.stack.length > 1) {
    const node = parser.top.node!;
    if (!canEndImplicitly(parser.top)) {
      const block = blockKeyword(node);
      parser.fail(block ? unclosedBlock(block) : unclosedElement(tagName(node)), node.start);
    }
    const trailing = takeTrailingStyles(node as Element);
    closeImplicitly(parser, trailing[0]?.start ?? parser.text.length);
    for (const moved of trailing) append(parser, moved);
  }
}
