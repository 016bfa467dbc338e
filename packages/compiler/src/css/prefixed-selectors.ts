import { raisedClass } from "./scope-classes.ts";
import { type ComplexSelector, type CompoundSelector, printSelectors, simpleSelector, someSimple } from "./selector.ts";
import { type ParentSelector, type RuleSelectors, type SelectorPrinter, unscoped } from "./selector-printer.ts";
import { documentTarget, type NestingContext, type Target, targetOf } from "./targets.ts";

/** Prints the selectors of a `scopedCss()` file as if it were nested in a rule for its class: `h2` becomes `.class h2`. */
export class PrefixedSelectors implements SelectorPrinter {
  readonly #className: string;
  /** Has a parent inside a rule such as `html.dark { … }`, where `&` is that rule's element and not the class. */
  readonly #context: NestingContext;

  constructor(className: string, context: NestingContext = {}) {
    this.#className = className;
    this.#context = context;
  }

  rule(selectors: readonly ComplexSelector[]): RuleSelectors {
    const prefixed = selectors.map((selector) => this.#prefix(selector));
    const nesting = this.#context.parent ? "&" : `.${this.#className}`;
    // Under a selector that has the class, nested rules need no prefix of their own.
    const lacksClass = prefixed.some((selector, index) => selector === selectors[index] && !this.#hasClass(selector));
    const nested = lacksClass ? new PrefixedSelectors(this.#className, { parent: documentTarget }) : unscoped;
    const raised = prefixed.filter((selector) => this.#target(selector.at(-1)!) === "document").map(withRaisedClass);
    const forDeclarations = (): string => printSelectors([...raised, ...prefixed], nesting);
    return { forDeclarations, forNestedRules: () => ({ text: printSelectors(prefixed, nesting), nested }) };
  }

  scopeStart(start: readonly ComplexSelector[] | undefined): ParentSelector {
    return start ? this.rule(start).forNestedRules() : { text: `.${this.#className}`, nested: unscoped };
  }

  scopeEnd(end: readonly ComplexSelector[]): string {
    return printSelectors(end);
  }

  implicitSelector(): string | undefined {
    return this.#context.parent ? undefined : `.${this.#className}`;
  }

  #target(compound: CompoundSelector): Target["kind"] {
    return targetOf(compound, this.#context).kind;
  }

  /** Whether the selector has a top-level `&`, which is printed as the class. */
  #hasClass(selector: ComplexSelector): boolean {
    return !this.#context.parent && someSimple(selector, (simple) => simple.kind === "nesting");
  }

  /** Inserts the class after any leading `html`, `body` or `:global()`, which are meant as its ancestors. */
  #prefix(selector: ComplexSelector): ComplexSelector {
    const isRelative = selector[0]!.combinator !== "" && !this.#context.parent;
    if (!isRelative && this.#hasClass(selector)) return selector;
    const isDescendant = (compound: CompoundSelector): boolean => {
      const kind = this.#target(compound);
      return kind !== "document" && kind !== "global";
    };
    const index = isRelative ? 0 : selector.findIndex(isDescendant);
    if (index < 0) return selector;
    const first = selector[index]!;
    const prefix = { combinator: index > 0 ? " " : "", simples: [simpleSelector("class", `.${this.#className}`)] };
    return selector.toSpliced(index, 1, prefix, { ...first, combinator: first.combinator || " " });
  }
}

/** Gives a rule for `<html>` or `<body>` the specificity that a layout's rules have there, as `ScopedSelectors` does. */
function withRaisedClass(selector: ComplexSelector): ComplexSelector {
  const { combinator, simples } = selector.at(-1)!;
  const index = simples[0]!.kind === "type" ? 1 : 0;
  return selector.with(-1, {
    combinator,
    simples: simples.toSpliced(index, 0, simpleSelector("class", `.${raisedClass}`)),
  });
}
