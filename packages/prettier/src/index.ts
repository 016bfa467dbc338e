// `tidos/prettier`
import { existsSync, readFileSync } from "node:fs";
import type { Parser, ParserOptions, Printer, SupportLanguage } from "prettier";
import { CompileError, decodeSource } from "#compiler";
import { hasIgnorePragma, hasPragma, insertPragma } from "./pragma.ts";
import { formatMarkup, formatMarkupAndCode } from "./settle.ts";
import { Source } from "./source.ts";
import { sortClasses } from "./tailwind.ts";

/** Prettier sees one node. The compiler's tree has no parent links or comments for it to walk. */
interface Root {
  type: "Root";
  source: Source;
}

/** Prettier has read the file as UTF-8, with U+FFFD for each byte that is not. Writing that back would lose the bytes. */
function checkEncoding(text: string, filename: string): void {
  if (text.includes("\ufffd") && existsSync(filename)) decodeSource(readFileSync(filename), filename);
}

async function parse(text: string, options: ParserOptions): Promise<Root> {
  const filename = options.filepath ?? "component.tidos";
  try {
    checkEncoding(text, filename);
    const written = new Source(text, filename);
    const sorted = await sortClasses(written, options);
    return { type: "Root", source: sorted === text ? written : new Source(sorted, filename) };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { message, code, line, column } = error;
    // With a `loc`, Prettier shows the lines around the mistake.
    const shown = new SyntaxError(`${message} [${code}] (${line}:${column})`, { cause: error });
    throw Object.assign(shown, { code, loc: { start: { line, column } } });
  }
}

export const languages: SupportLanguage[] = [
  { name: "tidos", parsers: ["tidos"], extensions: [".tidos"], vscodeLanguageIds: ["tidos", "tidos-text"] },
];

export const parsers: Record<"tidos", Parser> = {
  tidos: {
    astFormat: "tidos",
    parse,
    hasPragma,
    hasIgnorePragma,
    locStart: () => 0,
    locEnd: ({ source }: Root) => source.text.length,
  },
};

export const printers: Record<"tidos", Printer> = {
  tidos: {
    insertPragma,
    getVisitorKeys: () => [],
    print: ({ node }, options) => formatMarkup((node as Root).source, options),
    embed:
      () =>
      (textToDoc, _print, { node }, options) =>
        formatMarkupAndCode((node as Root).source, options as ParserOptions, textToDoc),
  },
};
