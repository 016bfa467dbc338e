import { printSelectors, type Selector } from "./selector.ts";

/** The ways to print one rule's selectors. */
export interface Heads {
  /** For its declarations. */
  subject(): string;
  /** For the rules nested in it, and how those are printed in their turn. */
  context(): { head: string; inside: Dialect };
}

/** How selectors are printed at one place in a stylesheet. */
export interface Dialect {
  rule(selectors: Selector[]): Heads;
  /** Gives the prelude of `@scope (start)`. */
  scope(start: Selector[] | undefined): { start: string | undefined; inside: Dialect };
  /** Prints the limits of the `@scope` that this is the inside of. */
  limits(selectors: Selector[]): string;
  /** The selector for declarations that stand in no rule, if they need one. */
  bare(): string | undefined;
}

/** Leaves selectors as they are, but for their `:global()` wrappers. */
export const unscoped: Dialect = {
  rule(selectors) {
    const head = printSelectors(selectors);
    return { subject: () => head, context: () => ({ head, inside: unscoped }) };
  },
  scope: (start) => ({ start: start && printSelectors(start), inside: unscoped }),
  limits: (selectors) => printSelectors(selectors),
  bare: () => undefined,
};
