// What a file's own `<style>` elements say of the whitespace in and around its elements.
import { type Component, type Element, findAttribute, flatten, literalText, type Node, parentsIn } from "#compiler";
import { classPartsOf } from "../class-strings.ts";
import { addsInlineContent, type Declaration, declarationsIn, type Effect, effectsOf } from "./effects.ts";
import { readRules, type Rule, textOf } from "./rules.ts";
import { type Candidate, type Compound, SelectorReader, type Test } from "./selectors.ts";

export type { Effect };

/** The name of a mixin where it is defined or used, or of a selector that is extended. */
const reusedName = /^(?:(?:@mixin|@include|@extend)\s+|[=+])?([.%#]?[\w-]+)\(?$/;
/** The at-rules in which nothing selects an element. */
const withoutSelectors = /^(?:@(?:-\w+-)?(?:keyframes|font-face|page|property|counter-style|mixin|function)\b|=)/i;

const outermost: Compound = {
  test: (candidate) => candidate.isOutermost,
  stems: [],
  pseudoElement: undefined,
  testsContent: false,
};

const tagOnly = (name: string): Candidate => ({
  isOutermost: false,
  mayBe: (tag) => tag === name,
  mayHaveClass: () => false,
  mayHaveAttribute: () => false,
});

export class OwnStyle {
  readonly #rules: { test: Test; effects: Effect[] }[] = [];
  readonly #selectors = new SelectorReader();
  /** The rules that another can take in, by name. */
  readonly #reusable = new Map<string, Rule>();
  readonly #writtenClasses = new Set<string>();
  readonly #outermost = new Set<Node>();

  constructor(nodes: Node[]) {
    const elements = flatten(nodes).filter((node) => node.type === "Element" || node.type === "Component");
    const sheets = elements.flatMap((node) => (node.type === "Element" && node.name === "style" ? read(node) : []));
    for (const element of elements) for (const name of classesOf(element).names) this.#writtenClasses.add(name);
    this.#findOutermost(nodes);
    for (const sheet of sheets) this.#index(sheet);
    for (const sheet of sheets) for (const rule of sheet.children) this.#visit(rule, undefined);
    for (const test of this.#selectors.emptinessTests) this.#rules.push({ test, effects: ["edges show"] });
  }

  /** Whether all the file's markup may inherit a `white-space` that shows it, from `html` or `body`. */
  get showsAllWhitespace(): boolean {
    return ["html", "body"].some((name) => this.#effectsOn(tagOnly(name)).has("all shows"));
  }

  effectsOn(node: Element | Component): ReadonlySet<Effect> {
    const effects = this.#effectsOn(this.#candidate(node));
    const inline = node.type === "Element" ? (literalText(findAttribute(node, "style")) ?? "") : "";
    for (const declaration of inline ? this.#declarations(readRules(inline, "css")) : []) {
      for (const effect of effectsOf(declaration)) effects.add(effect);
    }
    return effects;
  }

  #effectsOn(candidate: Candidate): Set<Effect> {
    return new Set(this.#rules.flatMap(({ test, effects }) => (test(candidate) ? effects : [])));
  }

  #findOutermost(nodes: Node[]): void {
    for (const node of nodes) {
      if (node.type === "Element" || (node.type === "Component" && node.dynamic)) this.#outermost.add(node);
      else for (const { children } of parentsIn(node)) this.#findOutermost(children);
    }
  }

  #index(rule: Rule): void {
    const name = reusedName.exec(textOf(rule.prelude))?.[1];
    if (name) this.#reusable.set(name, rule);
    for (const child of rule.children) this.#index(child);
  }

  /** With those of the mixins that it includes, and of the rules that it extends. */
  #declarations(rule: Rule): Declaration[] {
    const rules = new Set([rule]);
    for (const { statements } of rules) {
      for (const statement of statements) {
        const reused = this.#reusable.get(reusedName.exec(statement)?.[1] ?? "");
        if (reused) rules.add(reused);
      }
    }
    return [...rules].flatMap(({ statements }) => statements.flatMap(declarationsIn));
  }

  #visit(rule: Rule, parents: Compound[] | undefined): void {
    const prelude = textOf(rule.prelude);
    if (withoutSelectors.test(prelude)) return;
    const isGroup = prelude.startsWith("@");
    const subjects = isGroup ? parents : this.#selectors.subjects(rule.prelude, parents ?? [outermost]);
    const declarations = this.#declarations(rule);
    for (const { test, pseudoElement } of subjects ?? []) {
      const isGenerated = pseudoElement === "before" || pseudoElement === "after";
      const effects = pseudoElement ? [] : declarations.flatMap(effectsOf);
      if (isGenerated && addsInlineContent(declarations)) effects.push("edges show");
      if (effects.length > 0) this.#rules.push({ test, effects });
    }
    for (const child of rule.children) this.#visit(child, subjects);
  }

  #candidate(node: Element | Component): Candidate {
    const { names, isOpen } = classesOf(node);
    const hasSpread = node.attributes.some(({ type }) => type !== "Attribute");
    // A component's elements get this file's rules only with a class that it passes.
    const isComponent = node.type === "Component" && !node.dynamic;
    const isReached = !isComponent || findAttribute(node, "class") !== undefined;
    return {
      isOutermost: this.#outermost.has(node),
      mayBe: (tag) => (node.type === "Element" ? node.name.toLowerCase() === tag : isReached),
      // What a spread holds is the caller's choice. A class that only the style names is there to be chosen.
      mayHaveClass: (name) => isOpen || names.includes(name) || (hasSpread && !this.#writtenClasses.has(name)),
      mayHaveAttribute(name, value) {
        const attribute = findAttribute(node, name);
        if (!attribute) return hasSpread && isReached;
        return value === undefined || (literalText(attribute) ?? value) === value;
      },
    };
  }
}

function read(style: Element): Rule[] {
  const [text] = style.children;
  const lang = literalText(findAttribute(style, "lang"))?.toLowerCase() || "css";
  return text?.type === "Text" ? [readRules(text.value, lang)] : [];
}

function classesOf(node: Element | Component): { names: string[]; isOpen: boolean } {
  const attribute = findAttribute(node, "class");
  if (attribute?.value?.kind !== "expression") {
    return { names: literalText(attribute)?.split(/\s+/) ?? [], isOpen: false };
  }
  const { strings, keys, isOpen } = classPartsOf(attribute.value.expression.ast);
  return { names: [...keys, ...strings.flatMap(({ text }) => text.split(/\s+/))], isOpen };
}
