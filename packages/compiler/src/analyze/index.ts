import { normalizeSource } from "../decode.ts";
import { reservedFileName } from "../diagnostics/file.ts";
import { parseFile } from "../parse/index.ts";
import type { ParseOptions } from "../parse/options.ts";
import { scopeClass } from "../scope-class.ts";
import { SourceFile } from "../source-file.ts";
import { findHtmlTag } from "../templates/html-tag.ts";
import { analyzeFrontmatter, type Script } from "./frontmatter.ts";
import { analyzeMarkup } from "./markup.ts";
import { emptyFacts, type Facts, type Markup } from "./state.ts";

export interface CompileOptions extends Pick<ParseOptions, "transformBlock" | "unquoted"> {
  /** For errors and the source map, and to choose XML. */
  filename: string;
  /** The text that is hashed for the file's class. By default the filename. */
  scopeId?: string | undefined;
  /** Wraps scoped CSS in this `@layer`. */
  cssLayer?: string | undefined;
}

export interface Analysis extends Facts {
  className: string;
  cssLayer: string | undefined;
  script: Script;
  markup: Markup;
}

/** Parses and checks a component, all but its CSS. */
export function analyze(text: string, options: CompileOptions): Analysis {
  const { filename, scopeId = filename, cssLayer, transformBlock, unquoted } = options;
  const source = new SourceFile(filename, normalizeSource(text));
  if (/\.txt\.tidos$/i.test(filename)) source.fail(reservedFileName(), 0);
  const { frontmatter, nodes, blockTags, isXml } = parseFile(source, { transformBlock, unquoted });
  const statements = frontmatter?.code.ast.body ?? [];
  const facts = emptyFacts(source, isXml, findHtmlTag(statements));
  const script = analyzeFrontmatter(facts, statements);
  const markup: Markup = { source, nodes, holes: undefined, toFile: (offset) => offset };
  analyzeMarkup(facts, markup, script.renderScope, blockTags);
  return Object.assign(facts, { className: scopeClass(scopeId), cssLayer, script, markup });
}
