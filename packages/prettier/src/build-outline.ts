// Turns the compiler's tree into an outline.
import {
  blockKeyword,
  type BraceComment,
  type Element,
  isBlankText,
  leadingSpace,
  type Node,
  parentsIn,
  type Span,
  trailingSpace,
  unhandled,
} from "#compiler";
import { type BlockNode, bracesOfConst, bracesOfValue, closingTagOf, sectionsOf } from "./braces.ts";
import { type Display, displayOf, type Sensitivity, showsAllWhitespace } from "./display.ts";
import { isIgnoreComment } from "./ignore.ts";
import type { Gap, Item, Outline, Preserved, Sequence } from "./outline.ts";
import { type Effect, OwnStyle } from "./own-style/index.ts";
import type { Source, TaggedNode } from "./source.ts";

const wordOrSpace = /([\t\n\f\r ]+)|[^\t\n\f\r ]+/g;

/** The texts of the comments that speak of the next node: the last item, and those before any in braces, which are no nodes. */
function leadingComments({ items }: Sequence): string[] {
  const texts: string[] = [];
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index]!;
    if (item.kind !== "comment") break;
    texts.push(item.text.replace(/^(?:<!--|\{\s*\/[*/])|(?:-->|(?:\*\/\s*)?\})$/g, "").trim());
    if (item.syntax !== "braces") break;
  }
  return texts;
}

function displayKeyword(comment: string): string | undefined {
  return /^display:\s*(\S+)$/.exec(comment)?.[1];
}

/** The nodes that end up as siblings of one another: those in blocks and fragments too. */
function siblingsIn(nodes: Node[], siblings: Node[] = []): Node[] {
  for (const node of nodes) {
    siblings.push(node);
    if (node.type === "Element" || node.type === "Component") continue;
    for (const { children } of parentsIn(node)) siblingsIn(children, siblings);
  }
  return siblings;
}

function rendersText(node: Node): boolean {
  return node.type === "Expression" || (node.type === "Text" && !isBlankText(node));
}

/** The body of a `<script>` or the like, as opposed to a CDATA section among other nodes. */
function holdsRawText({ children }: Element): boolean {
  return children.length === 1 && children[0]!.type === "Text" && children[0]!.verbatim;
}

class OutlineBuilder {
  readonly gaps: Gap[] = [];
  readonly #source: Source;
  readonly #sensitivity: Sensitivity;
  readonly #style: OwnStyle;
  /** The whitespace since the last item or tag. */
  #space = "";
  /** The end of the block tag or comment in braces that came last, if one did. */
  #tagEnd: number | undefined;
  #svgTextDepth = 0;

  constructor(source: Source, sensitivity: Sensitivity) {
    this.#source = source;
    this.#sensitivity = sensitivity;
    this.#style = new OwnStyle(source.file.nodes);
  }

  content(nodes: Node[], span: Span, parent?: TaggedNode): Sequence | Preserved {
    if (this.#preserves(nodes, parent)) return { start: span.start, end: span.end, nodes };
    return this.#sequence(nodes, span, parent);
  }

  #display(node: TaggedNode, keyword?: string): Display {
    const effects = this.#effectsOn(node);
    return displayOf(node, { sensitivity: this.#sensitivity, inSvgText: this.#svgTextDepth > 0, keyword, effects });
  }

  #effectsOn(node: TaggedNode): ReadonlySet<Effect> {
    return node.type === "Fragment" ? new Set() : this.#style.effectsOn(node);
  }

  #preserves(nodes: Node[], parent: TaggedNode | undefined): boolean {
    const { isText, isXml } = this.#source.file;
    if (isText) return true;
    if (parent ? this.#effectsOn(parent).has("all shows") : this.#style.showsAllWhitespace) return true;
    if (parent?.type === "Element" && (showsAllWhitespace(parent) || holdsRawText(parent))) return true;
    // Nothing tells where an XML format ignores whitespace, so its text stays as it is.
    return siblingsIn(nodes).some((node) => (isXml ? rendersText(node) : this.#cannotGetEndTag(node)));
  }

  /** A missing end tag is added only where the whitespace on neither side of it shows. */
  #cannotGetEndTag(node: Node): boolean {
    if (node.type !== "Element" || !this.#source.lacksEndTag(node) || node.name === "head") return false;
    return this.#display(node).outer !== "block" || this.#preserves(node.children, node);
  }

  #endGap(sequence: Sequence): void {
    const followsTag = this.#tagEnd !== undefined;
    const followsTagLine = followsTag && this.#source.isTagLineBefore(this.#tagEnd!);
    const gap: Gap = { source: this.#space, spacing: "fixed", followsTag, followsTagLine };
    sequence.gaps.push(gap);
    this.gaps.push(gap);
    this.#space = "";
    this.#tagEnd = undefined;
  }

  #add(sequence: Sequence, item: Item, tagEnd?: number): void {
    this.#endGap(sequence);
    sequence.items.push(item);
    this.#tagEnd = tagEnd;
  }

  #sequence(nodes: Node[], span: Span, parent?: TaggedNode): Sequence {
    const sequence: Sequence = { items: [], gaps: [] };
    let offset = span.start;
    for (const node of [...nodes, undefined]) {
      const between = { start: offset, end: node?.start ?? span.end };
      for (const comment of this.#source.commentsIn(between)) this.#addComment(sequence, comment);
      if (node) this.#addNode(sequence, node);
      offset = node?.end ?? offset;
    }
    if (parent && this.#source.lacksEndTag(parent)) this.#endAtMissingTag(sequence, parent.end);
    else this.#endGap(sequence);
    return sequence;
  }

  /** The end tag will be printed in the middle of this gap, so both halves get its whitespace. */
  #endAtMissingTag(sequence: Sequence, offset: number): void {
    const isInTagLine =
      (this.#tagEnd !== undefined && this.#source.isTagLineBefore(this.#tagEnd)) || this.#source.isTagLineAfter(offset);
    if (isInTagLine && !this.#space.includes("\n")) this.#space = "\n";
    const space = this.#space;
    this.#endGap(sequence);
    this.#space = space;
  }

  #addComment(sequence: Sequence, comment: BraceComment): void {
    this.#add(sequence, { kind: "comment", syntax: "braces", text: this.#source.slice(comment) }, comment.end);
  }

  #addText(sequence: Sequence, text: string): void {
    for (const [found, space] of text.matchAll(wordOrSpace)) {
      if (space) this.#space += space;
      else this.#add(sequence, { kind: "word", text: found });
    }
  }

  /** Adds what `itemFor` makes of the text, less the whitespace at its ends. */
  #addTrimmed(sequence: Sequence, text: string, itemFor: (trimmed: string) => Item, tagEnd?: number): void {
    const start = leadingSpace(text);
    const end = Math.max(start, text.length - trailingSpace(text));
    this.#space += text.slice(0, start);
    if (start < end) this.#add(sequence, itemFor(text.slice(start, end)), tagEnd);
    this.#space += text.slice(end);
  }

  #addIgnored(sequence: Sequence, node: Node): void {
    const outer = node.type === "Element" ? this.#display(node).outer : "inline";
    const tagEnd = blockKeyword(node) ? node.end : undefined;
    this.#addTrimmed(sequence, this.#source.slice(node), (text) => ({ kind: "ignored", node, text, outer }), tagEnd);
  }

  #addNode(sequence: Sequence, node: Node): void {
    const comments = leadingComments(sequence);
    if (comments.some(isIgnoreComment)) return this.#addIgnored(sequence, node);
    switch (node.type) {
      case "Text":
        if (node.verbatim) return this.#add(sequence, { kind: "word", text: this.#source.slice(node) });
        return this.#addText(sequence, this.#source.slice(node));
      case "Comment":
      case "Doctype":
        return this.#add(sequence, {
          kind: "comment",
          syntax: node.type === "Doctype" ? "doctype" : "html",
          text: node.value,
        });
      case "Expression":
        return this.#add(sequence, { kind: "value", braces: bracesOfValue(node) });
      case "ConstBlock":
        return this.#add(sequence, { kind: "declaration", braces: bracesOfConst(node) }, node.end);
      case "Element":
      case "Component":
      case "Fragment":
        return this.#addTagged(sequence, node, comments.map(displayKeyword).find(Boolean));
      case "IfBlock":
      case "ForBlock":
      case "MatchBlock":
      case "SlotBlock":
      case "FragmentBlock":
      case "AwaitBlock":
      case "ForAwaitBlock":
      case "TryBlock":
      case "SnippetBlock":
        return this.#addBlock(sequence, node);
      default:
        return unhandled(node);
    }
  }

  #addTagged(sequence: Sequence, node: TaggedNode, keyword: string | undefined): void {
    this.#endGap(sequence);
    const display = this.#display(node, keyword);
    const isSvgText = node.type === "Element" && node.namespace === "svg" && node.name.toLowerCase() === "text";
    if (isSvgText) this.#svgTextDepth++;
    const content = this.content(node.children, this.#source.contentOf(node), node);
    if (isSvgText) this.#svgTextDepth--;
    sequence.items.push({ kind: "tagged", node, display, isSelfClosing: this.#source.isSelfClosing(node), content });
  }

  #addBlock(sequence: Sequence, node: BlockNode): void {
    this.#endGap(sequence);
    const closingTag = closingTagOf(node, this.#source);
    const sections = sectionsOf(node, this.#source).map(({ tag, children }, index, all) => {
      this.#tagEnd = tag.end;
      const span = { start: tag.end, end: (all[index + 1]?.tag ?? closingTag).start };
      const isBeforeArms = node.type === "MatchBlock" && index === 0;
      return { tag, content: isBeforeArms ? this.#beforeArms(span) : this.#sequence(children, span) };
    });
    sequence.items.push({ kind: "block", node, sections, closingTag });
    this.#tagEnd = node.end;
  }

  /** Only whitespace and comments can stand before a first `{:case}`, and the tree has neither. */
  #beforeArms(span: Span): Sequence {
    const sequence: Sequence = { items: [], gaps: [] };
    let start = span.start;
    for (const comment of [...this.#source.commentsIn(span), undefined]) {
      const between = this.#source.slice({ start, end: comment?.start ?? span.end });
      this.#addTrimmed(sequence, between, (text) => ({ kind: "comment", syntax: "html", text }));
      if (comment) this.#addComment(sequence, comment);
      start = comment?.end ?? start;
    }
    this.#endGap(sequence);
    return sequence;
  }
}

export function buildOutline(source: Source, markup: Span, sensitivity: Sensitivity): Outline {
  const builder = new OutlineBuilder(source, sensitivity);
  return { content: builder.content(source.file.nodes, markup), gaps: builder.gaps };
}
