import type * as babel from "@babel/types";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { doubleBraces } from "../diagnostics/habits.ts";
import { misplacedAwait, misplacedDoctype, misplacedSlot } from "../diagnostics/markup.ts";
import { duplicateDeclaration } from "../diagnostics/script.ts";
import { unhandled } from "../exhaustive.ts";
import { maxDepth } from "../limits.ts";
import type { AwaitBlock, Code, ConstBlock, Node, Parent, Text } from "../nodes.ts";
import { htmlName } from "../tree.ts";
import { checkRawText, isKnownName } from "./attributes.ts";
import { scanMarkupCode } from "./code.ts";
import { analyzeComponent } from "./component.ts";
import { analyzeElement } from "./element.ts";
import { analyzeMatch } from "./match.ts";
import { checkTextNesting } from "./nesting.ts";
import { fail, type AnalyzeContext, nestedContext, warn } from "./context.ts";
import { analyzeSnippet, checkUncalledSnippet } from "./snippets.ts";
import { checkComment, checkDeclaration, checkScriptOrStyle } from "./unread-braces.ts";
import { checkXmlText } from "./xml.ts";

const doubled = /\{\{\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)(?![\p{ID_Continue}$])([^{}]*)\}\}/gu;

/** Text in which braces have no meaning. */
function checkVerbatim(context: AnalyzeContext, text: Text): void {
  const { parent } = context;
  const around = htmlName(parent);
  if (parent?.type === "Element" && /^(script|style)$/.test(parent.name)) checkScriptOrStyle(context, parent, text);
  else if (around) checkRawText(context, around, text);
  else checkDeclaration(context, text);
}

function analyzeText(context: AnalyzeContext, text: Text): void {
  checkTextNesting(context, text);
  if (text.verbatim) return checkVerbatim(context, text);
  checkXmlText(context, text);
  if (!text.value.includes("{")) return;
  for (const match of context.markup.source.text.slice(text.start, text.end).matchAll(doubled)) {
    const start = text.start + match.index;
    if (!isKnownName(context, match[1]!) || /^\s*:/.test(match[2]!)) continue;
    warn(context, doubleBraces((match[1]! + match[2]!).trim()), { start, end: start + match[0].length });
  }
}

/** Analyzes a part of a block, and the patterns that its tag binds. */
function analyzePart(
  context: AnalyzeContext,
  block: Node,
  part: Parent | null,
  bindings: (Code<babel.Node> | null)[] = [],
): void {
  if (!part) return;
  for (const binding of bindings) scanMarkupCode(context, binding);
  analyzeChildren(block, part.children, context);
}

function analyzeAwait(context: AnalyzeContext, block: AwaitBlock): void {
  if (context.refusesAwait)
    fail(context, misplacedAwait(context.refusesAwait), { start: block.start, end: block.fallback.start });
  context.collector.unit.defersMarkup = true;
  scanMarkupCode(context, block.promise);
  analyzePart(context, block, block.fallback);
  for (const part of [block.fulfilled, block.rejected]) analyzePart(context, block, part, [part?.binding ?? null]);
}

function analyzeConst(context: AnalyzeContext, block: ConstBlock): void {
  const redeclared = context.collector.names.redeclared.get(block);
  if (redeclared) fail(context, duplicateDeclaration(redeclared), block.binding);
  scanMarkupCode(context, block.value);
  scanMarkupCode(context, block.binding);
}

function analyzeNode(context: AnalyzeContext, node: Node): void {
  switch (node.type) {
    case "Text":
      return analyzeText(context, node);
    case "Expression":
      checkUncalledSnippet(context, node);
      return scanMarkupCode(context, node.expression);
    case "Element":
      return analyzeElement(context, node);
    case "Component":
      return analyzeComponent(context, node);
    case "Fragment":
      return analyzeChildren(node, node.children, context);
    case "FragmentBlock":
      return context.collector.addUnit({ kind: "named fragment", block: node }, () =>
        analyzeChildren(node, node.children, context),
      );
    case "Doctype":
      context.collector.markup.hasDoctype = true;
      if (context.ancestors[0]) fail(context, misplacedDoctype(context.ancestors.at(-1)!.name), node);
      return;
    case "IfBlock":
      for (const branch of node.branches) {
        scanMarkupCode(context, branch.test);
        analyzeChildren(node, branch.children, context);
      }
      return;
    case "ForBlock":
      scanMarkupCode(context, node.iterable);
      analyzePart(context, node, node.body, [node.item, node.index]);
      return analyzePart(context, node, node.empty);
    case "ConstBlock":
      return analyzeConst(context, node);
    case "MatchBlock":
      return analyzeMatch(context, node);
    case "SlotBlock":
      if (!context.collector.passedSlots.has(node))
        fail(context, misplacedSlot(node.name), { start: node.start, end: node.start });
      return analyzePart(context, node, node, [node.parameters]);
    case "AwaitBlock":
      return analyzeAwait(context, node);
    case "ForAwaitBlock":
      context.collector.unit.defersMarkup = true;
      scanMarkupCode(context, node.iterable);
      analyzePart(context, node, node.body, [node.item, node.index]);
      for (const part of [node.pending, node.empty]) analyzePart(context, node, part);
      return analyzePart(context, node, node.rejected, [node.rejected?.binding ?? null]);
    case "TryBlock":
      context.collector.unit.defersMarkup = true;
      analyzePart(context, node, node.body);
      return analyzePart(context, node, node.rejected, [node.rejected.binding]);
    case "SnippetBlock":
      return analyzeSnippet(context, node);
    case "Comment":
      return checkComment(context, node);
    default:
      return unhandled(node);
  }
}

export function analyzeChildren(parent: Node | undefined, children: readonly Node[], outer: AnalyzeContext): void {
  const { scopes, shadowing } = outer.collector.names;
  let context = nestedContext(outer, outer.scope, parent);
  let depth = 0;
  for (const node of children) {
    // An `html` template declares no names, so its nodes all have the scope that it stands in.
    const scope = scopes.get(node) ?? context.scope;
    if (scope !== context.scope) context = nestedContext(context, scope);
    analyzeNode(context, node);
    // Each shadowing `{const}` nests the generated code one block deeper.
    const opensBlock = node.type === "ConstBlock" && shadowing.has(node);
    if (opensBlock && ++depth > maxDepth) fail(context, nestingTooDeep(maxDepth), node);
  }
}
