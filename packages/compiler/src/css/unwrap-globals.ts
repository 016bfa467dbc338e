import type { Compound, Part, Selector } from "./selector.ts";

/**
 * Puts the content of each `:global()` in its place. `:global(a, b)` on its own gives two selectors, and elsewhere
 * becomes `:is(a, b)`. Returns nothing if `:is()` cannot hold it.
 */
export function unwrapGlobals(selector: Selector): Selector[] | undefined {
  if (!selector.some(({ parts }) => parts.some((part) => part.kind === "global"))) return [selector];
  const { combinator, parts } = selector[0]!;
  if (selector.length === 1 && parts.length === 1 && !combinator) return parts[0]!.selectors!;

  const result: Selector = [];
  for (const compound of selector) {
    result.push({ combinator: compound.combinator, parts: [] });
    for (const part of compound.parts) {
      const current = result.at(-1)!;
      if (part.kind !== "global") current.parts.push(part);
      else if (canSplice(part.selectors!, current)) splice(part.selectors![0]!, result);
      else if (!part.selectors!.every(fitsInIs)) return undefined;
      else current.parts.push({ ...part, kind: "pseudo-class", text: ":is(", name: "is", isGlobal: true });
    }
  }
  return [result];
}

/** A list has no flat spelling, and a compound has room for one element name. */
function canSplice(selectors: Selector[], before: Compound): boolean {
  const first = selectors[0]![0]!;
  return selectors.length === 1 && !(isType(first.parts[0]) && isType(before.parts[0]) && !first.combinator);
}

function splice([first, ...rest]: Selector, result: Selector): void {
  const current = result.at(-1)!;
  if (first!.combinator && current.parts.length > 0) {
    result.push(first!);
  } else {
    current.combinator = first!.combinator || current.combinator;
    for (const part of first!.parts) {
      if (isType(part)) current.parts.unshift(part);
      else current.parts.push(part);
    }
  }
  for (const compound of rest) result.push(compound);
}

function fitsInIs(selector: Selector): boolean {
  return !selector[0]!.combinator && !selector.at(-1)!.parts.some((part) => part.kind === "pseudo-element");
}

function isType(part: Part | undefined): boolean {
  return part?.kind === "type";
}
