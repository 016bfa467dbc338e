import type { Traits } from "./traits.ts";

/** One simple selector. */
export interface Part {
  /** `parent` is `&`; `global` is a `:global()` that has yet to be unwrapped. */
  kind: "type" | "class" | "other" | "pseudo-class" | "pseudo-element" | "parent" | "global";
  /** As written. If it has `selectors`, all that comes before them: `:nth-child(2 of `. */
  text: string;
  /** In lower case, of a type or a pseudo. */
  name: string;
  selectors: Selector[] | undefined;
  /** It stood in `:global()`. */
  isGlobal: boolean;
}

/** The simple selectors that test one element. */
export interface Compound {
  /** What joins it to the compound before it. Empty for the first, unless the selector is relative. */
  combinator: string;
  parts: Part[];
  /** Kept by `traitsOf`. */
  traits?: Traits;
}

/** Its last compound is its subject. */
export type Selector = Compound[];

export function createPart(kind: Part["kind"], text: string, name = "", selectors?: Selector[]): Part {
  return { kind, text, name, selectors, isGlobal: false };
}

export function somePart(selector: Selector, test: (part: Part) => boolean): boolean {
  return selector.some(({ parts }) =>
    parts.some((part) => test(part) || part.selectors?.some((inner) => somePart(inner, test))),
  );
}

/** Spells out the `parent` that a nested selector starts with, unless it says where that stands. */
export function withParent(selector: Selector, parent: Part, isParent: (part: Part) => boolean): Selector {
  const first = selector[0]!;
  if (!first.combinator && somePart(selector, isParent)) return selector;
  return [{ combinator: "", parts: [parent] }, { ...first, combinator: first.combinator || " " }, ...selector.slice(1)];
}

/** Prints selectors with no scope. `parent` stands for each `&`. */
export function printSelectors(selectors: Selector[], parent = "&"): string {
  const printPart = (part: Part): string => {
    if (part.kind === "parent") return parent;
    return part.selectors ? `${part.text}${printSelectors(part.selectors, parent)})` : part.text;
  };
  return selectors
    .map((selector) => selector.map(({ combinator, parts }) => combinator + parts.map(printPart).join("")).join(""))
    .join(",");
}
