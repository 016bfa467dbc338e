// Splits the frontmatter into what runs once and what runs at each render.
import type * as babel from "@babel/types";
import { declaredNames, isTypeOnly } from "../bindings.ts";
import { type CodePath, hoistedNames, listPaths } from "./code-paths.ts";
import { findRenderTypes } from "./render-types.ts";
import { builtIns, type Resolver } from "./resolver.ts";
import { NameScope } from "./scope.ts";

export interface Script {
  /** These run once, when the module loads. */
  readonly moduleStatements: readonly babel.Statement[];
  /** These run at each render. */
  readonly renderStatements: readonly babel.Statement[];
  /** The names that the module's statements declare, types included. */
  readonly moduleNames: ReadonlySet<string>;
  readonly renderScope: NameScope;
  /** Whether the render's statements await. */
  readonly isAsync: boolean;
  readonly defaults: Export | undefined;
}

/** Where an export comes from: a local name, or a name in another module. `*` is that whole module. */
export interface Export {
  readonly name: string;
  readonly from: string | undefined;
}

function isAmbient(statement: babel.Statement): boolean {
  return "declare" in statement && statement.declare === true;
}

/** Imports, exports, types and enums belong to the module. */
function belongsToModule(statement: babel.Statement): boolean {
  return isAmbient(statement) || /^(Import|Export|TS(?!DeclareFunction))/.test(statement.type);
}

export function isAwait(node: babel.Node): boolean {
  if (node.type === "VariableDeclaration") return node.kind === "await using";
  return node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
}

export function nameOf(node: babel.Identifier | babel.StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** The value that `statement` exports as `name`, if it does. */
export function findExport(statement: babel.Node, name: string): Export | undefined {
  if (statement.type !== "ExportNamedDeclaration" || isTypeOnly(statement)) return undefined;
  if (declaredNames(statement).includes(name)) return { name, from: undefined };
  const specifier = statement.specifiers.find((entry) => nameOf(entry.exported) === name && !isTypeOnly(entry));
  return specifier && { name: "local" in specifier ? nameOf(specifier.local) : "*", from: statement.source?.value };
}

function valuesAndTypesOf(statement: babel.Statement): string[] {
  const node = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  return "id" in node && node.id?.type === "Identifier" ? [node.id.name] : declaredNames(node);
}

function moduleValuesOf(statement: babel.Statement): string[] {
  // `declare const props: …` describes a built-in name, and does not replace it. But a `uniqueId` that is declared so is
  // some global function, as it was before tidos had one.
  const describes = (name: string): boolean => isAmbient(statement) && builtIns.has(name) && name !== "uniqueId";
  return declaredNames(statement).filter((name) => !describes(name));
}

function renderValuesOf(statement: babel.Statement): string[] {
  return statement.type.endsWith("Statement") ? hoistedNames(statement) : declaredNames(statement);
}

function namesIn(statements: babel.Statement[], namesOf: (statement: babel.Statement) => string[]): Set<string> {
  const names = new Set<string>();
  for (const statement of statements) for (const name of namesOf(statement)) names.add(name);
  return names;
}

export function resolveFrontmatter(
  resolver: Resolver,
  statements: readonly babel.Statement[],
  snippets: NameScope,
): Script {
  const forModule = statements.filter(belongsToModule);
  const moduleScope = new NameScope(snippets, namesIn(forModule, moduleValuesOf), "module");
  const forRender = statements.filter((statement) => !belongsToModule(statement));
  const renderScope = new NameScope(moduleScope, namesIn(forRender, renderValuesOf), "render");

  const modulePaths = new Map<babel.Statement, CodePath[]>();
  for (const statement of forModule) modulePaths.set(statement, listPaths(statement, moduleScope));
  for (const statement of findRenderTypes(modulePaths, renderScope)) modulePaths.delete(statement);
  const moduleStatements = [...modulePaths.keys()];
  const renderStatements = statements.filter((statement) => !modulePaths.has(statement));

  for (const statement of statements) {
    // An ambient variable's declaration is no use of it.
    if (isAmbient(statement) && statement.type === "VariableDeclaration") continue;
    resolver.add(modulePaths.get(statement) ?? listPaths(statement, renderScope));
  }
  const moduleNames = namesIn(moduleStatements, valuesAndTypesOf);
  for (const name of moduleNames) resolver.mentioned.add(name);

  const awaits = ({ node, inFunction }: CodePath): boolean => !inFunction && isAwait(node);
  const isAsync = renderStatements.some((statement) => resolver.paths.get(statement)!.some(awaits));
  const defaults = moduleStatements.map((statement) => findExport(statement, "defaults")).find(Boolean);
  return { moduleStatements, renderStatements, moduleNames, renderScope, isAsync, defaults };
}
