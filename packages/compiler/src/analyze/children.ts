import type * as babel from "@babel/types";
import { boundNames } from "../bindings.ts";
import { nestingTooDeep } from "../diagnostics/file.ts";
import { doubleBraces } from "../diagnostics/habits.ts";
import { misplacedAwait, misplacedDoctype, misplacedSlot } from "../diagnostics/markup.ts";
import { duplicateDeclaration } from "../diagnostics/script.ts";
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
import { fail, type Site, siteWithin, warn } from "./state.ts";
import { checkXmlText } from "./xml.ts";

const doubled = /\{\{\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)(?![\p{ID_Continue}$])([^{}]*)\}\}/gu;

function analyzeText(site: Site, text: Text): void {
  checkTextNesting(site, text);
  if (!text.verbatim) checkXmlText(site, text);
  const around = htmlName(site.parent);
  if (text.verbatim && around && around !== "script" && around !== "style") checkRawText(site, around, text);
  if (text.verbatim || !text.value.includes("{")) return;
  for (const match of site.markup.source.text.slice(text.start, text.end).matchAll(doubled)) {
    const start = text.start + match.index;
    if (!isKnownName(site, match[1]!) || /^\s*:/.test(match[2]!)) continue;
    warn(site, doubleBraces((match[1]! + match[2]!).trim()), { start, end: start + match[0].length });
  }
}

/** Analyzes a part of a block, with the names that its tag binds. */
function analyzePart(site: Site, block: Node, part: Parent | null, bindings: (Code<babel.Node> | null)[] = []): void {
  if (!part) return;
  const patterns = bindings.flatMap((code) =>
    code?.ast.type === "FunctionExpression" ? code.ast.params : (code?.ast ?? []),
  );
  const inner = siteWithin(site, new NameScope(site.scope, patterns.flatMap(boundNames)));
  for (const binding of bindings) scanMarkupCode(inner, binding);
  analyzeChildren(block, part.children, inner);
}

function analyzeAwait(site: Site, block: AwaitBlock): void {
  if (site.refusesAwait)
    fail(site, misplacedAwait(site.refusesAwait), { start: block.start, end: block.fallback.start });
  site.facts.hasAwaitBlock = true;
  scanMarkupCode(site, block.promise);
  analyzePart(site, block, block.fallback);
  for (const part of [block.fulfilled, block.rejected]) analyzePart(site, block, part, [part?.binding ?? null]);
}

function analyzeConst(site: Site, block: ConstBlock): void {
  const { facts, scope } = site;
  const names = boundNames(block.binding.ast);
  const twice = names.find((name) => scope.names.has(name));
  if (twice) fail(site, duplicateDeclaration(twice), block.binding);
  // A function may call itself by its new name. Any other value means the name that it is about to hide.
  const isFunction = block.value.ast.type.endsWith("FunctionExpression");
  const hides = (name: string): boolean => Boolean(scope.find(name)) || facts.free.has(name) || builtIns.has(name);
  const seesItself = isFunction && !names.some(hides);
  if (!seesItself) scanMarkupCode(site, block.value);
  if (names.some(hides)) facts.shadowing.add(block);
  for (const name of names) scope.names.add(name);
  if (seesItself) scanMarkupCode(site, block.value);
  scanMarkupCode(site, block.binding);
}

function analyzeNode(site: Site, node: Node): void {
  switch (node.type) {
    case "Text":
      return analyzeText(site, node);
    case "Expression":
      return scanMarkupCode(site, node.expression);
    case "Element":
      return analyzeElement(site, node);
    case "Component":
      return analyzeComponent(site, node);
    case "Fragment":
      return analyzeChildren(node, node.children, site);
    case "Doctype":
      site.facts.hasDoctype = true;
      if (site.ancestors[0]) fail(site, misplacedDoctype(site.ancestors.at(-1)!.name), node);
      return;
    case "IfBlock":
      for (const branch of node.branches) {
        scanMarkupCode(site, branch.test);
        analyzeChildren(node, branch.children, site);
      }
      return;
    case "ForBlock":
      scanMarkupCode(site, node.iterable);
      analyzePart(site, node, node.body, [node.item, node.index]);
      return analyzePart(site, node, node.empty);
    case "ConstBlock":
      return analyzeConst(site, node);
    case "MatchBlock":
      return analyzeMatch(site, node);
    case "SlotBlock":
      if (site.parent?.type !== "Component")
        fail(site, misplacedSlot(node.name), { start: node.start, end: node.start });
      return analyzePart(site, node, node, [node.parameters]);
    case "AwaitBlock":
      return analyzeAwait(site, node);
  }
}

export function analyzeChildren(parent: Node | undefined, children: Node[], outer: Site): void {
  const hasConst = children.some((node) => node.type === "ConstBlock");
  const site = siteWithin(outer, hasConst ? new NameScope(outer.scope) : outer.scope, parent);
  let blocks = 0;
  for (const node of children) {
    analyzeNode(site, node);
    const opensBlock = node.type === "ConstBlock" && site.facts.shadowing.has(node);
    if (opensBlock && ++blocks > maxDepth) fail(site, nestingTooDeep(maxDepth), node);
  }
}
