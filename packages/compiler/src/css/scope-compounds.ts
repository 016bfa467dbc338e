import type { ScopeClasses } from "./scope-classes.ts";
import type { ComplexSelector, CompoundSelector, SimpleSelector } from "./selector.ts";
import { anyTag, type NestingContext, type Target, targetOf } from "./targets.ts";

/** A printed compound selector, split where its scope class goes: at the end, but before any pseudo-element. */
export interface ScopedCompound {
  readonly before: string;
  /** Selectors of which the element must match one. Empty if the compound needs no scope class. */
  readonly guards: readonly string[];
  readonly after: string;
  readonly target: Target;
  /** It has a scope class, itself or in the argument of a pseudo-class. */
  readonly isScoped: boolean;
}

/** How strictly a selector's last compound is scoped. By default it matches only the file's elements. */
export interface Leniency {
  /** Another compound already scopes the same element, as the one around `:not()` does for its argument. */
  readonly isScopedElsewhere?: boolean;
  /** It may also match `<html>` or `<body>`, which lack the scope class. */
  readonly allowsDocument?: boolean;
  /** It may also match an element with a passed class, even if it has no class selector. */
  readonly allowsPassed?: boolean;
  /** A compound further right is scoped, so a loose match here cannot style another file's elements. */
  readonly isAnchored?: boolean;
}

/** Restricts each compound of a selector to the file's elements, without changing the selector's specificity. */
export class CompoundScoper {
  readonly #classes: ScopeClasses;
  readonly #context: NestingContext;

  constructor(classes: ScopeClasses, context: NestingContext) {
    this.#classes = classes;
    this.#context = context;
  }

  /** Works from the subject leftwards, because what a compound may match depends on those to its right. */
  scope(selector: ComplexSelector, subject: Leniency): ScopedCompound[] {
    const compounds: ScopedCompound[] = [];
    let leniency = subject;
    for (let index = selector.length - 1; index >= 0; index--) {
      const compound = selector[index]!;
      const scoped = this.#scopeCompound(compound, leniency);
      compounds.push(scoped);
      const isAnchored = leniency.isAnchored === true || scoped.target.kind !== "global";
      const nextIsAncestor = compound.combinator === " " || compound.combinator === ">";
      leniency = { isAnchored, allowsDocument: isAnchored && nextIsAncestor };
    }
    return compounds.reverse();
  }

  scopeList(selectors: readonly ComplexSelector[], subject: Leniency): { text: string; isScoped: boolean } {
    const list = selectors.map((selector) => this.scope(selector, subject));
    return {
      text: list.map((compounds) => compounds.map(printCompound).join("")).join(","),
      isScoped: list.some((compounds) => compounds.some(({ isScoped }) => isScoped)),
    };
  }

  #scopeCompound(compound: CompoundSelector, leniency: Leniency): ScopedCompound {
    const target = targetOf(compound, this.#context);
    const guards = this.#guards(target, leniency);
    let isScoped = guards.length > 0;
    let before = compound.combinator;
    let after = "";
    for (const simple of compound.simples) {
      // At the top level, the class of the outermost elements replaces `&`.
      if (simple.kind === "nesting" && !this.#context.parent) continue;
      let { text } = simple;
      if (simple.selectors) {
        const argument = this.scopeList(simple.selectors, this.#argumentLeniency(simple, target, leniency));
        text += `${argument.text})`;
        isScoped ||= argument.isScoped;
      }
      if (after || simple.kind === "pseudo-element") after += text;
      else before += text;
    }
    return { before, guards, after, target, isScoped };
  }

  #guards({ kind, tags, hasClass, isInherited }: Target, leniency: Leniency): string[] {
    const classes = this.#classes;
    if (isInherited && (leniency.isAnchored || leniency.isScopedElsewhere)) return [];
    if (kind === "outermost") return [classes.outermost()];
    if (kind !== "local" || leniency.isScopedElsewhere) return [];
    const guards = [classes.local(tags)];
    if (classes.passesClass && (hasClass || leniency.allowsPassed)) guards.push(classes.passed());
    if (leniency.allowsDocument && tags === anyTag) guards.push("html", "body");
    return guards;
  }

  /** `:has()` tests other elements. The argument of any other pseudo-class tests the compound's own element. */
  #argumentLeniency(pseudo: SimpleSelector, target: Target, outer: Leniency): Leniency {
    const isAnchored = outer.isAnchored === true || target.kind !== "global";
    if (pseudo.name === "has") return { isAnchored, allowsDocument: target.tags === anyTag };
    if (pseudo === target.mixedList && (target.kind !== "local" || this.#classes.passesClass)) return outer;
    return { isScopedElsewhere: true, isAnchored };
  }
}

/** `:where()` has no specificity. */
export function printCompound({ before, guards, after }: ScopedCompound): string {
  return guards.length > 0 ? `${before}:where(${guards.join(",")})${after}` : before + after;
}
