// Lays out siblings as Prettier does in HTML: text fills its lines, and an element that does not fit starts a new one.
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { htmlName, unhandled } from "#compiler";
import type { PrintContext } from "./context.ts";
import { type Delimiters, isElement, lastDelimiter, lendsCloser } from "./delimiters.ts";
import { asWritten } from "./embed.ts";
import { type Gap, hasBlankLine, hasLineBreak, isSequence, type Item, type Sequence, type Tagged } from "./outline.ts";
import { printBlock, printFragment } from "./print-block.ts";
import { printElement } from "./print-element.ts";
import { blankLine, isBreakable, printGap } from "./print-gap.ts";
import { printOpener } from "./print-tags.ts";

const { fill, group, hardline, ifBreak, line, softline } = builders;

/** What the parent's tags mean for its children. */
export interface ParentLayout {
  /** Printed just before the first child. */
  prefix?: Doc;
  /** Printed just after the last child. */
  suffix?: Doc;
  /** Whether the parent prints the last `>` of its last child. */
  takesEnd?: boolean;
  /** Whether each gap that can break does. */
  isList?: boolean;
  /** The ends of the file count as line breaks. */
  isRoot?: boolean;
}

/** A run of text and values, or one other item. `first` and `last` are indexes of items. */
interface Child {
  first: number;
  last: number;
  isText: boolean;
}

/** The `<b>c</b>` of `a<b>c</b>d`, which wraps as the rest of the word does. */
function isPartOfWord({ items, gaps }: Sequence, index: number): boolean {
  const item = items[index];
  if (!isElement(item) || item.node.type !== "Element" || item.node.attributes.length > 0) return false;
  if (!isSequence(item.content) || item.content.items.length !== 1) return false;
  return (
    [items[index - 1], item.content.items[0], items[index + 1]].every((each) => each?.kind === "word") &&
    [gaps[index]!, ...item.content.gaps, gaps[index + 1]!].every((gap) => gap.spacing === "tight")
  );
}

function childrenOf(sequence: Sequence): Child[] {
  const children: Child[] = [];
  for (const [index, item] of sequence.items.entries()) {
    const isText =
      item.kind === "word" || item.kind === "value" || item.kind === "comment" || isPartOfWord(sequence, index);
    const previous = children.at(-1);
    if (isText && previous?.isText) previous.last = index;
    else children.push({ first: index, last: index, isText });
  }
  return children;
}

function wantsOwnLine(item: Item): boolean {
  if (item.kind === "comment") return item.syntax !== "braces";
  return item.kind === "tagged" && /^(script|select)$/.test(htmlName(item.node) ?? "");
}

/** The gaps that are line breaks even where their neighbours would fit on one line, if whitespace may go there. */
function keptBreaks({ items, gaps }: Sequence, children: Child[], isRoot: boolean): Set<Gap> {
  const kept = new Set<Gap>();
  const breaksAt = (index: number): boolean =>
    hasLineBreak(gaps[index]!) || (isRoot && (index === 0 || index === items.length));
  const keepAround = (first: number, last: number): unknown => kept.add(gaps[first]!).add(gaps[last + 1]!);
  for (const { first, last } of children) if (breaksAt(first) && breaksAt(last + 1)) keepAround(first, last);
  for (const [index, item] of items.entries()) {
    if (wantsOwnLine(item) || (item.kind === "value" && breaksAt(index) && breaksAt(index + 1)))
      keepAround(index, index);
    else if (item.kind === "tagged" && htmlName(item.node) === "br") kept.add(gaps[index + 1]!);
    else if (item.kind === "comment" || item.kind === "declaration") {
      for (const gap of [gaps[index]!, gaps[index + 1]!]) if (hasLineBreak(gap)) kept.add(gap);
    }
  }
  return kept;
}

/** Whether the item ends in two or more end tags with no whitespace between them. */
function endsInNestedTags(item: Item, depth = 2): boolean {
  if (depth === 0) return true;
  if (!isElement(item) || !isSequence(item.content) || !lendsCloser(item.content)) return false;
  return endsInNestedTags(item.content.items.at(-1)!, depth - 1);
}

class ChildrenPrinter {
  readonly #items: Item[];
  readonly #gaps: Gap[];
  readonly #children: Child[];
  readonly #keptBreaks: Set<Gap>;
  readonly #context: PrintContext;
  readonly #parent: ParentLayout;

  constructor(sequence: Sequence, context: PrintContext, parent: ParentLayout) {
    this.#items = sequence.items;
    this.#gaps = sequence.gaps;
    this.#children = childrenOf(sequence);
    this.#keptBreaks = keptBreaks(sequence, this.#children, parent.isRoot ?? false);
    this.#context = context;
    this.#parent = parent;
  }

  print(): Doc {
    const parts: Doc[] = [];
    const separators = this.#children.map((_, index) => (index > 0 ? this.#separatorBefore(index) : ""));
    let previousId: symbol | undefined;
    for (const [index, child] of this.#children.entries()) {
      const before = separators[index]!;
      const after = separators[index + 1] ?? "";
      const doc = this.#printChild(index);
      if (this.#parent.isList || !isSoft(before)) parts.push(before);
      if (this.#parent.isList || child.isText) {
        parts.push(doc);
        previousId = undefined;
        continue;
      }
      // A soft separator belongs to the group of the element before it, if there is one. Where it did not break, the
      // next element can still start a line, as the trailing space is then trimmed.
      const lead = !isSoft(before) ? "" : previousId ? ifBreak("", softline, { groupId: previousId }) : before;
      previousId = Symbol("child");
      parts.push(group([lead, group([doc, isSoft(after) ? after : ""], { id: previousId })]));
    }
    return parts;
  }

  #elementAt(index: number): Tagged | undefined {
    const child = this.#children[index];
    const item = child && !child.isText ? this.#items[child.first] : undefined;
    return isElement(item) ? item : undefined;
  }

  #isTightBefore(index: number): boolean {
    const child = this.#children[index];
    return index > 0 && child !== undefined && this.#gaps[child.first]!.spacing === "tight";
  }

  /** For a gap that is not tight. */
  #separator(gap: Gap): Doc {
    if (!isBreakable(gap)) return printGap(gap);
    if (hasBlankLine(gap)) return blankLine;
    return gap.spacing !== "space" || this.#keptBreaks.has(gap) ? hardline : line;
  }

  #separatorBefore(index: number): Doc {
    const gap = this.#gaps[this.#children[index]!.first]!;
    if (gap.spacing !== "tight") return this.#separator(gap);
    const [previous, next] = [this.#elementAt(index - 1), this.#elementAt(index)];
    if (previous?.isSelfClosing) return "";
    if (previous) return endsInNestedTags(previous) || this.#keptBreaks.has(gap) ? hardline : softline;
    // The break would come after `<name`, where attributes and children have one of their own.
    const isBare = next && !next.isSelfClosing && !("attributes" in next.node && next.node.attributes.length > 0);
    return isBare && next.node.children.length === 0 ? softline : "";
  }

  #delimitersOf(index: number): Delimiters {
    const isLast = index === this.#children.length - 1;
    const own = this.#elementAt(index);
    const previous = this.#isTightBefore(index) ? this.#elementAt(index - 1) : undefined;
    const next = this.#isTightBefore(index + 1) && !own ? this.#elementAt(index + 1) : undefined;
    return {
      prefix: index === 0 ? (this.#parent.prefix ?? "") : previous ? lastDelimiter(previous) : "",
      suffix: isLast ? (this.#parent.suffix ?? "") : next ? printOpener(next.node, this.#context.source) : "",
      lendsOpener: this.#isTightBefore(index) && !previous,
      lendsEnd: isLast
        ? (this.#parent.takesEnd ?? false) && "to parent"
        : this.#isTightBefore(index + 1) && "to sibling",
    };
  }

  #printChild(index: number): Doc {
    const child = this.#children[index]!;
    const delimiters = this.#delimitersOf(index);
    const element = this.#elementAt(index);
    if (element) return printElement(element, delimiters, this.#context);
    if (child.isText) return this.#printText(child, delimiters);
    return [delimiters.prefix, this.#printItem(this.#items[child.first]!), delimiters.suffix];
  }

  #printText({ first, last }: Child, { prefix, suffix }: Delimiters): Doc {
    const parts: Doc[] = [];
    let word: Doc[] = [prefix];
    for (let index = first; index <= last; index++) {
      const separator = index > first ? this.#separatorInText(index) : "";
      if (typeof separator === "string") word.push(separator);
      else {
        parts.push(word, separator);
        word = [];
      }
      word.push(this.#printItem(this.#items[index]!));
    }
    return fill([...parts, [word, suffix]]);
  }

  #separatorInText(index: number): Doc {
    const gap = this.#gaps[index]!;
    const [previous, next] = [this.#items[index - 1]!, this.#items[index]!];
    if (gap.spacing === "space" && previous.kind === "word" && next.kind === "word") return line;
    // A comment that touches its neighbour stays with it.
    return gap.source === "" && !/^<!doctype/i.test("text" in previous ? previous.text : "")
      ? ""
      : this.#separator(gap);
  }

  /** Anything but an element that shares delimiters with its neighbours. */
  #printItem(item: Item): Doc {
    switch (item.kind) {
      case "word":
      case "comment":
      case "ignored":
        return asWritten(item.text);
      case "value":
      case "declaration":
        return this.#context.embedder.braces(item.braces, { inText: true });
      case "block":
        return printBlock(item, this.#context);
      case "tagged":
        if (item.node.type === "Fragment") return printFragment(item, this.#context);
        return this.#context.source.slice(item.node);
      default:
        return unhandled(item);
    }
  }
}

function isSoft(separator: Doc): boolean {
  return separator === line || separator === softline;
}

/** The items of a sequence and the gaps between them. The gaps at its ends are the parent's to print. */
export function printChildren(sequence: Sequence, context: PrintContext, parent: ParentLayout = {}): Doc {
  return new ChildrenPrinter(sequence, context, parent).print();
}
