import { decodeHTMLStrict, decodeXML } from "entities/decode";
import { invalidSvg } from "../diagnostics/svg.ts";
import { maxSourceBytes } from "../limits.ts";
import type { SourceFile } from "../source-file.ts";

const reference = /&([^\s&;<>]+);/g;
const nestingLimit = 32;

/** Resolves XML's character and entity references. Illustrator declares its namespaces, and even styles, as entities. */
export class Entities {
  readonly #source: SourceFile;
  readonly #declared = new Map<string, string>();
  /** Entities that refer to each other can expand a small file without bound. */
  #expandedLength = 0;

  constructor(source: SourceFile) {
    this.#source = source;
  }

  /** As in XML, the first declaration of a name counts. */
  declare(name: string, value: string): void {
    if (!this.#declared.has(name)) this.#declared.set(name, value);
  }

  /** `start` is where `text` stands in the file. */
  decode(text: string, start: number): string {
    return text.replace(reference, (whole, name: string, index: number) =>
      this.#resolve(whole, name, start + index, 0),
    );
  }

  #resolve(whole: string, name: string, offset: number, depth: number): string {
    const fail = (reason: string): never => this.#source.fail(invalidSvg(reason), offset);
    if (name.startsWith("#")) return decodeXML(whole);
    const value = this.#declared.get(name);
    if (value === undefined || decodeXML(whole) !== whole) {
      // HTML's names need no declaration, since an SVG that was copied from a page may have them.
      const character = decodeHTMLStrict(whole);
      return character === whole ? fail(`the entity ${whole} has no value in the doctype. Write its text.`) : character;
    }
    if (value.includes("<")) fail(`the entity ${whole} holds markup. Write that markup in its place.`);
    this.#expandedLength += value.length;
    if (depth > nestingLimit || this.#expandedLength > maxSourceBytes) fail("its entities expand without end.");
    return value.replace(reference, (inner, innerName: string) => this.#resolve(inner, innerName, offset, depth + 1));
  }
}
