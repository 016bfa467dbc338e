import type * as babel from "@babel/types";
import type { ConstBlock, Node } from "../nodes.ts";
import { type CodePath, listPaths } from "./code-paths.ts";
import type { NameScope } from "./scope.ts";

/** The names that are in scope in every component, unless it declares them itself. */
export const builtIns: ReadonlySet<string> = new Set(["props", "page", "i18n", "scopedCss", "getContext"]);

/** Gathers the fields of `Names` while a file is walked. */
export class Resolver {
  readonly mentioned: Set<string> = new Set();
  readonly free: Set<string> = new Set();
  readonly paths: Map<babel.Node, readonly CodePath[]> = new Map();
  readonly scopes: Map<Node, NameScope> = new Map();
  readonly shadowing: Set<ConstBlock> = new Set();
  readonly redeclared: Map<ConstBlock, string> = new Map();

  /** Resolves the names in one piece of TypeScript. */
  resolve(root: babel.Node | undefined, scope: NameScope): void {
    if (root) this.add(listPaths(root, scope));
  }

  add(paths: readonly CodePath[]): void {
    this.paths.set(paths[0]!.node, paths);
    for (const { node, scope, inType } of paths) {
      if (node.type !== "Identifier") continue;
      this.mentioned.add(node.name);
      if (!inType && !scope.find(node.name)) this.free.add(node.name);
    }
  }
}
