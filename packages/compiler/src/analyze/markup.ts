import type * as babel from "@babel/types";
import { parseTemplate } from "../parse/template.ts";
import type { Markup } from "../parse/trees.ts";
import { analyzeChildren } from "./children.ts";
import type { Collector } from "./collector.ts";
import type { NameScope } from "../names/scope.ts";

/** Checks a file's or a template's markup. */
export function analyzeMarkup(collector: Collector, markup: Markup, scope: NameScope): void {
  analyzeChildren(undefined, markup.nodes, {
    collector,
    markup,
    scope,
    ancestors: [],
    parent: undefined,
    keepsStyle: false,
    inTemplate: false,
    refusesAwait: undefined,
  });
}

/** Parses and checks one `html` template. Only resolved names tell which tagged templates are such. */
export function analyzeTemplate(
  collector: Collector,
  expression: babel.TaggedTemplateExpression,
  scope: NameScope,
): void {
  const tree = parseTemplate(collector.source, expression, collector.isXml);
  collector.addUnit({ kind: "template", tree }, () => analyzeMarkup(collector, tree, scope));
}
