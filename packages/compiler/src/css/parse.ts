import { CompileError } from "../diagnostics/compile-error.ts";
import {
  declarationOutsideRule,
  invalidAtRule,
  invalidDeclaration,
  missingSemicolon,
  preprocessorSyntax,
  unexpectedCss,
} from "../diagnostics/css.ts";
import { SourceFile } from "../source-file.ts";
import {
  type AtRule,
  type CssNode,
  type Declaration,
  hasSelectors,
  type ScopePrelude,
  type Stylesheet,
  withoutVendorPrefix,
} from "./ast.ts";
import { parseSelectors } from "./parse-selector.ts";
import type { ComplexSelector } from "./selector.ts";
import { type TokenRange, Tokens, Type } from "./tokens.ts";
import type { CssBlock } from "./types.ts";

/**
 * What a block may hold. `rules` is the top level. `nested` is the inside of a style rule or `@scope`, which adds
 * declarations and relative selectors. `descriptors` is the inside of `@keyframes`, `@font-face` and the like.
 */
type BlockContents = "rules" | "nested" | "descriptors";

const kinds = new Map<string, AtRule["kind"]>([
  ["media", "group"],
  ["supports", "group"],
  ["container", "group"],
  ["layer", "group"],
  ["scope", "group"],
  ["starting-style", "group"],
  ["document", "group"],
  ["keyframes", "keyframes"],
  ["font-face", "descriptors"],
  ["property", "descriptors"],
  ["counter-style", "descriptors"],
  ["page", "descriptors"],
]);

/** With `isNested`, the CSS is read as if it were inside a style rule, as a `scopedCss()` file is. */
export function parseStylesheet(block: CssBlock, isNested: boolean): Stylesheet {
  const tokens = new Tokens(block);
  return { tokens, nodes: parseNodes(tokens, { from: 0, to: tokens.length }, isNested ? "nested" : "rules") };
}

/** Parses CSS that is not the author's to mend. Returns undefined if that fails, as it can at the limit of nesting. */
export function parseOutput(css: string): Stylesheet | undefined {
  return tryParse({ css, global: true, source: new SourceFile("", css), start: 0 }, false);
}

export function tryParse(block: CssBlock, isNested: boolean): Stylesheet | undefined {
  try {
    return parseStylesheet(block, isNested);
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

function parseNodes(tokens: Tokens, { from, to }: TokenRange, contents: BlockContents): CssNode[] {
  const takesDeclarations = contents !== "rules";
  const nodes: CssNode[] = [];
  for (let start = from; start < to; ) {
    const type = tokens.type(start);
    if (tokens.isTrivia(start) || type === Type.Semicolon || type === Type.CDO || type === Type.CDC) {
      start++;
      continue;
    }
    rejectPreprocessorSyntax(tokens, start);
    const isCustomProperty = takesDeclarations && startsCustomProperty(tokens, start);
    // A prelude ends at its block, but a custom property's value may hold braces.
    let end = start;
    while (
      end < to &&
      tokens.type(end) !== Type.Semicolon &&
      (isCustomProperty || tokens.type(end) !== Type.LeftCurlyBracket)
    ) {
      end = tokens.after(end);
    }
    const hasBlock = tokens.type(end) === Type.LeftCurlyBracket;
    if (type === Type.AtKeyword) {
      nodes.push(parseAtRule(tokens, start, end, contents));
    } else if (hasBlock) {
      nodes.push(parseQualifiedRule(tokens, { from: start, to: end }, contents));
    } else {
      const declaration = parseDeclaration(tokens, { from: start, to: end }, isCustomProperty);
      if (!takesDeclarations) tokens.fail(declarationOutsideRule(tokens.text(start, declaration.name.to)), start);
      nodes.push(declaration);
    }
    start = hasBlock ? tokens.after(end) : end;
  }
  return nodes;
}

function startsCustomProperty(tokens: Tokens, index: number): boolean {
  return (
    tokens.type(index) === Type.Ident &&
    tokens.value(index).startsWith("--") &&
    tokens.type(tokens.skipTrivia(index + 1)) === Type.Colon
  );
}

function rejectPreprocessorSyntax(tokens: Tokens, index: number): void {
  const delim = tokens.delim(index);
  if (delim === "/" && tokens.delim(index + 1) === "/") tokens.fail(preprocessorSyntax("//", "`/* … */`"), index);
  if (delim === "$" && tokens.type(index + 1) === Type.Ident) {
    tokens.fail(preprocessorSyntax(tokens.text(index, index + 2), "a custom property such as `--size`"), index);
  }
}

function parseQualifiedRule(tokens: Tokens, prelude: TokenRange, contents: BlockContents): CssNode {
  const children = parseNodes(tokens, tokens.inside(prelude.to), "nested");
  if (contents === "descriptors") return { type: "keyframe", prelude, children };
  const selectors = parseSelectors(tokens, prelude, contents === "nested");
  return { type: "rule", prelude, selectors, children, hasNestedRules: children.some(hasSelectors) };
}

function parseAtRule(tokens: Tokens, start: number, end: number, contents: BlockContents): AtRule {
  const name = withoutVendorPrefix(tokens.keyword(start));
  const hasBlock = tokens.type(end) === Type.LeftCurlyBracket;
  if (!hasBlock && kinds.has(name) && name !== "layer") {
    tokens.fail(invalidAtRule(name, "Give it a body: `{ … }`."), start);
  }
  const kind = (hasBlock && kinds.get(name)) || "opaque";
  const isNested = contents !== "rules";
  const inner = kind !== "group" ? "descriptors" : isNested || name === "scope" ? "nested" : "rules";
  const children = kind === "opaque" ? [] : parseNodes(tokens, tokens.inside(end), inner);
  return {
    type: "at-rule",
    name,
    kind,
    range: { from: start, to: hasBlock ? tokens.after(end) : end },
    prelude: tokens.trim({ from: start + 1, to: end }),
    scope: name === "scope" ? parseScopePrelude(tokens, start, end, isNested) : undefined,
    hasBlock,
    children,
    hasNestedRules: children.some(hasSelectors),
  };
}

function parseScopePrelude(tokens: Tokens, keyword: number, to: number, isNested: boolean): ScopePrelude {
  let index = tokens.skipTrivia(keyword + 1);
  const readSelectors = (isRelative: boolean): ComplexSelector[] | undefined => {
    if (tokens.type(index) !== Type.LeftParenthesis) return undefined;
    const selectors = parseSelectors(tokens, tokens.inside(index), isRelative);
    index = tokens.skipTrivia(tokens.after(index));
    return selectors;
  };
  const start = readSelectors(isNested);
  const hasEnd = tokens.type(index) === Type.Ident && tokens.keyword(index) === "to";
  if (hasEnd) index = tokens.skipTrivia(index + 1);
  const end = hasEnd ? readSelectors(true) : undefined;
  if (index < to || (hasEnd && !end)) {
    tokens.fail(invalidAtRule("scope", "Write `@scope (start)` or `@scope (start) to (limit)`."), keyword);
  }
  return { start, end };
}

function parseDeclaration(tokens: Tokens, { from, to }: TokenRange, isCustomProperty: boolean): Declaration {
  // Widely used stylesheets still have Internet Explorer's star hack: `*zoom: 1`.
  const name = tokens.delim(from) === "*" ? from + 1 : from;
  const colon = tokens.skipTrivia(name + 1);
  if (tokens.type(name) !== Type.Ident || tokens.type(colon) !== Type.Colon) {
    tokens.fail(invalidDeclaration(tokens.text(from, to).slice(0, 40).split("\n")[0]!.trim()), from);
  }
  const value = tokens.trim({ from: colon + 1, to });
  if (!isCustomProperty) checkValue(tokens, name, value);
  return { type: "declaration", name: { from, to: name + 1 }, value, isCustomProperty };
}

/** Catches a misspelled `!important`, and a missing semicolon, which leaves `name:` inside the value. */
function checkValue(tokens: Tokens, name: number, { from, to }: TokenRange): void {
  for (let index = from; index < to; index = tokens.after(index)) {
    const delim = tokens.delim(index);
    if (delim === "!" && !/^(?:important|ie$)/.test(tokens.keyword(tokens.skipTrivia(index + 1)))) {
      tokens.fail(unexpectedCss("!", "Write `!important`, or remove it."), index);
    }
    if (tokens.type(index) !== Type.Ident || tokens.type(index + 1) !== Type.Colon) continue;
    // Internet Explorer's filters are the only values that hold a colon.
    if (tokens.keyword(index) === "progid") continue;
    tokens.fail(missingSemicolon(tokens.text(name)), Math.max(name, tokens.trim({ from, to: index }).to - 1));
  }
}
