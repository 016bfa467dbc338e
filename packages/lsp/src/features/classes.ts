// The classes of a file: where its markup uses them, and where its styles name them.
import type * as babel from "@babel/types";
import { tokenize, tokenTypes } from "css-tree/tokenizer";
import { ident } from "css-tree/utils";
import {
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  type Location,
  type Range,
} from "vscode-languageserver";
import { findAttribute, type Span } from "#compiler";
import type { ComponentFile } from "../document/component-file.ts";
import { touches } from "../document/tree.ts";
import { styleSymbols } from "./styles.ts";

interface ClassSelector extends Span {
  name: string;
  rule: Range;
}

/** The class that the cursor is in, if it is in a `class` attribute. It is empty where a new one goes. */
export function classAt(file: ComponentFile, offset: number): Span | undefined {
  const node = file.tree.tags.findLast(({ start }) => start < offset)?.node;
  const value = node && node.type !== "Fragment" ? findAttribute(node, "class")?.value : undefined;
  if (!value || !touches(value, offset)) return undefined;
  const lists = value.kind === "expression" ? classListsIn(file, value.expression.ast) : [value];
  const list = lists.find((span) => touches(span, offset));
  if (!list) return undefined;
  const before = /\S*$/.exec(file.slice({ start: list.start, end: offset }))![0];
  const after = /^\S*/.exec(file.slice({ start: offset, end: list.end }))![0];
  return { start: offset - before.length, end: offset + after.length };
}

/** The text in `class={…}` that becomes classes: not the strings that are only compared or passed to a function. */
function classListsIn(file: ComponentFile, node: babel.Node | null): Span[] {
  const within = (...nodes: (babel.Node | null)[]): Span[] => nodes.flatMap((inner) => classListsIn(file, inner));
  switch (node?.type) {
    case "StringLiteral": {
      const { start, end } = file.tree.spanOf(node);
      return [{ start: start + 1, end: end - 1 }];
    }
    case "TemplateLiteral":
      return node.quasis.map(file.tree.spanOf);
    case "ArrayExpression":
      return within(...node.elements);
    case "ObjectExpression":
      return within(...node.properties);
    case "ObjectProperty":
      return node.key.type === "Identifier" && !node.computed ? [file.tree.spanOf(node.key)] : within(node.key);
    case "ConditionalExpression":
      return within(node.consequent, node.alternate);
    case "LogicalExpression":
      return within(node.right);
    default:
      return [];
  }
}

function classSelectors(file: ComponentFile): ClassSelector[] {
  return file.styles.flatMap((style) => (style.element ? selectorsIn(file, styleSymbols(style), undefined) : []));
}

/** `parent` is the class that ends the selector of the rule around these, which Sass and Less extend with `&-suffix`. */
function selectorsIn(file: ComponentFile, symbols: DocumentSymbol[], parent: string | undefined): ClassSelector[] {
  return symbols.flatMap(({ selectionRange, range, children = [] }) => {
    const selector = file.spanOf(selectionRange);
    const text = file.slice(selector);
    const found: ClassSelector[] = [];
    let delimiter = "";
    tokenize(text, (type, start, end) => {
      const prefix = delimiter === "." ? "" : delimiter === "&" ? parent : undefined;
      if (type === tokenTypes.Ident && prefix !== undefined) {
        const name = prefix + ident.decode(text.slice(start, end));
        found.push({ name, start: selector.start + start - 1, end: selector.start + end, rule: range });
      }
      delimiter = type === tokenTypes.Delim ? text[start]! : "";
    });
    const last = found.find(({ end }) => end === selector.end)?.name;
    return [...found, ...selectorsIn(file, children, text.startsWith("@") ? parent : last)];
  });
}

export function completeClasses(file: ComponentFile, word: Span): CompletionItem[] {
  // Without quotes around it, the word is an object's key.
  const needsQuotes = (name: string): boolean => isBareKey(file, word) && !/^[\w$]+$/.test(name);
  const firstRules = new Map(
    classSelectors(file)
      .toReversed()
      .map(({ name, rule }) => [name, rule]),
  );
  return [...firstRules].map(([name, rule]) => ({
    label: name,
    kind: CompletionItemKind.Class,
    documentation: { kind: "markdown", value: `\`\`\`css\n${file.document.getText(rule)}\n\`\`\`` },
    textEdit: { range: file.rangeOf(word), newText: needsQuotes(name) ? JSON.stringify(name) : name },
  }));
}

function isBareKey(file: ComponentFile, { start }: Span): boolean {
  return /[{,]$/.test(file.text.slice(0, start).trimEnd());
}

export function findRules(file: ComponentFile, word: Span): Location[] {
  return classSelectors(file)
    .filter(({ name }) => name === file.slice(word))
    .map((selector) => ({ uri: file.document.uri, range: file.rangeOf(selector) }));
}
