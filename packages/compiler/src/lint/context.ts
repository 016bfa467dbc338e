import type { Problem } from "../diagnostics/define.ts";
import type { Element, NamedAttribute, Span } from "../nodes.ts";
import type { Markup } from "../parse/trees.ts";

/** The markup that is being checked. */
export interface Linter {
  markup: Markup;
  warn(problem: Problem, span: Span): void;
}

/** What this file tells about the surroundings of an element. */
export interface LintContext {
  /** Hidden from screen readers, or in a `<template>` that a script will fill in. */
  needsNoName: boolean;
  /** Where a `<label>` around this place may come from: it is there, a component has this slot, or this file is called. */
  labelFrom: "a label" | "a component" | "the caller" | "nobody";
  /** The roles that the parent in the accessibility tree may have. `undefined` if it is not known. */
  parentRoles: readonly string[] | undefined;
}

export function tagSpan({ start, name }: Element): Span {
  return { start, end: start + 1 + name.length };
}

export function nameSpan({ nameStart, name }: NamedAttribute): Span {
  return { start: nameStart, end: nameStart + name.length };
}
