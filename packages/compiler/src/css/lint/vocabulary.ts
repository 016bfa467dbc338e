// Looks words up in the generated tables. A word that is merely unknown may be newer than the tables, so only one that
// is a single slip away from a known word counts as a mistake.
import { closestName } from "../../diagnostics/closest.ts";
import * as tables from "./vocabulary.generated.ts";

/** A list of names, which is split only when it is first needed. */
export class Vocabulary {
  readonly #list: () => string;
  #names: Set<string> | undefined;

  constructor(list: () => string) {
    this.#list = list;
  }

  has(name: string): boolean {
    return this.#all().has(name);
  }

  /** The known name that an unknown one misspells, if any. A vendor's name is never taken for a mistake. */
  correct(name: string): string | undefined {
    return name.startsWith("-") || this.has(name) ? undefined : closestName(name, this.#all(), 1);
  }

  #all(): Set<string> {
    return (this.#names ??= new Set(this.#list().split(" ")));
  }
}

export const properties: Vocabulary = new Vocabulary(
  () => `${Object.keys(tables.propertyTerms).join(" ")} ${tables.descriptorNames}`,
);
export const atRules: Vocabulary = new Vocabulary(() => tables.atRuleNames);
export const pseudos: Vocabulary = new Vocabulary(() => tables.pseudoNames);
export const units: Vocabulary = new Vocabulary(() => tables.unitNames);

/** The keywords of all properties. One that a property is not known to take may have been added to it since. */
export const anyKeyword: Vocabulary = new Vocabulary(() =>
  [...Object.values(tables.propertyTerms), tables.colorNames].join(" "),
);

const cssWideKeywords = "inherit initial revert revert-layer revert-rule unset important";
const termsByProperty = new Map<string, Vocabulary>();

/** The keywords and types that a property takes, such as `auto` and `<number>`. Undefined for an unknown property. */
export function termsOf(property: string): Vocabulary | undefined {
  let terms = termsByProperty.get(property);
  if (terms || !Object.hasOwn(tables.propertyTerms, property)) return terms;
  const own = tables.propertyTerms[property]!;
  terms = new Vocabulary(() => `${own} ${cssWideKeywords}${own.includes("<color>") ? ` ${tables.colorNames}` : ""}`);
  termsByProperty.set(property, terms);
  return terms;
}
