// The layout heeds some of the author's line breaks, and formatting makes new ones. So a second pass can differ from the
// first, as it sometimes does in Prettier's HTML. Passes are repeated until one changes nothing.
import type { Doc, ParserOptions } from "prettier";
import { printer } from "prettier/doc";
import { CompileError } from "#compiler";
import { CodeCache, type TextToDoc } from "./code-cache.ts";
import { asWritten } from "./embed.ts";
import { printFile } from "./print-file.ts";
import { Source } from "./source.ts";

const maxPasses = 8;

class Passes {
  readonly #options: ParserOptions;
  readonly #texts: string[];
  source: Source;

  constructor(source: Source, options: ParserOptions) {
    this.#options = options;
    this.#texts = [source.text];
    this.source = source;
  }

  /** Takes a pass's result. Gives the final one, or moves on to the source of the next pass. */
  add(doc: Doc): Doc | undefined {
    const text = printer.printDocToString(doc, { ...this.#options, endOfLine: "lf" } as ParserOptions).formatted;
    const seen = this.#texts.indexOf(text);
    // Of layouts that lead to one another, the same one is chosen from wherever the cycle is entered.
    if (seen >= 0) return asWritten(this.#texts.slice(seen).sort()[0]!);
    if (this.#texts.push(text) > maxPasses) return asWritten(text);
    try {
      this.source = new Source(text, this.source.filename);
      return undefined;
    } catch (error) {
      // After an added end tag, as of a `<head>`, the compiler can take a `---` in text for misplaced frontmatter.
      if (error instanceof CompileError && error.code === "misplaced-frontmatter") return asWritten(this.source.text);
      throw error;
    }
  }
}

/** Formats the markup, and leaves the code in it as written. */
export function formatMarkup(source: Source, options: ParserOptions): Doc {
  for (const passes = new Passes(source, options); ; ) {
    const result = passes.add(printFile(passes.source, options).doc);
    if (result !== undefined) return result;
  }
}

export async function formatMarkupAndCode(source: Source, options: ParserOptions, textToDoc: TextToDoc): Promise<Doc> {
  const cache = new CodeCache(textToDoc, source.filename);
  for (const passes = new Passes(source, options); ; ) {
    const { doc, embedder } = printFile(passes.source, options);
    await embedder.run(cache);
    const result = passes.add(doc);
    if (result !== undefined) return result;
  }
}
