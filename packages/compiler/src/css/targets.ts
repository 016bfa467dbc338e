// Works out which elements a compound selector is meant to match. That decides which scope class it gets.
import {
  type ComplexSelector,
  type CompoundSelector,
  isMatchesAny,
  isScopePseudoClass,
  type SimpleSelector,
} from "./selector.ts";

export interface Target {
  /**
   * - `local`: an element that the file writes
   * - `outermost`: one of the file's outermost elements, which a top-level `&` selects
   * - `document`: `<html>` or `<body>`, which all files share
   * - `global`: any element, because of `:global()`
   * - `mixed`: the selectors of a list differ, as in `:is(body, p)`
   */
  readonly kind: "local" | "outermost" | "document" | "global" | "mixed";
  /** The tag names that it could match, or `anyTag`. */
  readonly tags: readonly string[];
  /** It has a class selector outside `:global()`, so it also applies to a class that is passed to a component. */
  readonly hasClass: boolean;
  /** At least one selector of the list is for `<html>` or `<body>`. */
  readonly includesDocument: boolean;
  /** It has `&` or `:scope`, so an enclosing rule has already matched the element. */
  readonly isInherited: boolean;
  /** An `:is()` or `:where()` whose arguments have different targets, so that each is scoped separately. */
  readonly mixedList: SimpleSelector | undefined;
}

/** The targets of `&` and `:scope` where a selector stands. At the top level, neither is set. */
export interface NestingContext {
  readonly parent?: Target | undefined;
  readonly scopeRoot?: Target | undefined;
}

/** A shadow host is to its shadow tree what the root element is to a page. */
const documentPseudoClasses = new Set([
  "root",
  "scope",
  "host",
  "host-context",
  "active-view-transition",
  "active-view-transition-type",
]);

export const anyTag: readonly string[] = ["*"];

const localTarget: Target = {
  kind: "local",
  tags: anyTag,
  hasClass: false,
  includesDocument: false,
  isInherited: false,
  mixedList: undefined,
};

export const documentTarget: Target = { ...localTarget, kind: "document", includesDocument: true };

export function targetOf(compound: CompoundSelector, context: NestingContext): Target {
  return (compound.target ??= findTarget(compound.simples, context));
}

/** The union of the targets of a selector list's subjects. */
export function subjectTarget(selectors: readonly ComplexSelector[], context: NestingContext): Target {
  const targets = selectors.map((selector) => targetOf(selector.at(-1)!, context));
  const { kind } = targets[0]!;
  return {
    ...localTarget,
    kind: targets.every((target) => target.kind === kind) ? kind : "mixed",
    tags: targets.some(({ tags }) => tags === anyTag) ? anyTag : [...new Set(targets.flatMap(({ tags }) => tags))],
    hasClass: targets.some((target) => target.hasClass),
    includesDocument: targets.some((target) => target.includesDocument),
  };
}

function findTarget(simples: readonly SimpleSelector[], context: NestingContext): Target {
  const first = simples[0]!;
  const tags = first.kind === "type" && first.name !== "*" ? [first.name] : anyTag;
  const hasClass = simples.some((simple) => simple.kind === "class" && !simple.isGlobal);
  const narrow = (outer: Target): Target => ({
    ...outer,
    tags: tags === anyTag ? outer.tags : tags,
    hasClass: hasClass || outer.hasClass,
  });

  for (const simple of simples) {
    const isNesting = simple.kind === "nesting";
    const outer = isNesting ? context.parent : isScopePseudoClass(simple) ? context.scopeRoot : undefined;
    if (outer) {
      // The rest of the compound may say that the element is the document's, as in `&::view-transition-old(root)`.
      const rest = simples.filter((other) => other.kind !== "nesting" && other !== simple);
      const isDocument = rest.length > 0 && findTarget(rest, context).kind === "document";
      return isDocument ? documentTarget : { ...narrow(outer), isInherited: true };
    }
    if (isNesting) return { ...localTarget, kind: "outermost" };
  }
  if (simples.some(selectsDocument)) return documentTarget;

  // A pseudo-class or pseudo-element does not make a compound local: `:global(a):hover` is as global as `:global(a)`.
  const isLocal = simples.some((simple) => !simple.isGlobal && !simple.kind.startsWith("pseudo"));
  const isGlobal = !isLocal && simples.some((simple) => simple.isGlobal);
  let target: Target = { ...localTarget, kind: isGlobal ? "global" : "local", tags, hasClass };
  for (const list of simples) {
    if (!isMatchesAny(list)) continue;
    const inner = subjectTarget(list.selectors!, context);
    if (inner.kind === "document") return inner;
    if (isGlobal) continue;
    if (inner.includesDocument || (!isLocal && inner.kind !== "local")) {
      return { ...narrow(inner), kind: inner.kind === "global" ? "global" : "mixed", mixedList: list };
    }
    if (target.tags === anyTag) target = { ...target, tags: inner.tags };
    if (inner.hasClass && !target.hasClass) {
      const allHaveClass = list.selectors!.every((selector) => targetOf(selector.at(-1)!, context).hasClass);
      target = { ...target, hasClass: true, mixedList: allHaveClass ? undefined : list };
    }
  }
  return target;
}

export function selectsDocument({ kind, name }: SimpleSelector): boolean {
  if (kind === "type") return name === "html" || name === "body";
  if (kind === "pseudo-class") return documentPseudoClasses.has(name);
  return kind === "pseudo-element" && name.startsWith("view-transition");
}
