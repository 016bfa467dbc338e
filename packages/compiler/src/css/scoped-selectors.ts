import { raisedClass, type ScopeClasses, tieBreaker } from "./scope-classes.ts";
import { CompoundScoper, printCompound, type ScopedCompound } from "./scope-compounds.ts";
import {
  absolutize,
  type ComplexSelector,
  isScopePseudoClass,
  type SimpleSelector,
  simpleSelector,
} from "./selector.ts";
import type { ParentSelector, RuleSelectors, SelectorPrinter } from "./selector-printer.ts";
import { anyTag, type NestingContext, selectsDocument, subjectTarget, type Target } from "./targets.ts";

/** What all the selectors of a file share. */
export interface FileContext {
  readonly classes: ScopeClasses;
  /** Rules for `html` and `body` always gain specificity, so that one with a mixed subject does not overtake them. */
  readonly raisesDocumentRules: boolean;
  /** Called for a scoped selector that can also match `<html>` or `<body>`, such as `:is(body, p)`. */
  onMixedSubject(): void;
}

interface RuleContext extends NestingContext {
  /** What a relative selector is relative to: `&` in a style rule, `:where(:scope)` in `@scope`. */
  readonly anchor?: SimpleSelector;
  /** An enclosing selector has a scope class. */
  readonly isScoped?: boolean;
}

const nestingSelector = simpleSelector("nesting", "&");
const scopeRootSelector = simpleSelector("pseudo-class", ":where(:scope)", "scope");

/**
 * Restricts selectors to a file's own elements. Each gains exactly +0-1-0 specificity, so the file's rules keep their
 * precedence. It is added only where declarations follow. As the parent of nested rules a selector gains none, because
 * `& + &` would count it twice and `:where(&)` not at all.
 */
export class ScopedSelectors implements SelectorPrinter {
  readonly #file: FileContext;
  readonly #context: RuleContext;
  readonly #scoper: CompoundScoper;

  constructor(file: FileContext, context: RuleContext = {}) {
    this.#file = file;
    this.#context = context;
    this.#scoper = new CompoundScoper(file.classes, context);
  }

  rule(written: readonly ComplexSelector[]): RuleSelectors {
    const selectors = this.#absolutize(written);
    return {
      forDeclarations: () => selectors.map((selector) => this.#addSpecificity(selector)).join(","),
      forNestedRules: () => {
        const { text, target, isScoped } = this.#asParent(selectors);
        const context = { parent: target, scopeRoot: this.#context.scopeRoot, anchor: nestingSelector, isScoped };
        return { text, nested: new ScopedSelectors(this.#file, context) };
      },
    };
  }

  scopeStart(start: readonly ComplexSelector[] | undefined): ParentSelector {
    // With no start, the scoping root would be the parent of the <style>, which is hoisted to the head. Use `&` instead.
    const selectors = start ? this.#absolutize(start) : [[{ combinator: "", simples: [nestingSelector] }]];
    const { text, target, isScoped } = this.#asParent(selectors);
    const context = { parent: target, scopeRoot: target, anchor: scopeRootSelector, isScoped };
    return { text, nested: new ScopedSelectors(this.#file, context) };
  }

  scopeEnd(end: readonly ComplexSelector[]): string {
    return this.#scoper.scopeList(end, { isAnchored: true, allowsDocument: true }).text;
  }

  implicitSelector(): string | undefined {
    if (this.#context.anchor !== scopeRootSelector) return undefined;
    return this.#addSpecificity([{ combinator: "", simples: [scopeRootSelector] }]);
  }

  #absolutize(selectors: readonly ComplexSelector[]): readonly ComplexSelector[] {
    const { anchor } = this.#context;
    if (!anchor) return selectors;
    const isAnchor = (simple: SimpleSelector): boolean =>
      simple.kind === "nesting" || (anchor === scopeRootSelector && isScopePseudoClass(simple));
    return selectors.map((selector) => absolutize(selector, anchor, isAnchor));
  }

  #asParent(selectors: readonly ComplexSelector[]): { text: string; target: Target; isScoped: boolean } {
    const target = subjectTarget(selectors, this.#context);
    // The parent may be the ancestor in `.dark { p {} }`, so it is scoped loosely. A nested rule that styles the
    // parent itself, such as `&:hover`, adds the scope class again.
    const isLocal = target.kind === "local";
    const isLoose = isLocal || target.includesDocument;
    const leniency = { isAnchored: isLoose, allowsDocument: isLoose, allowsPassed: isLocal && !target.hasClass };
    const { text, isScoped } = this.#scoper.scopeList(selectors, leniency);
    // The tags have just been recorded. Passing them on would record a long list again for each nested rule.
    const tags = target.tags === anyTag ? anyTag : [];
    return { text, target: { ...target, tags }, isScoped: isScoped || this.#context.isScoped === true };
  }

  /** Scopes a selector with +0-1-0 specificity, by writing its rightmost scope class without `:where()`. */
  #addSpecificity(selector: ComplexSelector): string {
    const file = this.#file;
    const compounds = this.#scoper.scope(selector, {});
    const subject = compounds.at(-1)!;
    const { kind, includesDocument } = subject.target;
    if (kind === "mixed" && includesDocument) file.onMixedSubject();
    const { simples } = selector.at(-1)!;
    const isUniversal = selector.length === 1 && simples.length === 1 && simples[0]!.text === "*";
    if (includesDocument || isUniversal) file.classes.raise(documentTags(simples));

    if (kind === "document" && !file.raisesDocumentRules) {
      // A layout's `*` and `.dark` match its <html> and <body> with their added specificity, so its `body` needs that
      // too. Then every file's does, so that a page can override its layout. Elsewhere the rule weighs as written.
      return `${printWithClass(compounds, subject, `.${raisedClass}`)},${printWithClass(compounds, subject, "")}`;
    }
    const rightmost =
      kind === "document" || kind === "mixed" ? undefined : compounds.findLast(({ guards }) => guards.length > 0);
    if (rightmost && !rightmost.guards.includes("html")) {
      const [local, passed] = rightmost.guards;
      const forLocal = printWithClass(compounds, rightmost, local!);
      return passed ? `${forLocal},${printWithClass(compounds, rightmost, passed + tieBreaker)}` : forLocal;
    }
    // No compound is sure to have a scope class, so the specificity comes from a selector that matches everything.
    const isScoped = this.#context.isScoped === true || compounds.some((compound) => compound.isScoped);
    const isRaised = kind === "document" || isScoped;
    return printWithClass(compounds, subject, isRaised ? file.classes.specificityOnly : "");
  }
}

/** Which of `<html>` and `<body>` a compound may match. */
function documentTags(simples: readonly SimpleSelector[]): string[] {
  const named = simples.find((simple) => selectsDocument(simple));
  return !named ? ["html", "body"] : named.name === "body" ? ["body"] : ["html"];
}

/** Prints a selector in which `carrier` has `scopeClass` in place of its `:where()`. */
function printWithClass(compounds: readonly ScopedCompound[], carrier: ScopedCompound, scopeClass: string): string {
  return compounds
    .map((compound) => (compound === carrier ? compound.before + scopeClass + compound.after : printCompound(compound)))
    .join("");
}
