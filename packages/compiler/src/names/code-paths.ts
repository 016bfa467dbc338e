// Lists the nodes of a Babel tree, each with the names that are in scope at it.
import type * as babel from "@babel/types";
import { boundNames, declaredNames, isTypeOnly } from "../bindings.ts";
import { names } from "../html/names.ts";
import { NameScope } from "./scope.ts";

/** A node of TypeScript, and where it stands. */
export interface CodePath {
  readonly node: babel.Node;
  readonly parent: CodePath | undefined;
  readonly scope: NameScope;
  readonly inFunction: boolean;
  readonly inType: boolean;
  readonly depth: number;
}

export interface IdentifierPath extends CodePath {
  readonly node: babel.Identifier;
}

/** Whether the node is a name that stands for a value, be it where that is declared or in a `typeof` type. */
export function isReference(path: CodePath): path is IdentifierPath {
  return path.node.type === "Identifier" && !path.inType;
}

const typeKeys = names(
  "typeAnnotation returnType typeParameters typeArguments superTypeParameters superTypeArguments implements",
);
const typeNodes = names("TSInterfaceDeclaration TSTypeAliasDeclaration TSIndexSignature");
/** The commonest nodes that have no children, and so need no search for any. */
const leaves = names(
  `StringLiteral NumericLiteral BooleanLiteral NullLiteral TemplateElement
  TSStringKeyword TSNumberKeyword TSBooleanKeyword`,
);
const labelKeys = names("label meta exported");

function isNode(value: unknown): value is babel.Node {
  return typeof (value as Partial<babel.Node> | null | undefined)?.type === "string";
}

function forEachChild(node: babel.Node, visit: (child: babel.Node, key: string) => void): void {
  for (const key of Object.keys(node)) {
    const value: unknown = node[key as keyof babel.Node];
    if (typeof value !== "object" || key === "loc" || key === "extra" || key === "comments") continue;
    if (isNode(value)) visit(value, key);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) visit(item, key);
  }
}

/** The `var`s in a statement, which belong to the enclosing function. */
export function hoistedNames(statement: babel.Node): string[] {
  const found: string[] = [];
  for (const queue = [statement]; queue.length > 0; ) {
    const node = queue.pop()!;
    if (node.type === "VariableDeclaration" && node.kind === "var") {
      for (const name of declaredNames(node)) found.push(name);
    } else if (/(Statement|Clause|Case)$/.test(node.type)) forEachChild(node, (child) => queue.push(child));
  }
  return found;
}

function namesDeclaredBy(node: babel.Node): string[] | undefined {
  if ("params" in node && !node.type.startsWith("TSTypeParameter")) {
    const own = node.type === "FunctionExpression" ? boundNames(node.id) : [];
    const hoisted = "body" in node && node.body ? hoistedNames(node.body) : [];
    return [...own, ...(node.params as babel.Node[]).flatMap(boundNames), ...hoisted];
  }
  switch (node.type) {
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return node.body.flatMap(declaredNames);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredNames));
    case "ForStatement":
      return declaredNames(node.init);
    case "ForInStatement":
    case "ForOfStatement":
      return declaredNames(node.left);
    case "CatchClause":
      return boundNames(node.param);
    case "ClassExpression":
      return boundNames(node.id);
    case "TSEnumDeclaration":
      return node.members.flatMap(({ id }) => boundNames(id));
    default:
      return undefined;
  }
}

/** Whether the child at `key` is a property's name or a label, which no scope declares. */
function isPropertyName(node: babel.Node, key: string): boolean {
  if (key === "key" || key === "property") return !("computed" in node && node.computed);
  return labelKeys.has(key) || (key === "right" && node.type === "TSQualifiedName") || node.type === "PrivateName";
}

function addChildren(path: CodePath, children: CodePath[]): void {
  const { node } = path;
  if (node.type === "Identifier" && !node.typeAnnotation && !node.decorators) return;
  if (leaves.has(node.type)) return;
  if (node.type === "ImportDeclaration" || ("source" in node && node.type.startsWith("Export") && node.source)) return;

  const declared = namesDeclaredBy(node);
  const scope = declared?.length ? new NameScope(path.scope, declared) : path.scope;
  const inFunction = path.inFunction || "params" in node;
  const isType = path.inType || isTypeOnly(node) || typeNodes.has(node.type);
  forEachChild(node, (child, key) => {
    if (isPropertyName(node, key)) return;
    // A method's computed key is evaluated outside the method's scope.
    const isOutside = key === "key";
    children.push({
      node: child,
      parent: path,
      scope: isOutside ? path.scope : scope,
      inFunction: isOutside ? path.inFunction : inFunction,
      inType: key !== "exprName" && (isType || typeKeys.has(key)),
      depth: path.depth + 1,
    });
  });
}

/** Every node from `root` down, parents first. It does not recurse, since Babel builds `a.b.c…` to any depth. */
export function listPaths(root: babel.Node, scope: NameScope): CodePath[] {
  const paths: CodePath[] = [];
  const stack: CodePath[] = [{ node: root, parent: undefined, scope, inFunction: false, inType: false, depth: 0 }];
  for (const children: CodePath[] = []; stack.length > 0; ) {
    const path = stack.pop()!;
    paths.push(path);
    addChildren(path, children);
    while (children.length > 0) stack.push(children.pop()!);
  }
  return paths;
}
