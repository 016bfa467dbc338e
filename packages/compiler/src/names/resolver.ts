import type * as babel from "@babel/types";
import type { ConstBlock, Node, SnippetBlock, Span } from "../nodes.ts";
import { type CodePath, isReference, listPaths } from "./code-paths.ts";
import type { Declaration, NameScope } from "./scope.ts";
import type { ResolvedSnippet } from "./snippets.ts";

/** The names that are in scope in every component, unless it declares them itself. */
export const builtIns: ReadonlySet<string> = new Set(["props", "page", "i18n", "scopedCss", "getContext", "uniqueId"]);

/** A name that stands for a value, and where it is written. */
export interface Reference extends Span {
  readonly name: string;
  readonly declaration: Declaration | undefined;
}

/** Gathers the fields of `Names` while a file is walked. */
export class Resolver {
  readonly mentioned: Set<string> = new Set();
  readonly free: Set<string> = new Set();
  readonly paths: Map<babel.Node, readonly CodePath[]> = new Map();
  readonly scopes: Map<Node, NameScope> = new Map();
  readonly shadowing: Set<ConstBlock> = new Set();
  readonly redeclared: Map<ConstBlock | SnippetBlock, string> = new Map();
  readonly snippets: Map<number, ResolvedSnippet> = new Map();
  /** In source order, but for those within one tag. */
  readonly references: Reference[] = [];

  /** Resolves the names in one piece of TypeScript. `standIn` is the place of code that is not in the file. */
  resolve(root: babel.Node | undefined, scope: NameScope, standIn?: Span): void {
    if (root) this.add(listPaths(root, scope), standIn);
  }

  add(paths: readonly CodePath[], standIn?: Span): void {
    this.paths.set(paths[0]!.node, paths);
    for (const path of paths) {
      if (path.node.type === "Identifier") this.mentioned.add(path.node.name);
      if (!isReference(path)) continue;
      const { name } = path.node;
      const { start, end } = standIn ?? path.node;
      const declaration = path.scope.find(name);
      if (!declaration) this.free.add(name);
      this.references.push({ name, declaration, start: start!, end: end! });
    }
  }
}
