import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { findAttribute, htmlName, names, tableChildren } from "#compiler";
import type { PrintContext } from "./context.ts";
import { type Delimiters, lastDelimiter, lendsCloser, lendsStartTagEnd, takesChildEnd } from "./delimiters.ts";
import { hasLineBreak, isSequence, type Item, type Preserved, type Sequence, type Tagged } from "./outline.ts";
import { printChildren } from "./print-children.ts";
import { isBreakable, printGap } from "./print-gap.ts";
import { printCode, printPreserved } from "./print-preserved.ts";
import { layOutAttributes, printAttributes, printCloser, printOpener } from "./print-tags.ts";

const { breakParent, group, indent, line, softline } = builders;

/** Each child of these starts a line. */
const lists = names("html head ul ol select caption");

function isList({ node }: Tagged): boolean {
  const name = htmlName(node) ?? "";
  return lists.has(name) || tableChildren.has(name);
}

function hasMoreThanText(item: Item): boolean {
  if (item.kind !== "tagged" || !isSequence(item.content)) return false;
  return item.content.items.some(({ kind }) => kind !== "word" && kind !== "value");
}

/** Whether the content goes on lines of its own, even if it would fit beside the tags. */
function mustBreak(item: Tagged, { items, gaps }: Sequence): boolean {
  if (isList(item) || htmlName(item.node) === "body" || items.some(hasMoreThanText)) return true;
  const [first, last] = [gaps[0]!, gaps.at(-1)!];
  const isOnlyChild = items.length === 1 && items[0]!.kind !== "word";
  return isOnlyChild && hasLineBreak(first) && (last.spacing === "free" || hasLineBreak(last));
}

function printStartTag(item: Tagged, delimiters: Delimiters, context: PrintContext): Doc {
  const { node, content, isSelfClosing } = item;
  const attributes = printAttributes(node, context);
  const lendsEnd = isSelfClosing
    ? delimiters.lendsEnd === "to parent"
    : isSequence(content) && lendsStartTagEnd(content);
  const isLoneSource =
    node.type === "Element" && node.name === "script" && attributes.length === 1 && findAttribute(node, "src");
  const staysOnLine = isLoneSource && node.children.length === 0;
  const parts = delimiters.lendsOpener ? [] : [delimiters.prefix, printOpener(node, context.source)];
  if (attributes.length > 0) parts.push(staysOnLine ? [" ", attributes] : layOutAttributes(attributes, context));
  const endsOnSameLine = attributes.length === 0 || lendsEnd || staysOnLine || context.options.bracketSameLine;
  if (isSelfClosing) parts.push(endsOnSameLine ? " " : line);
  else parts.push(endsOnSameLine ? "" : softline, lendsEnd ? "" : ">");
  return group(parts);
}

/** The content, and the end tag up to its `>`. */
function printContent(item: Tagged, content: Sequence, delimiters: Delimiters, context: PrintContext): Doc {
  const closer = printCloser(item.node, context.source);
  const [first, last] = [content.gaps[0]!, content.gaps.at(-1)!];
  if (content.items.length === 0)
    return [first.spacing === "free" || first.spacing === "trimmed" ? "" : printGap(first), closer];
  const children = printChildren(content, context, {
    prefix: lendsStartTagEnd(content) ? ">" : "",
    suffix: lendsCloser(content) ? closer : "",
    takesEnd: takesChildEnd(content),
    isList: isList(item),
  });
  let afterChildren = last.spacing === "tight" ? softline : printGap(last);
  // The line breaks before the `>` that was lent, so it need not break here as well.
  if (delimiters.lendsEnd && (isBreakable(last) || last.spacing === "tight")) {
    afterChildren = last.spacing === "space" ? " " : "";
  }
  return [
    mustBreak(item, content) ? breakParent : "",
    indent([first.spacing === "tight" ? softline : printGap(first), children]),
    afterChildren,
    takesChildEnd(content) ? lastDelimiter(content.items.at(-1) as Tagged) : "",
    lendsCloser(content) ? "" : closer,
  ];
}

function printPreservedContent({ node }: Tagged, content: Preserved, context: PrintContext): Doc {
  const code = node.type === "Element" ? printCode(node, content, context) : undefined;
  return [code ?? printPreserved(content, context), printCloser(node, context.source)];
}

/** An element or a component. */
export function printElement(item: Tagged, delimiters: Delimiters, context: PrintContext): Doc {
  const { content } = item;
  const parts = [printStartTag(item, delimiters, context)];
  if (!item.isSelfClosing) {
    parts.push(
      isSequence(content)
        ? printContent(item, content, delimiters, context)
        : printPreservedContent(item, content, context),
    );
  }
  return group([parts, delimiters.lendsEnd ? "" : lastDelimiter(item), delimiters.suffix]);
}
