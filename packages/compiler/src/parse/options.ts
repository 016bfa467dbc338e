import type { Node } from "../nodes.ts";

export interface ParseOptions {
  /** For errors, and to choose XML or plain text. */
  filename?: string | undefined;
  /** Gives all nodes in one list, in document order. */
  flatTree?: boolean | undefined;
  /** An error unless there are this many roots, whitespace aside. */
  topLevelCount?: number | undefined;
  /** An error unless the roots, whitespace aside, are of this type. */
  topLevelType?: Node["type"] | undefined;
  /**
   * Sees the text of each `{…}` among children that is not one of the language's tags.
   * Returns an expression's source to use in its place, or `undefined`.
   */
  transformBlock?: ((text: string) => string | undefined) | undefined;
  /** With `"expression"`, `a=user.name` is read as `a={user.name}`. */
  unquoted?: "text" | "expression" | undefined;
}
