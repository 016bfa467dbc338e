// Walks TypeScript's tree, and keeps track of which names are in scope.
import type * as babel from "@babel/types";
import { boundNames, declaredNames, isTypeOnly } from "../bindings.ts";
import { names } from "../html/names.ts";
import { NameScope } from "./name-scope.ts";

export interface CodePosition {
  scope: NameScope;
  inFunction: boolean;
  inType: boolean;
  depth: number;
  parent: babel.Node | undefined;
}

export interface CodeVisitor {
  node(node: babel.Node, position: CodePosition): void;
  /** A name that stands for a value, also where it is declared. */
  reference(identifier: babel.Identifier, position: CodePosition): void;
}

const typeKeys = names(
  "typeAnnotation returnType typeParameters typeArguments superTypeParameters superTypeArguments implements",
);
const typeNodes = names("TSInterfaceDeclaration TSTypeAliasDeclaration TSIndexSignature");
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

function isOnlyAName(node: babel.Node, key: string): boolean {
  if (key === "key" || key === "property") return !("computed" in node && node.computed);
  return labelKeys.has(key) || (key === "right" && node.type === "TSQualifiedName") || node.type === "PrivateName";
}

interface Step extends CodePosition {
  node: babel.Node;
}

/** Visits one node, and adds its children to `steps`. */
function visit(position: Step, visitor: CodeVisitor, steps: Step[]): void {
  const { node } = position;
  visitor.node(node, position);
  if (node.type === "Identifier" && !position.inType) visitor.reference(node, position);
  if (node.type === "Identifier" && !node.typeAnnotation) return;
  if (node.type === "ImportDeclaration" || ("source" in node && node.type.startsWith("Export") && node.source)) return;

  const declared = namesDeclaredBy(node);
  const scope = declared?.length ? new NameScope(position.scope, declared) : position.scope;
  const inFunction = position.inFunction || "params" in node;
  const isType = position.inType || isTypeOnly(node) || typeNodes.has(node.type);
  forEachChild(node, (child, key) => {
    if (isOnlyAName(node, key)) return;
    // A method's computed key is worked out before, and outside of, the method.
    const isOutside = key === "key";
    steps.push({
      node: child,
      scope: isOutside ? position.scope : scope,
      inFunction: isOutside ? position.inFunction : inFunction,
      inType: key !== "exprName" && (isType || typeKeys.has(key)),
      depth: position.depth + 1,
      parent: node,
    });
  });
}

/** Visits parents first. It keeps its own stack, as Babel builds `a.b.c…` to any depth without one. */
export function walkCode(root: babel.Node, scope: NameScope, visitor: CodeVisitor): void {
  const stack: Step[] = [{ node: root, scope, inFunction: false, inType: false, depth: 0, parent: undefined }];
  for (const children: Step[] = []; stack.length > 0; ) {
    visit(stack.pop()!, visitor, children);
    while (children.length > 0) stack.push(children.pop()!);
  }
}
