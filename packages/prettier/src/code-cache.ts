// Prettier's printers take most of a pass's time, and a later pass mostly gives them code that they have seen.
import type { Doc, Options } from "prettier";

export type TextToDoc = (text: string, options: Options) => Promise<Doc>;
/** Whether Prettier's form of a program must not be used. */
export type Rejects = (formatted: Doc) => boolean;

/** Formats the code of one file, and remembers the results for its later passes. */
export class CodeCache {
  readonly #textToDoc: TextToDoc;
  readonly #filename: string;
  readonly #docs = new Map<string, Promise<Doc>>();
  readonly #rejections = new Map<string, boolean>();

  constructor(textToDoc: TextToDoc, filename: string) {
    this.#filename = filename;
    this.#textToDoc = textToDoc;
  }

  piece(text: string, parser: string): Promise<Doc> {
    return this.#format(`${parser} ${text}`, text, parser);
  }

  /**
   * The file's frontmatter, `<style>` or `<script>` with that index. Prettier keeps indentation that has a meaning, as in a
   * template literal, and ignores all other. So a program that a pass has only indented needs no second look.
   */
  async program(index: number, text: string, parser: string, rejects?: Rejects): Promise<Doc | undefined> {
    const key = `${index} ${parser} ${text.replace(/^[ \t]+/gm, "")}`;
    const doc = await this.#format(key, text, parser);
    if (rejects && !this.#rejections.has(key)) this.#rejections.set(key, rejects(doc));
    return this.#rejections.get(key) ? undefined : doc;
  }

  #format(key: string, text: string, parser: string): Promise<Doc> {
    const doc = this.#docs.get(key) ?? this.#textToDoc(text, optionsFor(parser, this.#filename));
    this.#docs.set(key, doc);
    return doc;
  }
}

function optionsFor(parser: string, filename: string): Options {
  // Prettier would format an `html` template as a browser's HTML, whose whitespace and quotes mean something else.
  return { parser, embeddedLanguageFormatting: "off", ...(parser.endsWith("ts") && { filepath: `${filename}.ts` }) };
}
