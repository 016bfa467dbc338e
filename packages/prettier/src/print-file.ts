import type { Doc, ParserOptions } from "prettier";
import { builders } from "prettier/doc";
import { isBlank } from "#compiler";
import { buildOutline } from "./build-outline.ts";
import type { PrintContext } from "./context.ts";
import { Embedder } from "./embed.ts";
import { hasLineBreak, isSequence } from "./outline.ts";
import { printChildren } from "./print-children.ts";
import { printPreserved } from "./print-preserved.ts";
import type { Source } from "./source.ts";
import { decideSpacing } from "./spacing.ts";

const { group, hardline } = builders;

function printFrontmatter({ source, embedder }: PrintContext): Doc {
  const code = source.file.frontmatter?.code.text;
  if (code === undefined) return "";
  const body = isBlank(code) ? "" : embedder.program(code, "babel-ts", (doc) => [doc, hardline]);
  return ["---", hardline, body, "---", hardline];
}

function printMarkup(context: PrintContext): Doc {
  const { source, options } = context;
  const markup = { start: source.markupStart, end: source.text.length };
  const outline = buildOutline(source, markup, options.htmlWhitespaceSensitivity ?? "css");
  const { content } = outline;
  if (!isSequence(content)) return printPreserved(content, context);
  if (content.items.length === 0) return "";
  // In XML, each gap stays fixed, so that the output is the same to the byte.
  if (!source.file.isXml) decideSpacing(outline);
  const hasBlankLine = source.file.frontmatter !== null && hasLineBreak(content.gaps[0]!);
  return [hasBlankLine ? hardline : "", group(printChildren(content, context, { isRoot: true })), hardline];
}

/** The file with its code as written, and the embedder that formats that code in place. */
export function printFile(source: Source, options: ParserOptions): { doc: Doc; embedder: Embedder } {
  const context = { source, options, embedder: new Embedder(source) };
  return { doc: [printFrontmatter(context), printMarkup(context)], embedder: context.embedder };
}
