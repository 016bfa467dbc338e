// Name resolution, for the compiler and the type checker alike. It judges nothing and never throws, so it also serves
// a file that is being typed.
import type * as babel from "@babel/types";
import { declaredNames } from "../bindings.ts";
import type { ConstBlock, Frontmatter, Node, SnippetBlock } from "../nodes.ts";
import { spanOf } from "../tree.ts";
import type { CodePath } from "./code-paths.ts";
import { resolveFrontmatter, type Script } from "./frontmatter.ts";
import { declareSnippets, resolveList } from "./markup.ts";
import { Resolver } from "./resolver.ts";
import { NameScope } from "./scope.ts";
import { type ResolvedSnippet, resolveSnippets, snippetsIn } from "./snippets.ts";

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
  /** The `{const}`s and snippets that declare a name a second time in one block, with that name. */
  readonly redeclared: ReadonlyMap<ConstBlock | SnippetBlock, string>;
  /** Each snippet, by the offset at which it starts. */
  readonly snippets: ReadonlyMap<number, ResolvedSnippet>;
}

export interface ComponentNames extends Names {
  readonly script: Script;
}

export function resolveNames(tree: { frontmatter: Frontmatter | null; nodes: readonly Node[] }): ComponentNames {
  const resolver = new Resolver();
  const { mentioned, free, paths, scopes, shadowing, redeclared, snippets, references } = resolver;
  const { nodes } = tree;
  // The frontmatter is a part of the top level, and so sees its snippets.
  const first = declareSnippets(resolver, nodes, undefined);
  const script = resolveFrontmatter(resolver, tree.frontmatter?.code.ast.body ?? [], first);
  const last = resolveList(resolver, nodes, script.renderScope);
  const topLevel = snippetsIn(nodes);
  for (const snippet of topLevel) {
    const name = snippet.name.text;
    if (script.renderScope.find(name) !== first.find(name)) redeclared.set(snippet, name);
  }
  if (topLevel.length > 0) {
    const statements = { module: script.moduleStatements.map(spanOf), render: script.renderStatements.map(spanOf) };
    resolveSnippets(resolver, { nodes, first, last, references }, statements);
  }
  return { script, mentioned, free, paths, scopes, shadowing, redeclared, snippets };
}

/** The names in a TypeScript or JavaScript module. */
export function resolveModuleNames(program: babel.Program): Names {
  const resolver = new Resolver();
  resolver.resolve(program, new NameScope(undefined, program.body.flatMap(declaredNames), "module"));
  return resolver;
}
