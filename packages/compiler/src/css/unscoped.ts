import type { CssNode } from "./ast.ts";
import { parseOutput } from "./parse.ts";
import type { ComplexSelector } from "./selector.ts";

/** Whether CSS that is sent as written can style elements anywhere in a page. A selector with an id cannot. */
export function reachesWholePage(css: string): boolean {
  return parseOutput(css)?.nodes.some(hasUnconfinedRule) ?? false;
}

function hasUnconfinedRule(node: CssNode): boolean {
  if (node.type === "rule") return !node.selectors.every(hasId);
  return node.type === "at-rule" && node.kind === "group" && !node.scope && node.children.some(hasUnconfinedRule);
}

function hasId(selector: ComplexSelector): boolean {
  return selector.some(({ simples }) => simples.some(({ text }) => text.startsWith("#")));
}
