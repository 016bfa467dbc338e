import type * as babel from "@babel/types";
import { boundNames } from "../bindings.ts";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { doubleBraces } from "../diagnostics/habits.ts";
import { misplacedAwait, misplacedDoctype, misplacedSlot } from "../diagnostics/markup.ts";
import { duplicateDeclaration } from "../diagnostics/script.ts";
import { unhandled } from "../exhaustive.ts";
import { maxDepth } from "../limits.ts";
import type { AwaitBlock, Code, ConstBlock, Node, Parent, Text } from "../nodes.ts";
import { htmlName } from "../tree.ts";
import { checkRawText, isKnownName } from "./attributes.ts";
import { builtIns, scanMarkupCode } from "./code.ts";
import { analyzeComponent } from "./component.ts";
import { analyzeElement } from "./element.ts";
import { analyzeMatch } from "./match.ts";
import { NameScope } from "./name-scope.ts";
import { checkTextNesting } from "./nesting.ts";
import { fail, type AnalyzeContext, nestedContext, warn } from "./context.ts";
import { checkXmlText } from "./xml.ts";

const doubled = /\{\{\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)(?![\p{ID_Continue}$])([^{}]*)\}\}/gu;

function analyzeText(context: AnalyzeContext, text: Text): void {
  checkTextNesting(context, text);
  if (!text.verbatim) checkXmlText(context, text);
  const around = htmlName(context.parent);
  if (text.verbatim && around && around !== "script" && around !== "style") checkRawText(context, around, text);
  if (text.verbatim || !text.value.includes("{")) return;
  for (const match of context.markup.source.text.slice(text.start, text.end).matchAll(doubled)) {
    const start = text.start + match.index;
    if (!isKnownName(context, match[1]!) || /^\s*:/.test(match[2]!)) continue;
    warn(context, doubleBraces((match[1]! + match[2]!).trim()), { start, end: start + match[0].length });
  }
}

/** Analyzes a part of a block, with the names that its tag binds. */
function analyzePart(
  context: AnalyzeContext,
  block: Node,
  part: Parent | null,
  bindings: (Code<babel.Node> | null)[] = [],
): void {
  if (!part) return;
  const patterns = bindings.flatMap((code) =>
    code?.ast.type === "FunctionExpression" ? code.ast.params : (code?.ast ?? []),
  );
  const inner = nestedContext(context, new NameScope(context.scope, patterns.flatMap(boundNames)));
  for (const binding of bindings) scanMarkupCode(inner, binding);
  analyzeChildren(block, part.children, inner);
}

function analyzeAwait(context: AnalyzeContext, block: AwaitBlock): void {
  if (context.refusesAwait)
    fail(context, misplacedAwait(context.refusesAwait), { start: block.start, end: block.fallback.start });
  context.collector.markup.hasAwaitBlock = true;
  scanMarkupCode(context, block.promise);
  analyzePart(context, block, block.fallback);
  for (const part of [block.fulfilled, block.rejected]) analyzePart(context, block, part, [part?.binding ?? null]);
}

function analyzeConst(context: AnalyzeContext, block: ConstBlock): void {
  const { collector, scope } = context;
  const names = boundNames(block.binding.ast);
  const twice = names.find((name) => scope.names.has(name));
  if (twice) fail(context, duplicateDeclaration(twice), block.binding);
  // A function may call itself by its new name. Any other value means the name that it is about to hide.
  const isFunction = block.value.ast.type.endsWith("FunctionExpression");
  const hides = (name: string): boolean =>
    Boolean(scope.find(name)) || collector.names.free.has(name) || builtIns.has(name);
  const seesItself = isFunction && !names.some(hides);
  if (!seesItself) scanMarkupCode(context, block.value);
  if (names.some(hides)) collector.names.shadowing.add(block);
  for (const name of names) scope.names.add(name);
  if (seesItself) scanMarkupCode(context, block.value);
  scanMarkupCode(context, block.binding);
}

function analyzeNode(context: AnalyzeContext, node: Node): void {
  switch (node.type) {
    case "Text":
      return analyzeText(context, node);
    case "Expression":
      return scanMarkupCode(context, node.expression);
    case "Element":
      return analyzeElement(context, node);
    case "Component":
      return analyzeComponent(context, node);
    case "Fragment":
      return analyzeChildren(node, node.children, context);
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
      if (context.parent?.type !== "Component")
        fail(context, misplacedSlot(node.name), { start: node.start, end: node.start });
      return analyzePart(context, node, node, [node.parameters]);
    case "AwaitBlock":
      return analyzeAwait(context, node);
    case "Comment":
      return;
    default:
      return unhandled(node);
  }
}

export function analyzeChildren(parent: Node | undefined, children: readonly Node[], outer: AnalyzeContext): void {
  const hasConst = children.some((node) => node.type === "ConstBlock");
  const context = nestedContext(outer, hasConst ? new NameScope(outer.scope) : outer.scope, parent);
  let blocks = 0;
  for (const node of children) {
    analyzeNode(context, node);
    const opensBlock = node.type === "ConstBlock" && context.collector.names.shadowing.has(node);
    if (opensBlock && ++blocks > maxDepth) fail(context, nestingTooDeep(maxDepth), node);
  }
}
