// Code for htmx or Alpine that the author wrote away from its tag: in a variable, a default or an object of props.
import type * as babel from "@babel/types";
import { type CodeLiteral, isAlpineExpression } from "#runtime/facts";
import type { CodePath } from "../names/code-paths.ts";

export interface FoundLiteral extends CodeLiteral {
  readonly isExported: boolean;
}

function keyOf({ key, computed }: babel.ObjectProperty): string | undefined {
  return key.type === "StringLiteral" && !computed ? key.value : undefined;
}

function useOf(text: string, { node, parent }: CodePath): string | undefined {
  if (/^\s*(?:js|javascript):\s*\{/.test(text)) return "values";
  const key = parent?.node.type === "ObjectProperty" && parent.node.value === node ? keyOf(parent.node) : undefined;
  return key && isAlpineExpression(key) ? key : undefined;
}

/** A string literal, if its text or its key shows that it is such code. */
export function asCodeLiteral(text: string, path: CodePath): FoundLiteral | undefined {
  const use = useOf(text, path);
  if (!use) return undefined;
  let root = path;
  while (root.parent) root = root.parent;
  // An enum belongs to the module, which may export it in another statement.
  return { use, text, isExported: /^(Export|TS(Enum|Module)Declaration)/.test(root.node.type) };
}
