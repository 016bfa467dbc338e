import { patternBindings, subpatterns } from "../bindings.ts";
import {
  duplicateDeclaration,
  invalidTypeScript,
  patternHidesName,
  unevenAlternatives,
  unreachableArm,
} from "../diagnostics/script.ts";
import type { MatchBlock, Pattern } from "../nodes.ts";
import { analyzeChildren } from "./children.ts";
import { scanMarkupCode } from "./code.ts";
import { alternativesOf, covers, valueKey } from "./reachability.ts";
import { fail, type AnalyzeContext } from "./context.ts";

/** An arm is compared with at most this many earlier object or array patterns, so that a huge block takes linear time. */
const maxCompared = 100;

function checkPattern(context: AnalyzeContext, pattern: Pattern): void {
  if (pattern.kind === "value") scanMarkupCode(context, pattern.value);
  // Babel parsed the pattern as an expression, so it did not refuse these two names as bindings.
  if (pattern.kind === "binding" && (pattern.name === "arguments" || pattern.name === "eval")) {
    fail(context, invalidTypeScript(`${pattern.name} cannot be declared`, "Choose another name."), pattern);
  }
  if (pattern.kind === "binding" && !pattern.shorthand && context.scope.find(pattern.name)) {
    fail(context, patternHidesName(pattern.name), pattern);
  }
  if (pattern.kind === "alternatives") {
    const bound = pattern.patterns.map((option) => patternBindings(option).map(({ name }) => name));
    const odd = [...new Set(bound.flat())].find((name) => !bound.every((names) => names.includes(name)));
    if (odd) fail(context, unevenAlternatives(odd), pattern);
  }
  for (const part of subpatterns(pattern)) checkPattern(context, part);
}

function checkReachable(context: AnalyzeContext, { arms }: MatchBlock): void {
  const values = new Map<string, Pattern>();
  const others: Pattern[] = [];
  for (const { pattern, guard } of arms) {
    const options = alternativesOf(pattern);
    const covering = options.map(
      (option) =>
        (option.kind === "value" && values.get(valueKey(option.value))) ||
        others.find((other) => covers(other, option)),
    );
    if (covering.every(Boolean))
      fail(context, unreachableArm(context.collector.source.lineNumberAt(covering[0]!.start)), pattern);
    for (const option of guard ? [] : options) {
      if (option.kind === "value") values.set(valueKey(option.value), option);
      else if (others.length < maxCompared || option.kind === "wildcard" || option.kind === "binding")
        others.push(option);
    }
  }
}

export function analyzeMatch(context: AnalyzeContext, block: MatchBlock): void {
  scanMarkupCode(context, block.subject);
  for (const arm of block.arms) {
    checkPattern(context, arm.pattern);
    const bound = new Set<string>();
    for (const binding of patternBindings(arm.pattern)) {
      if (bound.has(binding.name)) fail(context, duplicateDeclaration(binding.name), binding);
      bound.add(binding.name);
    }
    scanMarkupCode(context, arm.guard);
    analyzeChildren(block, arm.children, context);
  }
  checkReachable(context, block);
}
