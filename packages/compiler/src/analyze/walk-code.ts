// Walks TypeScript's tree, and keeps track of which names are in scope.
import type * as babel from "@babel/types";
import { boundNames, declaredNames, isTypeOnly } from "../bindings.ts";
import { NameScope } from "./name-scope.ts";

export interface Position {
  scope: NameScope;
  inFunction: boolean;
  inType: boolean;
  depth: number;
  parent: babel.Node | undefined;
}

export interface CodeVisitor {
  node(node: babel.Node, position: Position): void;
  /** A name that stands for a value, also where it is declared. */
  reference(identifier: babel.Identifier, position: Position): void;
}

const typeKeys = /^(typeAnnotation|returnType|(superT|t)ype(Parameters|Arguments)|implements)$/;
const labelKeys = /^(label|meta|exported)$/;

function isNode(value: unknown): value is babel.Node {
  return typeof (value as Partial<babel.Node> | null | undefined)?.type === "string";
}

function forEachChild(node: babel.Node, visit: (child: babel.Node, key: string) => void): void {
  for (const key in node) {
    const value: unknown = node[key as keyof babel.Node];
    if (typeof value !== "object" || key === "loc" || key === "extra" || key === "comments") continue;
    if (isNode(value)) visit(value, key);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) visit(item, key);
  }
}

/** The `var`s in a statement, which belong to the enclosing function. */
export function hoistedNames(statement: babel.Node): string[] {
  const names: string[] = [];
  for (const queue = [statement]; queue.length > 0; ) {
    const node = queue.pop()!;
    if (node.type === "VariableDeclaration" && node.kind === "var") {
      for (const name of declaredNames(node)) names.push(name);
    } else if (/(Statement|Clause|Case)$/.test(node.type)) forEachChild(node, (child) => queue.push(child));
  }
  return names;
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
  return labelKeys.test(key) || (key === "right" && node.type === "TSQualifiedName") || node.type === "PrivateName";
}

type Step = [node: babel.Node, position: Position];

/** Visits one node, and adds its children to `steps`. */
function visit(node: babel.Node, position: Position, visitor: CodeVisitor, steps: Step[]): void {
  visitor.node(node, position);
  if (node.type === "Identifier" && !position.inType) visitor.reference(node, position);
  if (node.type === "Identifier" && !node.typeAnnotation) return;
  if (node.type === "ImportDeclaration" || ("source" in node && node.type.startsWith("Export") && node.source)) return;

  const declared = namesDeclaredBy(node);
  const inner: Position = {
    scope: declared?.length ? new NameScope(position.scope, declared) : position.scope,
    inFunction: position.inFunction || "params" in node,
    inType:
      position.inType || isTypeOnly(node) || /^TS(Interface|TypeAlias)Declaration$|^TSIndexSignature$/.test(node.type),
    depth: position.depth + 1,
    parent: node,
  };
  forEachChild(node, (child, key) => {
    if (isOnlyAName(node, key)) return;
    const inType = key === "exprName" ? false : inner.inType || typeKeys.test(key);
    // A method's computed key is worked out before, and outside of, the method.
    const outer = key === "key" ? { ...inner, scope: position.scope, inFunction: position.inFunction } : inner;
    steps.push([child, inType === inner.inType ? outer : { ...outer, inType }]);
  });
}

/** Visits parents first. It keeps its own stack, as Babel builds `a.b.c…` to any depth without one. */
export function walkCode(root: babel.Node, start: Position, visitor: CodeVisitor): void {
  for (const stack: Step[] = [[root, start]]; stack.length > 0; ) {
    const children: Step[] = [];
    visit(...stack.pop()!, visitor, children);
    while (children.length > 0) stack.push(children.pop()!);
  }
}
