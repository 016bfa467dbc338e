import type * as babel from "@babel/types";
import type { Code } from "../nodes.ts";
import type { SourceFile } from "../source-file.ts";
import { addImpliedHead } from "./implied-head.ts";
import { readMarkup } from "./markup.ts";
import { Parser } from "./parser.ts";
import { TemplateSource } from "./template-source.ts";
import type { TemplateTree } from "./trees.ts";

/** Parses the markup of one `html` template in `file`. */
export function parseTemplate(
  file: SourceFile,
  expression: babel.TaggedTemplateExpression,
  isXml: boolean,
): TemplateTree {
  const source = new TemplateSource(file, expression.quasi);
  const interpolations = expression.quasi.expressions.map((ast): Code => {
    const [start, end] = [ast.start!, ast.end!];
    return { start, end, text: file.text.slice(start, end), ast: ast as babel.Expression, synthetic: false };
  });
  const byOffset = new Map(interpolations.map((code, index) => [source.placeholderOffsets[index]!, code]));
  const parser = new Parser(source, {}, isXml ? "xml" : "html", byOffset);
  const nodes = readMarkup(parser);
  if (!isXml) addImpliedHead(nodes);
  return {
    expression,
    source,
    nodes,
    tags: parser.tags,
    blockTags: [],
    interpolations,
    toFile: (offset) => source.toFile(offset),
  };
}
