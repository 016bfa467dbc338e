import type { CompoundSelector, SimpleSelector, ComplexSelector } from "./selector.ts";

/** A compound selector under construction. */
interface DraftCompound {
  combinator: string;
  simples: SimpleSelector[];
}

/**
 * Replaces each `:global()` with its argument. `:global(a, b)` on its own gives two selectors, and elsewhere
 * becomes `:is(a, b)`. Returns undefined if the argument is not valid in `:is()`.
 */
export function unwrapGlobals(selector: ComplexSelector): readonly ComplexSelector[] | undefined {
  if (!selector.some(({ simples }) => simples.some((simple) => simple.kind === "global"))) return [selector];
  const { combinator, simples } = selector[0]!;
  if (selector.length === 1 && simples.length === 1 && !combinator) return simples[0]!.selectors!;

  const result: DraftCompound[] = [];
  for (const compound of selector) {
    result.push({ combinator: compound.combinator, simples: [] });
    for (const simple of compound.simples) {
      const current = result.at(-1)!;
      if (simple.kind !== "global") current.simples.push(simple);
      else if (canSplice(simple.selectors!, current)) splice(simple.selectors![0]!, result);
      else if (!simple.selectors!.every(isValidInIs)) return undefined;
      else current.simples.push({ ...simple, kind: "pseudo-class", text: ":is(", name: "is", isGlobal: true });
    }
  }
  return [result];
}

/** A list cannot be spliced in, and neither can a second type selector for one compound. */
function canSplice(selectors: readonly ComplexSelector[], before: CompoundSelector): boolean {
  const first = selectors[0]![0]!;
  return selectors.length === 1 && !(isType(first.simples[0]) && isType(before.simples[0]) && !first.combinator);
}

function splice([first, ...rest]: ComplexSelector, result: DraftCompound[]): void {
  const current = result.at(-1)!;
  if (first!.combinator && current.simples.length > 0) {
    result.push(toDraft(first!));
  } else {
    current.combinator = first!.combinator || current.combinator;
    for (const simple of first!.simples) {
      if (isType(simple)) current.simples.unshift(simple);
      else current.simples.push(simple);
    }
  }
  for (const compound of rest) result.push(toDraft(compound));
}

function toDraft({ combinator, simples }: CompoundSelector): DraftCompound {
  return { combinator, simples: [...simples] };
}

function isValidInIs(selector: ComplexSelector): boolean {
  return !selector[0]!.combinator && !selector.at(-1)!.simples.some((simple) => simple.kind === "pseudo-element");
}

function isType(simple: SimpleSelector | undefined): boolean {
  return simple?.kind === "type";
}
