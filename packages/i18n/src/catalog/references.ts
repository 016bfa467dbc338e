import * as fluent from "@fluent/syntax";
import type { Entry, Locale, Reference } from "./types.ts";

class Collector extends fluent.Visitor {
  readonly references: Reference[] = [];
  #inSelector = false;

  override visitSelectExpression({ selector, variants }: fluent.SelectExpression): void {
    const outer = this.#inSelector;
    this.#inSelector = true;
    this.visit(selector);
    this.#inSelector = outer;
    for (const variant of variants) this.visit(variant);
  }

  override visitVariableReference(node: fluent.VariableReference): void {
    this.#add("variable", node.id.name, node);
  }

  override visitMessageReference(node: fluent.MessageReference): void {
    this.#add("message", keyOf(node), node);
  }

  override visitTermReference(node: fluent.TermReference): void {
    this.#add("term", `-${keyOf(node)}`, node);
  }

  override visitFunctionReference(node: fluent.FunctionReference): void {
    this.#add("function", node.id.name, node);
  }

  #add(kind: Reference["kind"], name: string, node: fluent.SyntaxNode): void {
    this.references.push({ kind, name, inSelector: this.#inSelector, start: node.span!.start, end: node.span!.end });
    this.genericVisit(node);
  }
}

function keyOf({ id, attribute }: fluent.MessageReference | fluent.TermReference): string {
  return attribute ? `${id.name}.${attribute.name}` : id.name;
}

export function referencesIn(pattern: fluent.Pattern): Reference[] {
  const collector = new Collector();
  collector.visit(pattern);
  return collector.references;
}

/** The locale's messages and their attributes: what `i18n()` can ask for. */
export function messagesOf(locale: Locale | undefined): Entry[] {
  return [...(locale?.entries.values() ?? [])].filter(({ key }) => !key.startsWith("-"));
}

/** The entries that `entry` uses through references of the given kinds, directly or not. */
export function reachedFrom(locale: Locale, entry: Entry, kinds: Reference["kind"][]): Set<Entry> {
  const targets = ({ references }: Entry): Entry[] =>
    references.flatMap(({ kind, name }) => (kinds.includes(kind) && locale.entries.get(name)) || []);
  const reached = new Set(targets(entry));
  for (const next of reached) for (const target of targets(next)) reached.add(target);
  return reached;
}

/** The variables that a caller has to pass. A term's are not among them: it sees only its own arguments. */
export function variablesOf(locale: Locale, entry: Entry): string[] {
  return [...new Set(variableReferences(locale, entry).map(({ name }) => name))];
}

export function variableReferences(locale: Locale, entry: Entry): Reference[] {
  const references = [entry, ...reachedFrom(locale, entry, ["message"])].flatMap((each) => each.references);
  return references.filter(({ kind }) => kind === "variable");
}
