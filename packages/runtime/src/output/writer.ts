import type { Scope } from "../async/scope.ts";
import { attributeText } from "../attributes/text.ts";
import type { Mark } from "../document/marks.ts";
import type { Style } from "../document/styles.ts";
import type { Page } from "../page.ts";
import type { Render } from "../render.ts";
import { buffer, type Chunk, doubles, roomy, shortString } from "./buffer.ts";
import { codec, type Stored } from "./codec.ts";
import { encodeEscaped, escape, inAttribute, inMarkup, inText, special } from "./escape.ts";
import { writeDigits, writeHundredths } from "./numbers.ts";
import { codeAt, lengthOf } from "./strings.ts";
import { writeValue } from "./values.ts";

/** Compiled markup. */
export type Body = (out: Writer) => void;
export type Piece = Stored | string;
export type Transform = (markup: string) => string;

/** What surrounds a stretch of output. Whatever is rendered in that stretch, now or later, inherits it. */
export interface Context {
  /** What `{#await}` does here. */
  readonly blocks: "streamed" | "in place" | "refused";
  /** Takes the place of HTML's escaping. */
  readonly escapeXml?: (text: string, place: number) => string;
  readonly inDefaultHead?: boolean;
  /** Marks the options of the enclosing `<select value>`. */
  readonly select?: Transform;
  /** The start tag for the `<tbody>` that the enclosing table leaves out. */
  readonly impliedBody?: string;
}

let running: Writer | undefined;

/** The writer of `render` that has the buffer, if any. */
export function runningWriter(render: Render): Writer | undefined {
  return running?.render === render ? running : undefined;
}

/**
 * One stretch of a page's output. It borrows the buffer for a synchronous run, and keeps a copy of what it wrote.
 * Output that comes later, such as a promise's, is another writer among its parts.
 */
export class Writer {
  offset = 0;
  start = 0;
  /** The writer whose run this one interrupts. Its bytes stay in the buffer, before `start`. */
  outer: Writer | undefined = undefined;
  parts: (Piece | Writer)[] = [];
  /** What goes to the document rather than here, in document order. */
  marks: (Mark | Writer)[] = [];
  hasHoles = false;
  /** Rewrites this writer's markup once it is known. */
  transform: Transform | undefined = undefined;
  readonly token: object = {};
  readonly render: Render;
  readonly page: Page;
  readonly scope: Scope;
  context: Context;
  /**
   * Whether the output will be read as a string. Text that is long or not ASCII is then cheaper to keep than to encode
   * and decode, so the buffer holds only ASCII.
   */
  asText: boolean;
  /** That text, each piece after the offset in the buffer at which it belongs. */
  kept: (number | string)[] | undefined = undefined;

  constructor(render: Render, scope: Scope, context: Context, asText: boolean) {
    this.render = render;
    this.page = render.page;
    this.scope = scope;
    this.context = context;
    this.asText = asText;
  }

  run(body: Body): this {
    this.outer = running;
    this.start = this.offset = running ? running.offset : 0;
    // oxlint-disable-next-line no-this-alias
    running = this;
    try {
      body(this);
      this.seal();
    } finally {
      running = this.outer;
      this.outer = undefined;
    }
    return this;
  }

  /** A writer for the same place, which has not run yet. */
  fork(context: Context = this.context, scope: Scope = this.scope): Writer {
    return new Writer(this.render, scope, context, this.asText);
  }

  /** Puts the output of `inner`, whenever it comes, after what has been written so far. */
  embed(inner: Writer): void {
    this.seal();
    this.parts.push(inner);
    this.marks.push(inner);
    this.hasHoles = true;
  }

  /** Kept this small so that V8 inlines it at more of a component's many calls. */
  markup(chunk: Chunk): void {
    let offset = this.offset;
    const { words } = chunk;
    if (offset > roomy || words === undefined) return this.otherMarkup(chunk);
    this.offset = offset + chunk.length;
    for (let index = 0; index < words.length; index++, offset += 8) doubles.setFloat64(offset, words[index]!, true);
  }

  otherMarkup({ text, bytes, length }: Chunk): void {
    if (length > roomy || (this.asText && length !== text.length)) return this.raw(text);
    if (this.offset + length > roomy) this.makeRoom();
    buffer.set(bytes, this.offset);
    this.offset += length;
  }

  /** Writes any value, by the rules for text. */
  text(value: unknown): void {
    if (typeof value === "string") this.string(value, inText);
    else if (typeof value === "number") this.number(value);
    else writeValue(this, value);
  }

  /** `opening` is ` name="`. */
  attribute(opening: Chunk, value: unknown): void {
    const text = typeof value === "string" || typeof value === "number" ? value : attributeText(value);
    if (text === undefined) return;
    this.markup(opening);
    if (typeof text === "string") this.string(text, inAttribute);
    else this.number(text);
    buffer[this.offset++] = 34;
  }

  /** Writes a part of an attribute's value, as a template literal would print it. */
  quoted(value: unknown): void {
    if (typeof value === "number") this.number(value);
    else this.string(`${value}`, inAttribute);
  }

  style(style: Style): void {
    if (style.lastUse === this.token) return;
    style.lastUse = this.token;
    this.marks.push(style);
  }

  raw(markup: string): void {
    const length = lengthOf(markup);
    if (length <= shortString) return this.short(markup, inMarkup);
    if (this.asText) return this.keep(markup);
    // A code unit takes up to three bytes.
    const most = roomy >> 2;
    for (let start = 0; start < length; ) {
      let end = Math.min(start + most, length);
      if (end < length && markup.codePointAt(end - 1)! > 0xffff) end++;
      if (this.offset + (end - start) * 3 > roomy) this.makeRoom();
      this.offset += codec.write(markup.slice(start, end), buffer, this.offset);
      start = end;
    }
  }

  string(text: string, place: number): void {
    const { escapeXml } = this.context;
    if (lengthOf(text) <= shortString && escapeXml === undefined) this.short(text, place);
    else this.raw((escapeXml ?? escape)(text, place));
  }

  short(text: string, place: number): void {
    let offset = this.offset;
    if (offset > roomy) offset = this.makeRoom();
    for (let index = 0, length = lengthOf(text); index < length; index++) {
      const code = codeAt(text, index);
      if (code > 127 || special[code]! & place) {
        this.offset = offset;
        return this.unusual(text, index, place);
      }
      buffer[offset++] = code;
    }
    this.offset = offset;
  }

  /** Writes the rest of a short string, from a character that needs an escape or several bytes. */
  unusual(text: string, index: number, place: number): void {
    if (!this.asText || !/[^\0-\x7f]/.test(text)) this.offset = encodeEscaped(text, index, this.offset, place);
    else this.keep(place === inMarkup ? text.slice(index) : escape(text.slice(index), place));
  }

  keep(markup: string): void {
    this.render.count(lengthOf(markup));
    (this.kept ??= []).push(this.offset, markup.toWellFormed());
  }

  number(value: number): void {
    if (this.offset > roomy) this.makeRoom();
    const hundredths = (value * 100 + 0.5) | 0;
    if (value >= 0 && (value | 0) === value) this.offset = writeDigits(value | 0, this.offset);
    else if (hundredths > 0 && hundredths / 100 === value) this.offset = writeHundredths(hundredths, this.offset);
    else this.short(String(value), inMarkup);
  }

  /** Empties the buffer, of the interrupted writers' bytes too, and returns the new offset. */
  makeRoom(): number {
    this.outer?.makeRoom();
    this.seal();
    return (this.start = this.offset = 0);
  }

  /** Moves this writer's bytes out of the buffer. */
  seal(): void {
    const { start, offset, kept } = this;
    if (start === offset && !kept) return;
    this.offset = start;
    this.kept = undefined;
    this.render.count(offset - start);
    this.parts.push(this.asText ? splice(codec.ascii(start, offset), start, kept) : codec.store(start, offset));
  }
}

/** Puts kept text into the ASCII that stood in the buffer from `start` on. */
function splice(ascii: string, start: number, kept: (number | string)[] = []): string {
  let text = "";
  let from = 0;
  for (const piece of kept) text += typeof piece === "string" ? piece : ascii.slice(from, (from = piece - start));
  return text + ascii.slice(from);
}
