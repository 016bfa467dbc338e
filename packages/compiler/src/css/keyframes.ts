import { type AtRule, type CssNode, type Declaration, type Stylesheet, withoutVendorPrefix } from "./ast.ts";
import type { TokenEdits } from "./minify.ts";
import { type TokenRange, type Tokens, Type } from "./tokens.ts";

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
  className: string,
  styleAttributes: readonly string[],
): TokenEdits[] {
  const all = sheets.map(({ tokens, nodes }) => ({ tokens, ...findReferences(tokens, nodes) }));
  const names = new Set<string>();
  const globalNames = new Set<string>();
  for (const { tokens, defined } of all) {
    for (const index of defined) (tokens.block.global ? globalNames : names).add(tokens.value(index));
  }
  if (names.size === 0) return sheets.map(() => new Map());

  for (const { tokens, indirect } of all) {
    for (const { from, to } of indirect) {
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
