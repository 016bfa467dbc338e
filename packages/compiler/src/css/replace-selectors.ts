import type { CssNode } from "./ast.ts";
import { parseOutput } from "./parse.ts";
import { type ComplexSelector, type SimpleSelector, someSimple } from "./selector.ts";
import { type Tokens, Type } from "./tokens.ts";

/** A simple selector, as `replaceSimpleSelectors` shows it. */
export interface SelectorToken {
  readonly text: string;
  /** For an id selector, the id with its escapes decoded. */
  readonly id: string | undefined;
  /** For an attribute selector that tests a whole value or word. `opening` is its text before the value. */
  readonly attribute: { readonly name: string; readonly value: string; readonly opening: string } | undefined;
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

function attributeAt(tokens: Tokens, open: number): SelectorToken["attribute"] {
  const value = tokens.trim(tokens.inside(open)).to - 1;
  const opening = tokens.text(open, value);
  const name = /([\w-]+)\s*~?=\s*$/.exec(opening)?.[1];
  return name ? { name: name.toLowerCase(), value: tokens.value(value), opening } : undefined;
}
