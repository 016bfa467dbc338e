// Which of a file's elements a selector may match. Only the compound itself is tested: what stands around an element
// depends on the page.
import { tokenTypes as Type } from "css-tree/tokenizer";
import { ident } from "css-tree/utils";
import { computed, type Token } from "./rules.ts";

/** What may be true of an element when it is rendered. */
export interface Candidate {
  /** It stands in no other element of the file, so a top-level `&` selects it. */
  isOutermost: boolean;
  mayBe(tag: string): boolean;
  mayHaveClass(name: string): boolean;
  mayHaveAttribute(name: string, value?: string): boolean;
}

export type Test = (candidate: Candidate) => boolean;

export interface Compound {
  test: Test;
  /** The classes that it may end with, to which a nested `&-suffix` is added. */
  stems: string[];
  pseudoElement: string | undefined;
  /** Whether it asks if the element is `:empty`. */
  testsContent: boolean;
}

const matchesAny = new Set(["is(", "where(", "global("]);
const legacyPseudoElements = new Set(["before", "after", "first-line", "first-letter"]);

/** Reads selector lists, and collects the compounds that have `:empty`. */
export class SelectorReader {
  readonly emptinessTests: Test[] = [];

  /** The last compound of each selector. `parents` are what `&` stands for. */
  subjects(list: Token[], parents: Compound[]): Compound[] {
    const subjects = this.#subjects(list, parents);
    this.#note(subjects);
    return subjects;
  }

  #note(compounds: Compound[]): void {
    for (const { test, testsContent } of compounds) if (testsContent) this.emptinessTests.push(test);
  }

  #subjects(list: Token[], parents: Compound[]): Compound[] {
    return split(list, ({ type }) => type === Type.Comma).flatMap((selector) => {
      const compounds = split(selector, ({ type, text }) => type === Type.WhiteSpace || /^[>+~]$/.test(text));
      const read = compounds.map((tokens) => this.#compound(tokens, parents));
      this.#note(read.slice(0, -1));
      return read.slice(-1);
    });
  }

  #compound(tokens: Token[], parents: Compound[]): Compound {
    const tests: Test[] = [];
    const results = new WeakMap<Candidate, boolean>();
    // Remembered, since each rule that is nested in this one asks again.
    const test: Test = (candidate) => {
      if (!results.has(candidate)) {
        results.set(
          candidate,
          tests.every((each) => each(candidate)),
        );
      }
      return results.get(candidate)!;
    };
    const compound: Compound = { test, stems: [], pseudoElement: undefined, testsContent: false };
    const oneOf = (options: Compound[]): void => {
      if (options.length > 0) tests.push((candidate) => options.some((option) => option.test(candidate)));
      compound.pseudoElement ??= options.find((option) => option.pseudoElement)?.pseudoElement;
    };
    const oneClassOf = (names: string[]): void => {
      compound.stems = [...new Set(names)];
      if (names.length > 0) tests.push((candidate) => names.some((name) => candidate.mayHaveClass(name)));
    };

    for (const [index, { type, text, inside = [] }] of tokens.entries()) {
      const before = tokens[index - 1]?.text;
      const name = ident.decode(text);
      const lower = name.toLowerCase();
      if (name.includes(computed)) continue;
      if (before === ":") {
        if (tokens[index - 2]?.text === ":" || legacyPseudoElements.has(lower)) compound.pseudoElement = lower;
        else if (lower === "empty") compound.testsContent = true;
        else if (lower === "root") tests.push((candidate) => candidate.mayBe("html"));
        else if (matchesAny.has(lower) || lower === "not(") {
          const options = this.#subjects(inside, parents);
          compound.testsContent ||= options.some((option) => option.testsContent);
          if (lower !== "not(") oneOf(options);
        } else this.subjects(inside, parents);
      } else if (text === "&") {
        if (tokens[index + 1]?.type === Type.Ident) continue;
        oneOf(parents);
        compound.stems = parents.flatMap((parent) => parent.stems);
      } else if (type === Type.Hash) {
        tests.push((candidate) => candidate.mayHaveAttribute("id", name.slice(1)));
      } else if (type === Type.LeftSquareBracket) {
        const attribute = inside.find((token) => token.type === Type.Ident)?.text.toLowerCase();
        if (attribute) tests.push((candidate) => candidate.mayHaveAttribute(attribute));
      } else if (type === Type.Ident) {
        if (before === ".") oneClassOf([name]);
        else if (before === "&") oneClassOf(parents.flatMap(({ stems }) => stems.map((stem) => stem + name)));
        else tests.push((candidate) => candidate.mayBe(lower));
      }
    }
    return compound;
  }
}

function split(tokens: Token[], isSeparator: (token: Token) => boolean): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (isSeparator(token)) runs.push([]);
    else runs.at(-1)!.push(token);
  }
  return runs.filter((run) => run.length > 0);
}
