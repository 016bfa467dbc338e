import type * as babel from "@babel/types";
import { analyzeMarkup } from "../analyze/markup.ts";
import type { Facts, Template } from "../analyze/state.ts";
import type { Code } from "../nodes.ts";
import { readMarkup } from "../parse/markup.ts";
import { Parser } from "../parse/parser.ts";
import { TemplateSource } from "./template-source.ts";

/** Parses and checks one `html` template. */
export function analyzeTemplate(facts: Facts, expression: babel.TaggedTemplateExpression): void {
  const source = new TemplateSource(facts.source, expression.quasi);
  const holes = expression.quasi.expressions.map((ast): Code => {
    const [start, end] = [ast.start!, ast.end!];
    return { start, end, text: facts.source.text.slice(start, end), ast: ast as babel.Expression, synthetic: false };
  });
  const parser = new Parser(
    source,
    {},
    facts.isXml,
    new Map(holes.map((code, index) => [source.holeOffsets[index]!, code])),
  );
  const template: Template = {
    expression,
    source,
    nodes: readMarkup(parser),
    holes,
    toFile: (offset) => source.toFile(offset),
  };
  facts.templates.push(template);
  analyzeMarkup(facts, template, facts.moduleScope, []);
}
