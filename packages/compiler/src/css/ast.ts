// The CSS syntax tree. Only selectors are parsed in depth. Values and preludes stay ranges of tokens, so that they are
// printed as they were written, whatever new syntax they use.
import type { ComplexSelector } from "./selector.ts";
import type { TokenRange, Tokens } from "./tokens.ts";

export interface Stylesheet {
  readonly tokens: Tokens;
  readonly nodes: readonly CssNode[];
}

export type CssNode = Declaration | StyleRule | KeyframeRule | AtRule;

export interface Declaration {
  readonly type: "declaration";
  readonly name: TokenRange;
  readonly value: TokenRange;
  readonly isCustomProperty: boolean;
}

export interface StyleRule {
  readonly type: "rule";
  readonly prelude: TokenRange;
  readonly selectors: readonly ComplexSelector[];
  readonly children: readonly CssNode[];
  readonly hasNestedRules: boolean;
}

/** A qualified rule whose prelude is no selector, such as `50% { … }` in `@keyframes`. */
export interface KeyframeRule {
  readonly type: "keyframe";
  readonly prelude: TokenRange;
  readonly children: readonly CssNode[];
}

export interface AtRule {
  readonly type: "at-rule";
  /** In lower case, without the `@` and any vendor prefix. */
  readonly name: string;
  /**
   * What its block holds. A `group` rule, such as `@media`, holds style rules. An `opaque` rule is a statement, such
   * as `@import`, or is unknown; it has no children and is copied token by token.
   */
  readonly kind: "group" | "keyframes" | "descriptors" | "opaque";
  /** The whole rule, without a closing semicolon. */
  readonly range: TokenRange;
  readonly prelude: TokenRange;
  /** The parsed prelude of an `@scope` rule. */
  readonly scope: ScopePrelude | undefined;
  readonly hasBlock: boolean;
  readonly children: readonly CssNode[];
  readonly hasNestedRules: boolean;
}

/** `@scope (start) to (end)`. Both are optional. */
export interface ScopePrelude {
  readonly start: readonly ComplexSelector[] | undefined;
  readonly end: readonly ComplexSelector[] | undefined;
}

/** Whether a node has selectors, or holds a rule that does. */
export function hasSelectors(node: CssNode): boolean {
  if (node.type !== "at-rule") return node.type === "rule";
  return node.kind === "group" && (node.hasNestedRules || node.name === "scope");
}

export function withoutVendorPrefix(name: string): string {
  return name.replace(/^-(?:webkit|moz|ms|o)-/, "");
}

/** The index of the token that a node starts with. */
export function firstToken(node: CssNode): number {
  if (node.type === "declaration") return node.name.from;
  return node.type === "at-rule" ? node.range.from : node.prelude.from;
}
