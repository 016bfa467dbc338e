// The syntax tree of selectors, in the terms of Selectors Level 4.
import type { Target } from "./targets.ts";

export interface SimpleSelector {
  /** `nesting` is `&`. `global` is a `:global()` that is not unwrapped yet. `other` is an id or attribute selector. */
  readonly kind: "type" | "class" | "other" | "pseudo-class" | "pseudo-element" | "nesting" | "global";
  /** The source text. With `selectors`, only the text before them: `:nth-child(2 of `. */
  readonly text: string;
  /** The lower-case name of a type selector, pseudo-class or pseudo-element. */
  readonly name: string;
  /** The selector list that is the argument of `:is()`, `:not()` and the like. */
  readonly selectors: readonly ComplexSelector[] | undefined;
  /** It was written inside `:global()`. */
  readonly isGlobal: boolean;
  /** The index of its first token, or -1 if the scoper made it. */
  readonly token: number;
}

/** The simple selectors that test one element, such as `a.b:hover`. */
export interface CompoundSelector {
  /** The combinator before it. Empty for the first compound, unless the selector is relative. */
  readonly combinator: string;
  readonly simples: readonly SimpleSelector[];
  /** The cache of `targetOf()`. */
  target?: Target;
}

/** Compounds joined by combinators. The last is the subject: the element that gets styled. */
export type ComplexSelector = readonly CompoundSelector[];

export function simpleSelector(
  kind: SimpleSelector["kind"],
  text: string,
  name = "",
  selectors?: readonly ComplexSelector[],
  token = -1,
): SimpleSelector {
  return { kind, text, name, selectors, isGlobal: false, token };
}

/** Whether any simple selector passes `test`, those in the arguments of pseudo-classes included. */
export function someSimple(selector: ComplexSelector, test: (simple: SimpleSelector) => boolean): boolean {
  return selector.some(({ simples }) =>
    simples.some((simple) => test(simple) || simple.selectors?.some((inner) => someSimple(inner, test))),
  );
}

/** Makes a nested selector absolute, as CSS Nesting does: `> p` becomes `& > p`, and `p` becomes `& p`. */
export function absolutize(
  selector: ComplexSelector,
  anchor: SimpleSelector,
  isAnchor: (simple: SimpleSelector) => boolean,
): ComplexSelector {
  const first = selector[0]!;
  if (!first.combinator && someSimple(selector, isAnchor)) return selector;
  const combinator = first.combinator || " ";
  return [{ combinator: "", simples: [anchor] }, { combinator, simples: first.simples }, ...selector.slice(1)];
}

/** Prints a selector list without scoping it. Each `&` is printed as `nesting`. */
export function printSelectors(selectors: readonly ComplexSelector[], nesting = "&"): string {
  const printSimple = (simple: SimpleSelector): string => {
    if (simple.kind === "nesting") return nesting;
    return simple.selectors ? `${simple.text}${printSelectors(simple.selectors, nesting)})` : simple.text;
  };
  const printCompound = ({ combinator, simples }: CompoundSelector): string =>
    combinator + simples.map(printSimple).join("");
  return selectors.map((selector) => selector.map(printCompound).join("")).join(",");
}

/** `:is()` or `:where()`, which match if any selector in their argument does. */
export function isMatchesAny(simple: SimpleSelector): boolean {
  return simple.selectors !== undefined && (simple.name === "is" || simple.name === "where");
}

export function isScopePseudoClass(simple: SimpleSelector): boolean {
  return simple.kind === "pseudo-class" && simple.name === "scope";
}
