import { tooLarge } from "../errors.ts";
import { buffer, type Chunk, highWaterMark, shortString, view } from "./buffer.ts";
import { codec, type Stored } from "./codec.ts";
import { encodeEscaped, escape, type EscapeMode, inMarkup, needsEscape } from "./escape.ts";
import { writeDigits } from "./numbers.ts";
import { codeAt, lengthOf, wellFormed } from "./strings.ts";

/** Output that has left the buffer. It ends at a whole character, so it can be decoded alone. */
export type Segment = Stored | string;
export type Transform = (markup: string) => string;

/** How many bytes a tree of writers has written, and how many it may. */
export interface Quota {
  used: number;
  readonly limit: number;
}

/**
 * Stands for an array literal. V8 watches each literal in the source, and once its arrays have outlived a collection,
 * as those of an async page do, it makes them in the old generation. There they keep each finished page in memory
 * until the next full collection.
 */
export function listOf<Item>(...items: Item[]): Item[] {
  return items;
}

let running: Writer | undefined;

/** The writer that has the buffer, if any. */
export function runningWriter(): Writer | undefined {
  return running;
}

/**
 * One stretch of output. It borrows the shared buffer for a synchronous run, and then flushes its bytes to `parts`.
 * A hole, whose output comes later, is another writer among those parts.
 */
export class Writer {
  /** Where the next byte goes in the buffer. */
  offset = 0;
  /** Where this writer's unflushed bytes begin. */
  start = 0;
  /** The writer whose run this one interrupts. Its bytes stay in the buffer, before `start`. */
  outer: Writer | undefined = undefined;
  parts: (Segment | this)[] = listOf();
  hasHoles = false;
  /** Rewrites this writer's output when it is read. */
  transform: Transform | undefined = undefined;
  readonly quota: Quota;
  /**
   * Whether the output will be read as a string. Text that is long or not ASCII is then cheaper to keep than to encode
   * and decode, so the buffer holds only ASCII.
   */
  asText: boolean;
  /** That text, each string after the offset in the buffer at which it belongs. */
  kept: (number | string)[] | undefined = undefined;

  constructor(quota: Quota, asText: boolean) {
    this.quota = quota;
    this.asText = asText;
  }

  /** Lends the buffer to this writer while `body` runs. `argument` spares the caller a closure. */
  run<Argument>(body: (out: this, argument: Argument) => void, argument?: Argument): this {
    this.outer = running;
    this.start = this.offset = running ? running.offset : 0;
    // oxlint-disable-next-line no-this-alias
    running = this;
    try {
      body(this, argument!);
      this.flush();
    } finally {
      running = this.outer;
      this.outer = undefined;
    }
    return this;
  }

  /** Leaves a hole after what has been written so far. The output of `inner` fills it, whenever that comes. */
  hole(inner: this): void {
    this.flush();
    this.parts.push(inner);
    this.hasHoles = true;
  }

  /** Writes static markup. Kept this small so that V8 inlines it at more of a component's many calls. */
  markup(chunk: Chunk): void {
    let offset = this.offset;
    const { words } = chunk;
    if (offset > highWaterMark || words === undefined) return this.writeLongChunk(chunk);
    this.offset = offset + chunk.length;
    for (let index = 0; index < words.length; index++, offset += 8) view.setFloat64(offset, words[index]!, true);
  }

  writeLongChunk({ text, bytes, length }: Chunk): void {
    // A short one comes here only when the buffer is nearly full.
    if (!bytes || length > highWaterMark || (this.asText && length !== text.length)) return this.raw(text);
    if (this.offset + length > highWaterMark) this.makeRoom();
    buffer.set(bytes, this.offset);
    this.offset += length;
  }

  /** Writes a string with no escaping. */
  raw(markup: string): void {
    const length = lengthOf(markup);
    if (length <= shortString) return this.writeShort(markup, inMarkup);
    if (this.asText) return this.keep(markup);
    // A code unit takes up to three bytes.
    if (this.offset + length * 3 > highWaterMark) return this.writeInSlices(markup, length);
    this.offset += codec.write(markup, buffer, this.offset);
  }

  writeInSlices(markup: string, length: number): void {
    // A slice of this length always fits an empty buffer.
    const sliceLength = highWaterMark >> 2;
    for (let start = 0; start < length; ) {
      let end = Math.min(start + sliceLength, length);
      const splitsPair = end < length && markup.codePointAt(end - 1)! > 0xffff;
      if (splitsPair) end++;
      if (this.offset + (end - start) * 3 > highWaterMark) this.makeRoom();
      this.offset += codec.write(markup.slice(start, end), buffer, this.offset);
      start = end;
    }
  }

  /** Writes a string of at most `shortString` characters. The loop serves ASCII that needs no escape. */
  writeShort(text: string, mode: EscapeMode): void {
    let offset = this.offset;
    if (offset > highWaterMark) offset = this.makeRoom();
    for (let index = 0, length = lengthOf(text); index < length; index++) {
      const code = codeAt(text, index);
      if (code > 0x7f || needsEscape[code]! & mode) {
        this.offset = offset;
        return this.writeEscapedTail(text, index, mode);
      }
      buffer[offset++] = code;
    }
    this.offset = offset;
  }

  /** Writes the rest of a short string, from a character that needs an escape or several bytes. */
  writeEscapedTail(text: string, index: number, mode: EscapeMode): void {
    if (!this.asText || !/[^\0-\x7f]/.test(text)) this.offset = encodeEscaped(text, index, this.offset, mode);
    else this.keep(mode === inMarkup ? text.slice(index) : escape(text.slice(index), mode));
  }

  keep(markup: string): void {
    this.count(lengthOf(markup));
    (this.kept ??= []).push(this.offset, wellFormed(markup));
  }

  number(value: number): void {
    if (this.offset > highWaterMark) this.makeRoom();
    if (value >= 0 && (value | 0) === value) this.offset = writeDigits(value | 0, this.offset);
    else this.writeShort(String(value), inMarkup);
  }

  /** Empties the buffer, of the interrupted writers' bytes too, and returns the new offset. */
  makeRoom(): number {
    this.outer?.makeRoom();
    this.flush();
    return (this.start = this.offset = 0);
  }

  /** Moves this writer's bytes out of the buffer, to a new segment. */
  flush(): void {
    const { start, offset, kept } = this;
    if (start === offset && !kept) return;
    this.offset = start;
    this.kept = undefined;
    this.count(offset - start);
    const segment = this.asText ? splice(codec.ascii(start, offset), start, kept) : codec.store(start, offset);
    // Most writers flush once, and a first `push` would make room for seventeen.
    if (this.parts.length === 0) this.parts = listOf<Segment | this>(segment);
    else this.parts.push(segment);
  }

  count(bytes: number): void {
    const { quota } = this;
    if ((quota.used += bytes) > quota.limit) throw tooLarge(quota.limit);
  }
}

/** Puts kept text into the ASCII that stood in the buffer from `start` on. */
function splice(ascii: string, start: number, kept: (number | string)[] = []): string {
  let text = "";
  let from = 0;
  for (const item of kept) text += typeof item === "string" ? item : ascii.slice(from, (from = item - start));
  return text + ascii.slice(from);
}
