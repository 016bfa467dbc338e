// Prettier's printers take most of a pass's time, and a later pass mostly gives them code that they have seen.
import type { Doc, Options } from "prettier";

export type TextToDoc = (text: string, options: Options) => Promise<Doc>;

/** Formats the code of one file, and remembers the results for its later passes. */
export class CodeCache {
  readonly #textToDoc: TextToDoc;
  readonly #docs = new Map<string, Promise<Doc>>();

  constructor(textToDoc: TextToDoc) {
    this.#textToDoc = textToDoc;
  }

  snippet(text: string, parser: string): Promise<Doc> {
    return this.#format(`${parser} ${text}`, text, parser);
  }

  /**
   * The file's frontmatter, `<style>` or `<script>` with that index. Prettier keeps indentation that has a meaning, as in a
   * template literal, and ignores all other. So a program that a pass has only indented needs no second look.
   */
  program(index: number, text: string, parser: string): Promise<Doc> {
    return this.#format(`${index} ${parser} ${text.replace(/^[ \t]+/gm, "")}`, text, parser);
  }

  #format(key: string, text: string, parser: string): Promise<Doc> {
    const doc = this.#docs.get(key) ?? this.#textToDoc(text, optionsFor(parser));
    this.#docs.set(key, doc);
    return doc;
  }
}

function optionsFor(parser: string): Options {
  // Prettier would format an `html` template as a browser's HTML, whose whitespace and quotes mean something else.
  return { parser, embeddedLanguageFormatting: "off", ...(parser.endsWith("ts") && { filepath: "frontmatter.ts" }) };
}
