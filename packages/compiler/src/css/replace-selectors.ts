import type { CssNode } from "./ast.ts";
import { parseOutput } from "./parse.ts";
import { type ComplexSelector, type SimpleSelector, someSimple } from "./selector.ts";
import { type Tokens, Type } from "./tokens.ts";

export interface AttributeTest {
  /** In lower case, without a namespace. */
  readonly name: string;
  /** As written. */
  readonly qualifiedName: string;
  readonly operator: string;
  readonly value: string;
  readonly ignoresCase: boolean;
}

/** A simple selector, as `replaceSimpleSelectors` shows it. */
export interface SelectorToken {
  readonly text: string;
  /** For an id selector, the id with its escapes decoded. */
  readonly id: string | undefined;
  /** For an attribute selector that tests a value. */
  readonly attribute: AttributeTest | undefined;
  /** It stands in a nested rule. */
  readonly isNested: boolean;
}

/** Replaces each simple selector for which `replace` gives a text. CSS that does not parse is left for the scoper to report. */
export function replaceSimpleSelectors(css: string, replace: (selector: SelectorToken) => string | undefined): string {
  const sheet = parseOutput(css);
  if (!sheet) return css;
  const { tokens } = sheet;
  let result = "";
  let copied = 0;

  function visitSelector(selector: ComplexSelector, isNested: boolean): void {
    someSimple(selector, (simple) => {
      const isAttribute = tokens.type(simple.token) === Type.LeftSquareBracket;
      const start = tokens.offset(simple.token);
      // Unwrapping `:global()` can change the order of selectors.
      const text = simple.selectors || start < copied ? undefined : replace(describe(tokens, simple, isNested));
      if (text === undefined) return false;
      result += css.slice(copied, start) + text;
      copied = tokens.offset(
        isAttribute ? tokens.after(simple.token) : simple.token + (simple.text[0] === ":" ? 2 : 1),
      );
      return false;
    });
  }

  function visit(nodes: readonly CssNode[], isNested: boolean): void {
    for (const node of nodes) {
      if (node.type === "declaration" || node.type === "keyframe") continue;
      const selectors =
        node.type === "rule" ? node.selectors : [...(node.scope?.start ?? []), ...(node.scope?.end ?? [])];
      for (const selector of selectors) visitSelector(selector, isNested);
      visit(node.children, isNested || selectors.length > 0);
    }
  }

  visit(sheet.nodes, false);
  return result + css.slice(copied);
}

function describe(tokens: Tokens, { text, token }: SimpleSelector, isNested: boolean): SelectorToken {
  const type = tokens.type(token);
  const id = type === Type.Hash ? tokens.value(token).slice(1) : undefined;
  return { text, id, attribute: type === Type.LeftSquareBracket ? attributeAt(tokens, token) : undefined, isNested };
}

function attributeAt(tokens: Tokens, open: number): AttributeTest | undefined {
  const { from, to } = tokens.inside(open);
  let equals = from;
  while (equals < to && tokens.delim(equals) !== "=") equals++;
  if (equals === to) return undefined;
  const first = tokens.delim(equals - 1) ? equals - 1 : equals;
  const name = tokens.trim({ from, to: first });
  const value = tokens.skipTrivia(equals + 1);
  return {
    name: tokens.keyword(name.to - 1),
    qualifiedName: tokens.text(name.from, name.to),
    operator: tokens.text(first, equals + 1),
    value: tokens.value(value),
    ignoresCase: tokens.keyword(tokens.skipTrivia(value + 1)) === "i",
  };
}
