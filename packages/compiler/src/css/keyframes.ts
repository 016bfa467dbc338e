import { type AtRule, type CssNode, type Declaration, type Stylesheet, withoutVendorPrefix } from "./ast.ts";
import type { TokenEdits } from "./minify.ts";
import { type TokenRange, type Tokens, Type } from "./tokens.ts";
import type { ScopeOptions } from "./types.ts";

/** In the `animation` shorthand, a keyword such as `reverse` names keyframes only if its longhand is already set. */
const longhandOfKeyword = new Map(
  Object.entries({
    duration: "auto",
    easing: "linear ease ease-in ease-out ease-in-out step-start step-end cubic-bezier steps",
    count: "infinite",
    direction: "normal reverse alternate alternate-reverse",
    fill: "none forwards backwards both",
    state: "running paused",
  }).flatMap(([property, keywords]) => keywords.split(" ").map((keyword) => [keyword, property] as const)),
);

export interface KeyframeEdits {
  readonly renamed: TokenEdits;
  /**
   * The renamed `@keyframes` rules, by their name's token, that are printed under their own name too. Something may
   * refer to them by it, but that is a guess, so the file's CSS still gets keyframes that no other file can replace.
   */
  readonly alsoShared: ReadonlySet<number>;
}

const noEdits: KeyframeEdits = { renamed: new Map(), alsoShared: new Set() };

interface References {
  /** The indexes of the names in `@keyframes` rules. */
  defined: number[];
  /** The indexes of the names in `animation` and `animation-name`. */
  used: number[];
  /** Values that may become an animation's name later, as a custom property's does. They cannot be rewritten. */
  indirect: TokenRange[];
}

/**
 * Makes a file's keyframes private by prefixing their names with its class. A name stays as it is if something that
 * cannot be rewritten may refer to it. Returns the edits for each stylesheet.
 */
export function renameKeyframes(
  sheets: readonly Stylesheet[],
  { className, inlineCss, possibleCss }: Pick<ScopeOptions, "className" | "inlineCss" | "possibleCss">,
): KeyframeEdits[] {
  const all = sheets.map(({ tokens, nodes }) => ({ tokens, ...findReferences(tokens, nodes) }));
  const names = new Set<string>();
  const globalNames = new Set<string>();
  for (const { tokens, defined } of all) {
    for (const index of defined) (tokens.block.global ? globalNames : names).add(tokens.value(index));
  }
  if (names.size === 0) return sheets.map(() => noEdits);

  for (const { tokens, indirect } of all) {
    for (const { from, to } of indirect) {
      for (let index = from; index < to; index++) if (isName(tokens, index)) names.delete(tokens.value(index));
    }
  }
  for (const name of inlineCss.flatMap(possibleNames)) names.delete(name);
  const guessed = new Set(possibleCss.flatMap(possibleNames));

  return all.map(({ tokens, defined, used }) => {
    const renamed = new Map<number, string>();
    for (const index of defined.concat(used)) {
      const name = tokens.value(index);
      if (!names.has(name) || (tokens.block.global && globalNames.has(name))) continue;
      const text = tokens.text(index);
      const quote = tokens.type(index) === Type.String ? text[0]! : "";
      renamed.set(index, `${quote}${className}-${text.slice(quote.length)}`);
    }
    const alsoShared = defined.filter((index) => renamed.has(index) && guessed.has(tokens.value(index)));
    return { renamed, alsoShared: new Set(alsoShared) };
  });
}

/** Each word of a text, and each part between quotes, since a name may be a string with spaces in it. */
function possibleNames(text: string): string[] {
  return [...(text.match(/[\w\u0080-\uffff-]+/g) ?? []), ...text.split(/["']/)];
}

function findReferences(
  tokens: Tokens,
  nodes: readonly CssNode[],
  found: References = { defined: [], used: [], indirect: [] },
): References {
  for (const node of nodes) {
    if (node.type === "declaration") {
      findInDeclaration(tokens, node, found);
      continue;
    }
    if (node.type === "at-rule") findInAtRule(tokens, node, found);
    findReferences(tokens, node.children, found);
  }
  return found;
}

function findInAtRule(tokens: Tokens, { kind, name, prelude, range }: AtRule, found: References): void {
  if (kind === "keyframes" && isName(tokens, prelude.from)) found.defined.push(prelude.from);
  // An unknown rule is copied unchanged, so any keyframes that it refers to must keep their name.
  if (kind === "opaque" && name !== "layer" && name !== "import") found.indirect.push(range);
}

function findInDeclaration(tokens: Tokens, { name, value, isCustomProperty }: Declaration, found: References): void {
  const property = withoutVendorPrefix(tokens.keyword(name.from));
  if (isCustomProperty || property === "initial-value") found.indirect.push(value);
  if (property !== "animation" && property !== "animation-name") return;

  const alreadySet = new Set<string>();
  for (let index = value.from; index < value.to; index++) {
    const type = tokens.type(index);
    if (type === Type.Comma) alreadySet.clear();
    else if (type === Type.Number) alreadySet.add("count");
    else if (type === Type.String) found.used.push(index);
    else if (type === Type.Ident || type === Type.Function) {
      const keyword = tokens.keyword(index);
      const longhand = property === "animation" ? longhandOfKeyword.get(keyword) : undefined;
      if (type === Type.Function) index = skipArguments(tokens, index, keyword);
      else if (keyword !== "none" && (!longhand || alreadySet.has(longhand))) found.used.push(index);
      if (longhand) alreadySet.add(longhand);
    }
  }
}

/** The last token of a function to skip. The fallback of `var()` and the branches of `if()` may be names, so they stay. */
function skipArguments(tokens: Tokens, index: number, name: string): number {
  if (name === "if") return index;
  if (name !== "var") return tokens.after(index) - 1;
  return tokens.skipTrivia(tokens.skipTrivia(index + 1) + 1);
}

function isName(tokens: Tokens, index: number): boolean {
  return tokens.type(index) === Type.Ident || tokens.type(index) === Type.String;
}
