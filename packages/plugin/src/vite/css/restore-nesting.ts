import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";
import type MagicString from "magic-string";

/**
 * Turns `:scope` back into `&`. A tool that flattens nesting, as Tailwind does in a build, rewrites a top-level `&` that
 * way. The two mean the same in plain CSS, but in a component `&` selects the outermost elements.
 */
export function restoreNesting(edited: MagicString, original: string): void {
  const processed = edited.original;
  if (!processed.includes(":scope") || !original.includes("&") || original.includes(":scope")) return;
  let depth = 0;
  /** The depth of the `@scope` rule that is open, in which `:scope` has its own meaning. */
  let scopeDepth: number | undefined;
  let previous = Type.EOF;
  tokenize(processed, (type, start, end) => {
    const text = processed.slice(start, end);
    if (text === "@scope") scopeDepth ??= depth;
    if (type === Type.LeftCurlyBracket) depth++;
    if (type === Type.RightCurlyBracket && --depth === scopeDepth) scopeDepth = undefined;
    const endsSelector = text === "scope" && previous === Type.Colon && scopeDepth === undefined;
    const isValue = /^\s*[;}!]/.test(processed.slice(end, end + 20));
    if (endsSelector && !isValue) edited.update(start - 1, end, "&");
    previous = type;
  });
}
