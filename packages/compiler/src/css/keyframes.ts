import { type AtRule, type Declaration, type Item, withoutPrefix } from "./rules.ts";
import { type Range, type Tokens, Type } from "./tokens.ts";

export interface Sheet {
  tokens: Tokens;
  items: Item[];
}

/** In the `animation` shorthand, a keyword is a name only once its own property has a value. */
const propertyOfKeyword = new Map(
  Object.entries({
    duration: "auto",
    easing: "linear ease ease-in ease-out ease-in-out step-start step-end cubic-bezier steps",
    count: "infinite",
    direction: "normal reverse alternate alternate-reverse",
    fill: "none forwards backwards both",
    state: "running paused",
  }).flatMap(([property, keywords]) => keywords.split(" ").map((keyword) => [keyword, property] as const)),
);

interface Mentions {
  /** The tokens that name keyframes in `@keyframes` rules, and in `animation` properties. */
  defined: number[];
  used: number[];
  /** Values that may reach an `animation` through a variable. */
  held: Range[];
}

/** Gives a file's keyframes names of its own. Returns, for each sheet, the new text of each token that changes. */
export function renameKeyframes(sheets: Sheet[], className: string, styleAttributes: string[]): Map<number, string>[] {
  const all = sheets.map(({ tokens, items }) => ({ tokens, ...findMentions(tokens, items) }));
  const names = new Set<string>();
  const globalNames = new Set<string>();
  for (const { tokens, defined } of all) {
    for (const index of defined) (tokens.block.global ? globalNames : names).add(tokens.value(index));
  }
  if (names.size === 0) return sheets.map(() => new Map());

  for (const { tokens, held } of all) {
    for (const { from, to } of held) {
      for (let index = from; index < to; index++) if (isName(tokens, index)) names.delete(tokens.value(index));
    }
  }
  for (const text of styleAttributes) {
    for (const [word] of text.matchAll(/[\w\u0080-\uffff-]+/g)) names.delete(word);
    for (const quoted of text.split(/["']/)) names.delete(quoted);
  }

  return all.map(({ tokens, defined, used }) => {
    const edits = new Map<number, string>();
    for (const index of defined.concat(used)) {
      const name = tokens.value(index);
      if (!names.has(name) || (tokens.block.global && globalNames.has(name))) continue;
      const text = tokens.text(index);
      const quote = tokens.type(index) === Type.String ? text[0]! : "";
      edits.set(index, `${quote}${className}-${text.slice(quote.length)}`);
    }
    return edits;
  });
}

function findMentions(tokens: Tokens, items: Item[], found: Mentions = { defined: [], used: [], held: [] }): Mentions {
  for (const item of items) {
    if (item.type === "declaration") {
      findInDeclaration(tokens, item, found);
      continue;
    }
    if (item.type === "at-rule") findInAtRule(tokens, item, found);
    findMentions(tokens, item.body, found);
  }
  return found;
}

function findInAtRule(tokens: Tokens, { kind, name, prelude, range }: AtRule, found: Mentions): void {
  if (kind === "keyframes" && isName(tokens, prelude.from)) found.defined.push(prelude.from);
  // The rule passes through as it is, so a name in it has to keep its meaning.
  if (kind === "opaque" && name !== "layer" && name !== "import") found.held.push(range);
}

function findInDeclaration(tokens: Tokens, { name, value, isCustom }: Declaration, found: Mentions): void {
  const property = withoutPrefix(tokens.keyword(name.from));
  if (isCustom || property === "initial-value") found.held.push(value);
  if (property !== "animation" && property !== "animation-name") return;

  const filled = new Set<string>();
  for (let index = value.from; index < value.to; index++) {
    const type = tokens.type(index);
    if (type === Type.Comma) filled.clear();
    else if (type === Type.Number) filled.add("count");
    else if (type === Type.String) found.used.push(index);
    else if (type === Type.Ident || type === Type.Function) {
      const keyword = tokens.keyword(index);
      const slot = property === "animation" ? propertyOfKeyword.get(keyword) : undefined;
      if (type === Type.Function) index = skipArguments(tokens, index, keyword);
      else if (keyword !== "none" && (!slot || filled.has(slot))) found.used.push(index);
      if (slot) filled.add(slot);
    }
  }
}

/** Returns the last token of a function that cannot be a name. The fallback of `var()` and a branch of `if()` can. */
function skipArguments(tokens: Tokens, index: number, name: string): number {
  if (name === "if") return index;
  if (name !== "var") return tokens.after(index) - 1;
  return tokens.skipBlank(tokens.skipBlank(index + 1) + 1);
}

function isName(tokens: Tokens, index: number): boolean {
  return tokens.type(index) === Type.Ident || tokens.type(index) === Type.String;
}
