// Name resolution, for the compiler and the type checker alike. It judges nothing and never throws, so it also serves
// a file that is being typed.
import type * as babel from "@babel/types";
import { declaredNames } from "../bindings.ts";
import type { ConstBlock, Frontmatter, Node } from "../nodes.ts";
import type { CodePath } from "./code-paths.ts";
import { resolveFrontmatter, type Script } from "./frontmatter.ts";
import { resolveChildren } from "./markup.ts";
import { Resolver } from "./resolver.ts";
import { NameScope } from "./scope.ts";

export interface Names {
  /** Every name that the code declares or uses, for a value or a type. A generated name has to be none of these. */
  readonly mentioned: ReadonlySet<string>;
  /** The values that the code uses and the file does not declare, such as `props`. */
  readonly free: ReadonlySet<string>;
  /** For each statement of the frontmatter and each `Code`'s tree, all of its nodes. */
  readonly paths: ReadonlyMap<babel.Node, readonly CodePath[]>;
  /** The names that are visible at each node of a component's markup. */
  readonly scopes: ReadonlyMap<Node, NameScope>;
  /** The `{const}`s that shadow another name, and so need a block of their own. */
  readonly shadowing: ReadonlySet<ConstBlock>;
  /** The `{const}`s that declare a name a second time in one block, with that name. */
  readonly redeclared: ReadonlyMap<ConstBlock, string>;
}

export interface ComponentNames extends Names {
  readonly script: Script;
}

export function resolveNames(tree: { frontmatter: Frontmatter | null; nodes: readonly Node[] }): ComponentNames {
  const resolver = new Resolver();
  const script = resolveFrontmatter(resolver, tree.frontmatter?.code.ast.body ?? []);
  resolveChildren(resolver, tree.nodes, script.renderScope);
  const { mentioned, free, paths, scopes, shadowing, redeclared } = resolver;
  return { script, mentioned, free, paths, scopes, shadowing, redeclared };
}

/** The names in a TypeScript or JavaScript module. */
export function resolveModuleNames(program: babel.Program): Names {
  const resolver = new Resolver();
  resolver.resolve(program, new NameScope(undefined, program.body.flatMap(declaredNames), "module"));
  return resolver;
}
