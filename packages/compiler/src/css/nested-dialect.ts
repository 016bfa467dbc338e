import { type Dialect, type Heads, unscoped } from "./dialect.ts";
import { createPart, printSelectors, type Selector, somePart } from "./selector.ts";
import { type Surroundings, shellTraits, traitsOf } from "./traits.ts";

/** Prints selectors as if their rules were nested in a rule for one class. */
export class NestedDialect implements Dialect {
  readonly #host: string;
  /** Set inside a rule such as `html.dark { … }`, whose elements are not under the class. */
  readonly #around: Surroundings;

  constructor(className: string, around: Surroundings = {}) {
    this.#host = className;
    this.#around = around;
  }

  rule(selectors: Selector[]): Heads {
    const nested = selectors.map((selector) => this.#nest(selector));
    const head = printSelectors(nested, this.#around.parent ? "&" : `.${this.#host}`);
    const isOutside = nested.some((selector, index) => selector === selectors[index] && !this.#namesHost(selector));
    const inside = (): Dialect => new NestedDialect(this.#host, { parent: shellTraits });
    return { subject: () => head, context: () => ({ head, inside: isOutside ? inside() : unscoped }) };
  }

  scope(start: Selector[] | undefined): { start: string; inside: Dialect } {
    if (!start) return { start: `.${this.#host}`, inside: unscoped };
    const { head, inside } = this.rule(start).context();
    return { start: head, inside };
  }

  limits(selectors: Selector[]): string {
    return printSelectors(selectors);
  }

  bare(): string | undefined {
    return this.#around.parent ? undefined : `.${this.#host}`;
  }

  #namesHost(selector: Selector): boolean {
    return !this.#around.parent && somePart(selector, (part) => part.kind === "parent");
  }

  /** The class goes after any leading `html`, `body` or `:global()`, which cannot be meant to lie inside it. */
  #nest(selector: Selector): Selector {
    const isRelative = selector[0]!.combinator !== "" && !this.#around.parent;
    if (!isRelative && this.#namesHost(selector)) return selector;
    const isOutside = (owner: string): boolean => owner === "shell" || owner === "global";
    const at = isRelative ? 0 : selector.findIndex((compound) => !isOutside(traitsOf(compound, this.#around).owner));
    if (at < 0) return selector;
    const first = selector[at]!;
    const host = { combinator: at > 0 ? " " : "", parts: [createPart("class", `.${this.#host}`)] };
    return selector.toSpliced(at, 1, host, { ...first, combinator: first.combinator || " " });
  }
}
