// Code for htmx or Alpine that the author wrote away from its tag: in a variable, a default or an object of props.
import type * as babel from "@babel/types";
import { bindingKey, isAlpineExpression } from "#runtime/facts";
import type { CodePath } from "../names/code-paths.ts";

function keyOf({ key, computed }: babel.ObjectProperty): string | undefined {
  return key.type === "StringLiteral" && !computed ? key.value : undefined;
}

/** What to tell the runtime's `writtenCode()` of a string literal, if its text or its key shows that it is such code. */
export function asLibraryCode(text: string, { node, parent }: CodePath): string | undefined {
  if (/^\s*(?:js|javascript):\s*\{/.test(text)) return text;
  const key = parent?.node.type === "ObjectProperty" && parent.node.value === node ? keyOf(parent.node) : undefined;
  return key && isAlpineExpression(key) ? bindingKey(key, text) : undefined;
}
