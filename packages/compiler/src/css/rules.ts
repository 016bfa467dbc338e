import {
  declarationOutsideRule,
  invalidAtRule,
  invalidDeclaration,
  missingSemicolon,
  preprocessorSyntax,
  unexpectedCss,
} from "../diagnostics/css.ts";
import { type Range, type Tokens, Type } from "./tokens.ts";

export interface Declaration {
  type: "declaration";
  name: Range;
  value: Range;
  isCustom: boolean;
}

export interface StyleRule {
  type: "rule";
  prelude: Range;
  body: Item[];
  hasRules: boolean;
}

export interface AtRule {
  type: "at-rule";
  /** In lower case, without `@` and vendor prefix. */
  name: string;
  /** A group holds style rules. An opaque rule is unknown, or has no body. */
  kind: "group" | "keyframes" | "descriptors" | "opaque";
  /** All of it, but for a closing semicolon. */
  range: Range;
  prelude: Range;
  hasBlock: boolean;
  body: Item[];
  hasRules: boolean;
}

export type Item = Declaration | StyleRule | AtRule;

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

export function withoutPrefix(name: string): string {
  return name.replace(/^-(?:webkit|moz|ms|o)-/, "");
}

/** Whether an item has selectors of its own, or holds any that do. */
export function hasSelectors(item: Item): boolean {
  if (item.type !== "at-rule") return item.type === "rule";
  return item.kind === "group" && (item.hasRules || item.name === "scope");
}

/** Groups tokens into declarations and rules. Their preludes and values stay tokens, so nothing in them is lost. */
export function parseItems(tokens: Tokens, { from, to }: Range, takesDeclarations: boolean): Item[] {
  const items: Item[] = [];
  for (let start = from; start < to; ) {
    const type = tokens.type(start);
    if (tokens.isBlank(start) || type === Type.Semicolon || type === Type.CDO || type === Type.CDC) {
      start++;
      continue;
    }
    rejectPreprocessorSyntax(tokens, start);
    const isCustom = takesDeclarations && startsCustomProperty(tokens, start);
    let end = start;
    while (
      end < to &&
      tokens.type(end) !== Type.Semicolon &&
      (isCustom || tokens.type(end) !== Type.LeftCurlyBracket)
    ) {
      end = tokens.after(end);
    }
    const hasBlock = tokens.type(end) === Type.LeftCurlyBracket;
    if (type === Type.AtKeyword) {
      items.push(parseAtRule(tokens, start, end, takesDeclarations));
    } else if (hasBlock) {
      const body = parseItems(tokens, tokens.inside(end), true);
      items.push({ type: "rule", prelude: { from: start, to: end }, body, hasRules: body.some(hasSelectors) });
    } else {
      const declaration = parseDeclaration(tokens, { from: start, to: end }, isCustom);
      if (!takesDeclarations) tokens.fail(declarationOutsideRule(tokens.text(start, declaration.name.to)), start);
      items.push(declaration);
    }
    start = hasBlock ? tokens.after(end) : end;
  }
  return items;
}

function startsCustomProperty(tokens: Tokens, index: number): boolean {
  return (
    tokens.type(index) === Type.Ident &&
    tokens.value(index).startsWith("--") &&
    tokens.type(tokens.skipBlank(index + 1)) === Type.Colon
  );
}

function rejectPreprocessorSyntax(tokens: Tokens, index: number): void {
  const sign = tokens.sign(index);
  if (sign === "/" && tokens.sign(index + 1) === "/") tokens.fail(preprocessorSyntax("//", "`/* … */`"), index);
  if (sign === "$" && tokens.type(index + 1) === Type.Ident) {
    tokens.fail(preprocessorSyntax(tokens.text(index, index + 2), "a custom property such as `--size`"), index);
  }
}

function parseAtRule(tokens: Tokens, start: number, end: number, takesDeclarations: boolean): AtRule {
  const name = withoutPrefix(tokens.keyword(start));
  const hasBlock = tokens.type(end) === Type.LeftCurlyBracket;
  if (!hasBlock && kinds.has(name) && name !== "layer") {
    tokens.fail(invalidAtRule(name, "Give it a body: `{ … }`."), start);
  }
  const kind = (hasBlock && kinds.get(name)) || "opaque";
  const holdsDeclarations = kind !== "group" || name === "scope" || takesDeclarations;
  const body = kind === "opaque" ? [] : parseItems(tokens, tokens.inside(end), holdsDeclarations);
  return {
    type: "at-rule",
    name,
    kind,
    range: { from: start, to: hasBlock ? tokens.after(end) : end },
    prelude: tokens.trim({ from: start + 1, to: end }),
    hasBlock,
    body,
    hasRules: body.some(hasSelectors),
  };
}

function parseDeclaration(tokens: Tokens, { from, to }: Range, isCustom: boolean): Declaration {
  // Stylesheets in wide use still hide properties behind a star: `*zoom: 1`.
  const name = tokens.sign(from) === "*" ? from + 1 : from;
  const colon = tokens.skipBlank(name + 1);
  if (tokens.type(name) !== Type.Ident || tokens.type(colon) !== Type.Colon) {
    tokens.fail(invalidDeclaration(tokens.text(from, to).slice(0, 40).split("\n")[0]!.trim()), from);
  }
  const value = tokens.trim({ from: colon + 1, to });
  if (!isCustom) checkValue(tokens, name, value);
  return { type: "declaration", name: { from, to: name + 1 }, value, isCustom };
}

function checkValue(tokens: Tokens, name: number, { from, to }: Range): void {
  for (let index = from; index < to; index = tokens.after(index)) {
    const sign = tokens.sign(index);
    if (sign === "!" && !/^(?:important|ie$)/.test(tokens.keyword(tokens.skipBlank(index + 1)))) {
      tokens.fail(unexpectedCss("!", "Write `!important`, or remove it."), index);
    }
    if (tokens.type(index) !== Type.Ident || tokens.type(index + 1) !== Type.Colon) continue;
    // Internet Explorer's filters are the only values that hold a colon.
    if (tokens.keyword(index) === "progid") continue;
    tokens.fail(missingSemicolon(tokens.text(name)), Math.max(name, tokens.trim({ from, to: index }).to - 1));
  }
}
