import type { Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Span, syntaxOf } from "#compiler";
import { readStyles, type Style } from "./styles.ts";
import { parseTree, repairTree, type Tree } from "./tree.ts";

/** One version of a `.tidos` file. What is derived from its text is made when it is first asked for. */
export class ComponentFile {
  readonly document: TextDocument;
  readonly filename: string;
  readonly text: string;
  readonly syntax: ReturnType<typeof syntaxOf>;
  #parsed: { tree: Tree | undefined } | undefined;
  #tree: Tree | undefined;
  #styles: Style[] | undefined;

  constructor({ uri, languageId, version }: TextDocument, text: string, filename: string) {
    // The editor's document changes in place, also while a request waits for TypeScript.
    this.document = TextDocument.create(uri, languageId, version, text);
    this.filename = filename;
    this.text = text;
    this.syntax = syntaxOf(filename);
  }

  /** Asking this is cheap. The tree of a file that does not parse is not, as a repair parses it many times. */
  get parses(): boolean {
    return (this.#parsed ??= { tree: parseTree(this.text, this.filename) }).tree !== undefined;
  }

  get tree(): Tree {
    return (this.#tree ??= this.parses ? this.#parsed!.tree! : repairTree(this.text, this.filename));
  }

  get styles(): Style[] {
    return (this.#styles ??= readStyles(this.document, this.tree));
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.document.offsetAt(start), end: this.document.offsetAt(end) };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  insert(offset: number, newText: string): TextEdit {
    return { range: this.rangeOf({ start: offset, end: offset }), newText };
  }

  /** The file's own line break, for an edit that adds a line. */
  get lineBreak(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? "\n";
  }

  /** The file with plain text in place of a half-typed word, which would not parse. All offsets stay. */
  without({ start, end }: Span): ComponentFile {
    const text = this.text.slice(0, start) + "_".repeat(end - start) + this.text.slice(end);
    return new ComponentFile(this.document, text, this.filename);
  }
}
