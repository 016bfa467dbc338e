// `tidos/prettier`
import type { Parser, ParserOptions, Printer, SupportLanguage } from "prettier";
import { CompileError } from "#compiler";
import { hasIgnorePragma, hasPragma, insertPragma } from "./pragma.ts";
import { formatMarkup, formatMarkupAndCode } from "./settle.ts";
import { Source } from "./source.ts";

/** Prettier sees one node. The compiler's tree has no parent links or comments for it to walk. */
interface Root {
  type: "Root";
  source: Source;
}

function parse(text: string, filename = "component.tidos"): Root {
  try {
    return { type: "Root", source: new Source(text, filename) };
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
    parse: (text, options) => parse(text, options.filepath),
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
