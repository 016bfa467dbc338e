import { snippetBlock } from "../diagnostics/habits.ts";
import { duplicateDeclaration } from "../diagnostics/script.ts";
import {
  snippetAsElement,
  snippetBeforeConst,
  snippetUsesRenderName,
  uncalledSnippet,
} from "../diagnostics/snippets.ts";
import { htmlElements } from "../html/names.ts";
import type { Element, Expression, SnippetBlock } from "../nodes.ts";
import { analyzeChildren } from "./children.ts";
import { scanMarkupCode } from "./code.ts";
import { type AnalyzeContext, fail, warn } from "./context.ts";

export function analyzeSnippet(context: AnalyzeContext, block: SnippetBlock): void {
  const { collector } = context;
  const name = block.name.text;
  if (collector.names.redeclared.has(block)) fail(context, duplicateDeclaration(name), block.name);
  const { scope, after, earlyUse, renderName } = collector.names.snippets.get(block.start)!;
  if (scope !== "module") {
    if (earlyUse) fail(context, snippetBeforeConst(name, collector.source.lineNumberAt(after!.start)), earlyUse);
    collector.unit.defersMarkup = true;
  } else if (renderName) {
    fail(context, snippetUsesRenderName(name, renderName.name, !renderName.declaration), renderName);
  }
  collector.addUnit({ kind: "snippet", block, scope }, () => {
    scanMarkupCode(context, block.parameters);
    // What will stand around it is not known here.
    analyzeChildren(block, block.children, { ...context, ancestors: [] });
  });
}

/** For a snippet among a component's children, where Svelte would pass it as a prop. */
export function checkSnippetInTag(context: AnalyzeContext, { start, name, parameters }: SnippetBlock): void {
  if (context.collector.names.snippets.get(start)!.isUsed) return;
  const list = parameters.ast.params.length === 0 ? "" : parameters.text.length > 60 ? "(…)" : parameters.text;
  fail(context, snippetBlock(name.text, list), { start, end: name.end });
}

function isSnippet({ scope }: AnalyzeContext, name: string): boolean {
  return scope.find(name)?.level === "snippet";
}

export function checkUncalledSnippet(context: AnalyzeContext, node: Expression): void {
  const { ast } = node.expression;
  if (ast.type === "Identifier" && isSnippet(context, ast.name)) fail(context, uncalledSnippet(ast.name), node);
}

export function checkSnippetAsElement(context: AnalyzeContext, { name, namespace, start }: Element): void {
  if (namespace !== "html" || htmlElements.has(name) || !isSnippet(context, name)) return;
  warn(context, snippetAsElement(name), { start, end: start + name.length + 1 });
}
