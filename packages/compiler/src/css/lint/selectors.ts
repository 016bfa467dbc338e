import { classAttributeSelector, unknownCssPseudo, unmatchedSelector } from "../../diagnostics/css-warnings.ts";
import type { StyleRule } from "../ast.ts";
import {
  type ComplexSelector,
  type CompoundSelector,
  isScopePseudoClass,
  type SimpleSelector,
  someSimple,
} from "../selector.ts";
import { selectsDocument } from "../targets.ts";
import type { ScopeOptions } from "../types.ts";
import type { Reporter } from "./report.ts";
import { pseudos } from "./vocabulary.ts";

export type Markup = Pick<ScopeOptions, "hasTag" | "passesClass">;

/** The scope class is appended to the attribute, so only `~=`, `*=` and `^=` match as they would without it. */
const readsWholeClass = /^\[class ?(?:\]|[|$]?=)/i;

export function checkPseudos(reporter: Reporter, selector: ComplexSelector): void {
  for (const { simples } of selector) {
    for (const { kind, name, token, selectors } of simples) {
      const meant = kind.startsWith("pseudo") && pseudos.correct(name);
      const colons = kind === "pseudo-element" ? "::" : ":";
      if (meant) reporter.warn(unknownCssPseudo(colons + name, colons + meant), token, token + colons.length);
      for (const inner of selectors ?? []) checkPseudos(reporter, inner);
    }
  }
}

/** Finds what scoping keeps from matching. `parentIsLocal`: `&` stands for one of the file's own elements. */
export function checkScopedRule(reporter: Reporter, rule: StyleRule, markup: Markup, parentIsLocal: boolean): void {
  for (const selector of rule.selectors) {
    // A nested rule may add a class, as `button { &.wide {} }` does.
    const missing = markup.passesClass && rule.hasNestedRules ? undefined : findMissingTag(selector, markup);
    if (missing) reporter.warn(unmatchedSelector(missing.text), missing.token);
    for (const compound of selector) {
      if (isPlain(compound) || !isLocal(compound, parentIsLocal)) continue;
      someSimple([compound], (simple) => {
        const isFound = simple.kind === "other" && readsWholeClass.test(simple.text);
        if (isFound) reporter.warn(classAttributeSelector(simple.text.slice(0, 60)), simple.token);
        return isFound;
      });
    }
  }
}

/** It has no attribute selector and no selectors as arguments, as most compounds have not. */
function isPlain({ simples }: CompoundSelector): boolean {
  return simples.every(({ kind, selectors }) => kind !== "other" && !selectors);
}

/** Whether a compound is sure to mean one of the file's own elements. */
export function isLocal(compound: CompoundSelector, parentIsLocal: boolean): boolean {
  return !someSimple([compound], (simple) =>
    simple.kind === "nesting" || isScopePseudoClass(simple)
      ? !parentIsLocal
      : simple.isGlobal || selectsDocument(simple),
  );
}

/** A type selector that the selector cannot match without, and for which the file has no element. */
function findMissingTag(selector: ComplexSelector, markup: Markup): SimpleSelector | undefined {
  for (const compound of selector) {
    if ((isPlain(compound) && compound.simples[0]!.kind !== "type") || !isLocal(compound, false)) continue;
    // A child may put a passed class on any element.
    if (markup.passesClass && someSimple([compound], ({ kind }) => kind === "class")) continue;
    for (const simple of compound.simples) {
      if (simple.kind === "type" && simple.name !== "*" && !markup.hasTag(simple.name)) return simple;
      if (!simple.selectors || simple.name === "not") continue;
      const missing = simple.selectors.map((inner) => findMissingTag(inner, markup));
      if (missing.every(Boolean)) return missing[0];
    }
  }
  return undefined;
}
