import type * as babel from "@babel/types";
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import type { Problem } from "../diagnostics/define.ts";
import { badEncoding } from "../diagnostics/file.ts";
import { invalidTypeScript } from "../diagnostics/script.ts";
import type { Span } from "../nodes.ts";
import { placeholder } from "./parser.ts";
import { lastAtOrBefore, SourceFile } from "../source-file.ts";

/** Where a template literal's cooked text differs from its source: escape sequences, and CRLF. */
const changed = /\\(?:u\{([\da-f]+)\}|u[\da-f]{4}|x[\da-f]{2}|(\r\n?|[\n\u2028\u2029])|[^])|\r\n/gi;

/** The text of an `html` template as JavaScript reads it, with one character for each `${…}`. */
export class TemplateSource extends SourceFile {
  readonly placeholderOffsets: number[] = [];
  readonly #file: SourceFile;
  /** The start of each stretch in which offsets in the text and in the file differ by a constant. */
  readonly #starts: number[] = [];
  readonly #fileStarts: number[] = [];

  constructor(file: SourceFile, { quasis }: babel.TemplateLiteral) {
    super(file.filename, quasis.map(({ value }) => value.cooked).join(placeholder));
    this.#file = file;
    let offset = 0;
    for (const quasi of quasis) {
      const { cooked } = quasi.value;
      if (cooked == null)
        file.fail(invalidTypeScript("Invalid escape in a template", "Write \\\\ for a backslash."), quasi.start!);
      if (cooked.includes(placeholder)) file.fail(badEncoding("a NUL"), quasi.start!);
      this.#align(offset, quasi.start!, quasi.end!);
      offset += cooked.length;
      if (!quasi.tail) this.placeholderOffsets.push(offset++);
    }
  }

  #align(offset: number, start: number, end: number): void {
    this.#starts.push(offset);
    this.#fileStarts.push(start);
    for (const { 0: written, 1: codePoint, 2: continuation, index } of this.#file.text
      .slice(start, end)
      .matchAll(changed)) {
      const length = continuation ? 0 : codePoint && Number.parseInt(codePoint, 16) > 0xffff ? 2 : 1;
      this.#starts.push(this.#starts.at(-1)! + (start + index - this.#fileStarts.at(-1)!) + length);
      this.#fileStarts.push(start + index + written.length);
    }
  }

  toFile(offset: number): number {
    const index = lastAtOrBefore(this.#starts, offset);
    return this.#fileStarts[index]! + offset - this.#starts[index]!;
  }

  override lineNumberAt(offset: number): number {
    return this.#file.lineNumberAt(this.toFile(offset));
  }

  override diagnose(problem: Problem, place: Span | number): Diagnostic {
    const { start, end } = typeof place === "number" ? { start: place, end: place } : place;
    return this.#file.diagnose(problem, { start: this.toFile(start), end: this.toFile(end) });
  }
}
