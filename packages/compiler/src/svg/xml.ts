// Parses an SVG file as the XML that it is. The component parser will not do: braces are text here, case matters, and
// the doctype declares entities.
import { nestingTooDeep } from "../diagnostics/file.ts";
import { invalidSvg } from "../diagnostics/svg.ts";
import { maxDepth } from "../limits.ts";
import type { Span } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import { Entities } from "./entities.ts";

export interface XmlElement extends Span {
  readonly type: "element";
  /** As written, with any prefix. */
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlNode[];
  /** What stands between its tags. */
  readonly content: Span;
}

export interface XmlAttribute extends Span {
  readonly name: string;
  /** With its references resolved. */
  readonly value: string;
}

/** Character data or a CDATA section, with its references resolved. */
export interface XmlText extends Span {
  readonly type: "text";
  readonly value: string;
}

export type XmlNode = XmlElement | XmlText;

const name = String.raw`[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*`;
const startTag = new RegExp(`<(${name})`, "uy");
const attribute = new RegExp(String.raw`\s+(${name})\s*=\s*(?:"([^"]*)"|'([^']*)')`, "uy");
const startTagEnd = /\s*(\/?)>/y;
const endTag = new RegExp(String.raw`</(${name})\s*>`, "uy");
const entityDeclaration = new RegExp(String.raw`<!ENTITY\s+(${name})\s+(?:"([^"]*)"|'([^']*)')`, "uy");
const quoted = /"[^"]*"|'[^']*'/y;

/** The root element. The prolog, the doctype, comments and processing instructions are left out. */
export function parseXml(source: SourceFile): XmlElement {
  return new XmlParser(source).parseDocument();
}

class XmlParser {
  readonly #source: SourceFile;
  readonly #entities: Entities;
  #offset = 0;

  constructor(source: SourceFile) {
    this.#source = source;
    this.#entities = new Entities(source);
  }

  parseDocument(): XmlElement {
    this.#skipMisc();
    if (this.#match(/<!DOCTYPE/iy)) this.#readDoctype();
    this.#skipMisc();
    const root = this.#readElement(1);
    this.#skipMisc();
    if (this.#offset < this.#source.text.length) this.#fail("something follows the root element. Remove it.");
    return root;
  }

  /** Records the entities that have a literal value. An external one is never loaded. */
  #readDoctype(): void {
    const start = this.#offset;
    let inSubset = false;
    for (;;) {
      const entity = this.#match(entityDeclaration);
      if (entity) this.#entities.declare(entity[1]!, entity[2] ?? entity[3]!);
      if (entity || this.#skipCommentOrInstruction() || this.#match(quoted)) continue;
      const character = this.#source.text[this.#offset++];
      if (character === undefined) this.#fail("the doctype is never closed.", start);
      if (character === "[" || character === "]") inSubset = character === "[";
      else if (character === ">" && !inSubset) return;
    }
  }

  #readElement(depth: number): XmlElement {
    const start = this.#offset;
    if (depth > maxDepth) this.#source.fail(nestingTooDeep(maxDepth), start);
    const tag = this.#match(startTag)?.[1] ?? this.#fail("a tag is expected here. In text, write < as &lt;.");
    const attributes = this.#readAttributes();
    const ending = this.#match(startTagEnd) ?? this.#fail('an attribute such as name="value", or >, is expected here.');
    const contentStart = this.#offset;
    const children = ending[1] ? [] : this.#readChildren(tag, start, depth);
    const content = { start: contentStart, end: this.#offset };
    if (!ending[1] && this.#match(endTag)?.[1] !== tag) this.#fail(`</${tag}> is expected here.`, content.end);
    return { type: "element", name: tag, attributes, children, content, start, end: this.#offset };
  }

  #readAttributes(): XmlAttribute[] {
    const attributes = new Map<string, XmlAttribute>();
    for (let found = this.#match(attribute); found; found = this.#match(attribute)) {
      const written = found[2] ?? found[3]!;
      const end = this.#offset;
      const start = end - found[0].trimStart().length;
      if (attributes.has(found[1]!)) this.#fail(`the attribute ${found[1]} is given twice. Remove one.`, start);
      // XML reads a tab or a line break in a value as a space.
      const value = this.#entities.decode(written.replace(/[\t\n]/g, " "), end - 1 - written.length);
      attributes.set(found[1]!, { name: found[1]!, value, start, end });
    }
    return [...attributes.values()];
  }

  /** Stops at the end tag. */
  #readChildren(tag: string, tagStart: number, depth: number): XmlNode[] {
    const { text } = this.#source;
    const children: XmlNode[] = [];
    while (!text.startsWith("</", this.#offset)) {
      const start = this.#offset;
      if (start >= text.length) this.#fail(`<${tag}> is never closed. End it with </${tag}>.`, tagStart);
      if (this.#skipCommentOrInstruction()) continue;
      const characters = this.#match(/[^<]+/y)?.[0];
      const value = characters ? this.#entities.decode(characters, start) : this.#readDelimited("<![CDATA[", "]]>");
      children.push(
        value === undefined ? this.#readElement(depth + 1) : { type: "text", value, start, end: this.#offset },
      );
    }
    return children;
  }

  #skipMisc(): void {
    while (this.#match(/\s+/y) || this.#skipCommentOrInstruction());
  }

  #skipCommentOrInstruction(): boolean {
    return (this.#readDelimited("<!--", "-->") ?? this.#readDelimited("<?", "?>")) !== undefined;
  }

  /** The text between two delimiters, if the first stands here. */
  #readDelimited(opener: string, closer: string): string | undefined {
    const { text } = this.#source;
    if (!text.startsWith(opener, this.#offset)) return undefined;
    const start = this.#offset + opener.length;
    const end = text.indexOf(closer, start);
    if (end < 0) this.#fail(`${opener} is never closed. End it with ${closer}.`);
    this.#offset = end + closer.length;
    return text.slice(start, end);
  }

  /** Moves past a match of a sticky pattern. */
  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.#source.text);
    if (found) this.#offset = pattern.lastIndex;
    return found;
  }

  #fail(reason: string, offset: number = this.#offset): never {
    this.#source.fail(invalidSvg(reason), offset);
  }
}
