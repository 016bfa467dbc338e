// A parsed file, with the look-ups by offset that the formatter needs beside the tree.
import {
  blockLineCuts,
  type BraceComment,
  type Component,
  type Element,
  type Fragment,
  type ParsedFile,
  parseFile,
  SourceFile,
  type Span,
} from "#compiler";
import { isVoid } from "#runtime/facts";

/** A node that is written with a start tag. */
export type TaggedNode = Element | Component | Fragment;

export class Source {
  readonly text: string;
  readonly filename: string;
  readonly file: ParsedFile;
  readonly #startTags = new Map<TaggedNode, Span>();
  readonly #endTags = new Map<TaggedNode, Span>();
  readonly #blockTagsByStart = new Map<number, Span>();
  readonly #blockTagsByEnd = new Map<number, Span>();
  readonly #commentsByStart = new Map<number, BraceComment>();
  /** Has the end of each tag that is on a line of nothing but block tags. */
  readonly #cutsAfterTags: ReadonlyMap<number, number>;
  /** Has the start of the first tag of each such line. */
  readonly #cutsBeforeTags: ReadonlyMap<number, number>;

  constructor(text: string, filename: string) {
    this.text = text;
    this.filename = filename;
    this.file = parseFile(new SourceFile(filename, text), {});
    for (const tag of this.file.tags) {
      if (tag.node) (tag.kind === "start" ? this.#startTags : this.#endTags).set(tag.node, tag);
      if (tag.kind !== "block") continue;
      this.#blockTagsByStart.set(tag.start, tag);
      this.#blockTagsByEnd.set(tag.end, tag);
    }
    for (const comment of this.file.comments) this.#commentsByStart.set(comment.start, comment);
    const cuts = blockLineCuts(text, this.file.blockTags);
    this.#cutsAfterTags = cuts.atStart;
    this.#cutsBeforeTags = cuts.atEnd;
  }

  /** The offset of the line after the frontmatter. */
  get markupStart(): number {
    const { frontmatter } = this.file;
    return frontmatter ? this.text.indexOf("\n", frontmatter.end) + 1 || this.text.length : 0;
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  startTag(node: TaggedNode): Span {
    return this.#startTags.get(node)!;
  }

  endTag(node: TaggedNode): Span | undefined {
    return this.#endTags.get(node);
  }

  /** Whether the node ends with its start tag, as `<br>` and `<div />` do. */
  isSelfClosing(node: TaggedNode): boolean {
    if (this.#endTags.has(node)) return false;
    return node.type !== "Element" || node.selfClosing || (node.namespace === "html" && isVoid(node.name));
  }

  /** Whether the node's end tag is left out, as HTML allows for `<li>` and `<p>`. */
  lacksEndTag(node: TaggedNode): boolean {
    return !this.#endTags.has(node) && !this.isSelfClosing(node);
  }

  /** What stands between the node's tags. */
  contentOf(node: TaggedNode): Span {
    return { start: this.startTag(node).end, end: this.endTag(node)?.start ?? node.end };
  }

  blockTagFrom(start: number): Span {
    return this.#blockTagsByStart.get(start)!;
  }

  blockTagUpTo(end: number): Span {
    return this.#blockTagsByEnd.get(end)!;
  }

  /** Whether a block tag that ends at `offset` is on a line of nothing but block tags, which renders nothing. */
  isTagLineBefore(offset: number): boolean {
    return this.#cutsAfterTags.has(offset);
  }

  /** Whether the first tag of such a line starts at `offset`. */
  isTagLineAfter(offset: number): boolean {
    return this.#cutsBeforeTags.has(offset);
  }

  /** The comments in braces within a span that holds no nodes or attributes. */
  commentsIn({ start, end }: Span): BraceComment[] {
    const comments: BraceComment[] = [];
    for (let offset = start; offset < end; offset++) {
      const comment = this.#commentsByStart.get(offset);
      if (comment) comments.push(comment);
    }
    return comments;
  }
}
