import type { Problem } from "../diagnostics/define.ts";
import { invisibleCharacter, nestingTooDeep } from "../diagnostics/file.ts";
import { falseSpace, isSpace } from "../html/whitespace.ts";
import { maxDepth } from "../limits.ts";
import type { BraceComment, Code, Element, Namespace, Node, Parent, Span, Tag } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import type { ParseOptions } from "./options.ts";
import type { Syntax } from "./syntax.ts";

/** Takes the place of each `${…}` in the text of an `html` template. Sources with a NUL are refused, so it is unique. */
export const placeholder = "\0";

/** An entry on the stack: a node whose end has not been read yet. The root has no `node`. */
export interface OpenNode {
  node: Node | undefined;
  /** Where new nodes go. A `{#match}` has no such place before its first arm. */
  parent: Parent | undefined;
  /** Namespace in which this node's children are parsed. */
  namespace: Namespace;
  /** The enclosing `<title>` or `<textarea>`, in which there are no tags. */
  textOnly: string | undefined;
}

/** The state of one parse. The other files in this folder hold a function for each construct. */
export class Parser {
  offset = 0;
  readonly text: string;
  readonly source: SourceFile;
  readonly options: ParseOptions;
  readonly isXml: boolean;
  /** In plain text, the only tags are those of components. */
  readonly isText: boolean;
  /** An `html` template's `${…}` values, by their placeholders' offsets. Only a template has it, and there braces are text. */
  readonly interpolations: Map<number, Code> | undefined;
  readonly root: Parent;
  readonly stack: OpenNode[];
  /** The names declared so far. `<BR>` is a component if `BR` is among them, and otherwise an element. */
  readonly declared: Set<string> = new Set();
  readonly blockTags: Span[] = [];
  readonly tags: Tag[] = [];
  readonly comments: BraceComment[] = [];
  /** The elements that were closed without an end tag. */
  readonly endedImplicitly: Set<Element> = new Set();
  hasDoctype = false;
  hasFrontmatter = false;

  constructor(source: SourceFile, options: ParseOptions, syntax: Syntax, interpolations?: Map<number, Code>) {
    this.source = source;
    this.text = source.text;
    this.options = options;
    this.isXml = syntax === "xml";
    this.isText = syntax === "text";
    this.interpolations = interpolations;
    this.root = { start: 0, end: this.text.length, children: [] };
    this.stack = [{ node: undefined, parent: this.root, namespace: this.isXml ? "xml" : "html", textOnly: undefined }];
  }

  get top(): OpenNode {
    return this.stack[this.stack.length - 1]!;
  }

  get next(): string | undefined {
    return this.text[this.offset];
  }

  fail(problem: Problem, place: Span | number = this.offset): never {
    return this.source.fail(problem, place);
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.offset);
  }

  eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.offset += text.length;
    return found;
  }

  /** What the sticky `pattern` matches at `offset`, without moving on. */
  peek(pattern: RegExp, offset: number = this.offset): string | undefined {
    pattern.lastIndex = offset;
    // Unlike `exec()`, this builds no array of groups.
    return pattern.test(this.text) ? this.text.slice(offset, pattern.lastIndex) : undefined;
  }

  /** Consumes and returns what the sticky `pattern` matches, or "". */
  read(pattern: RegExp): string {
    const found = this.peek(pattern) ?? "";
    this.offset += found.length;
    return found;
  }

  /** Reads the name of a tag or an attribute. `pattern` is sticky. */
  readName(pattern: RegExp): string {
    const start = this.offset;
    const name = this.read(pattern);
    const odd = falseSpace.exec(name);
    return odd ? this.fail(invisibleCharacter(odd[0]), start + odd.index) : name;
  }

  skipSpace(): void {
    while (isSpace(this.next)) this.offset++;
  }

  /** The span from `start` to the current offset. */
  since(start: number): Span {
    return { start, end: this.offset };
  }

  open(node: Node, parent: Parent | undefined, namespace = this.top.namespace, textOnly = this.top.textOnly): void {
    if (this.stack.length > maxDepth) this.fail(nestingTooDeep(maxDepth), node.start);
    this.stack.push({ node, parent, namespace, textOnly });
  }

  /** Notes the tag that was read from `start` up to the current offset. */
  addTag(kind: Tag["kind"], start: number, node: Tag["node"]): void {
    this.tags.push({ kind, start, end: this.offset, node });
  }

  declare(names: string[]): void {
    for (const name of names) this.declared.add(name);
  }
}
