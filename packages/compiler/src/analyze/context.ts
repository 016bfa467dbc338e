import type { Problem } from "../diagnostics/define.ts";
import type { Element, Node, Span } from "../nodes.ts";
import type { Markup } from "../parse/trees.ts";
import type { Collector } from "./collector.ts";
import type { NameScope } from "../names/scope.ts";

/** What surrounds the node that is being analyzed. */
export interface AnalyzeContext {
  collector: Collector;
  markup: Markup;
  scope: NameScope;
  /** The elements that are certain to surround the node in the output, outermost first. */
  ancestors: Element[];
  /** The node's parent in the tree, which may be a block. */
  parent: Node | undefined;
  /** In `<head>`, `<svg>`, `<template>` or `<noscript>`, where a `<style>` is ordinary HTML. */
  keepsStyle: boolean;
  inTemplate: boolean;
  /** The name of the enclosing `<head>`, `<title>` or `<textarea>`, in which `{#await}` is an error. */
  refusesAwait: string | undefined;
}

export function fileSpan({ toFile }: Markup, { start, end }: Span): Span {
  return { start: toFile(start), end: toFile(end) };
}

export function fail({ collector, markup }: AnalyzeContext, problem: Problem, span: Span): never {
  return collector.source.fail(problem, fileSpan(markup, span));
}

export function warn({ collector, markup }: AnalyzeContext, problem: Problem, span: Span): void {
  collector.warnings.push(collector.source.diagnose(problem, fileSpan(markup, span)));
}

/** Lists each field, since a spread with an override is slow in V8 once it has seen a few object shapes. */
export function nestedContext(
  context: AnalyzeContext,
  scope: NameScope,
  parent: Node | undefined = context.parent,
): AnalyzeContext {
  const { collector, markup, ancestors, keepsStyle, inTemplate, refusesAwait } = context;
  return { collector, markup, scope, ancestors, parent, keepsStyle, inTemplate, refusesAwait };
}
