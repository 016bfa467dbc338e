import { type ComplexSelector, printSelectors } from "./selector.ts";

/** Prints the selectors at one level of a stylesheet's nesting. Each way of scoping implements it. */
export interface SelectorPrinter {
  rule(selectors: readonly ComplexSelector[]): RuleSelectors;
  /** Prints the start of `@scope (start)`. */
  scopeStart(start: readonly ComplexSelector[] | undefined): ParentSelector;
  /** Prints the end of `@scope … to (end)`. Call it on the printer that `scopeStart()` returned. */
  scopeEnd(end: readonly ComplexSelector[]): string;
  /** The selector to wrap around declarations that are in no style rule, if they need one. */
  implicitSelector(): string | undefined;
}

/** A style rule's selector list, which may be printed differently for its declarations and for its nested rules. */
export interface RuleSelectors {
  forDeclarations(): string;
  forNestedRules(): ParentSelector;
}

export interface ParentSelector {
  readonly text: string;
  /** The printer for the rules that are nested under it. */
  readonly nested: SelectorPrinter;
}

/** Prints selectors as they were written, without their `:global()` wrappers. */
export const unscoped: SelectorPrinter = {
  rule(selectors) {
    const text = printSelectors(selectors);
    return { forDeclarations: () => text, forNestedRules: () => ({ text, nested: unscoped }) };
  },
  scopeStart: (start) => ({ text: printSelectors(start ?? []), nested: unscoped }),
  scopeEnd: (end) => printSelectors(end),
  implicitSelector: () => undefined,
};
