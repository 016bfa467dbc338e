// Follows a variable outwards through the expression that it stands in, to see what can still reach it afterwards.
import type * as babel from "@babel/types";
import { names } from "../html/names.ts";
import type { CodePath } from "../names/code-paths.ts";

/**
 * How a value reaches the variable.
 *
 * - `value`: it is the variable's value, or holds that.
 * - `closure`: it is, or holds, a function that uses the variable.
 * - `wrapped`: an unknown function made it from such a closure. That may be `memoize(…)` or only `list.map(…)`.
 * - `async`: it is a function or a promise that uses the variable after some wait.
 */
export type Access = "value" | "closure" | "wrapped" | "async";

export interface Flow {
  /** The outermost expression or declaration whose value reaches the variable. */
  path: CodePath;
  access: Access;
}

const containers = names(
  `ParenthesizedExpression TSAsExpression TSSatisfiesExpression TSNonNullExpression ObjectExpression ObjectProperty
  ArrayExpression SpreadElement LogicalExpression ClassBody ClassExpression ClassDeclaration`,
);
const promiseMethods = names("then catch finally");

function isCall(
  node: babel.Node | undefined,
): node is babel.CallExpression | babel.OptionalCallExpression | babel.NewExpression {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression" || node?.type === "NewExpression";
}

export function isCallee({ node, parent }: CodePath): boolean {
  return isCall(parent?.node) && parent.node.callee === node;
}

function methodName(callee: babel.Node): string {
  return "property" in callee && callee.property.type === "Identifier" ? callee.property.name : "";
}

/** How the value of `parent` reaches the variable, given how that of its child `node` does. */
function passOn(access: Access, node: babel.Node, parent: babel.Node): Access | undefined {
  if (containers.has(parent.type)) return access;
  if (parent.type === "ConditionalExpression") return parent.test === node ? undefined : access;
  if (parent.type === "AwaitExpression") return access === "async" ? undefined : access;
  if (parent.type.endsWith("MemberExpression")) return access === "value" || access === "wrapped" ? undefined : access;
  if (!isCall(parent)) return undefined;
  if (access === "async" || parent.type === "NewExpression") return access;
  if (parent.callee === node) return undefined;
  const method = methodName(parent.callee);
  if (method === "bind") return "closure";
  return access === "value" ? undefined : promiseMethods.has(method) ? "async" : "wrapped";
}

/** Gives `undefined` if the variable is only read, and nothing that is kept reaches it. */
export function followValue(reference: CodePath, initial: Access): Flow | undefined {
  let flow: Flow | undefined = { path: reference, access: initial };
  for (let path = reference; path.parent; path = path.parent) {
    const { node } = path.parent;
    if ("params" in node || node.type === "ClassProperty") {
      const isAsync: boolean = ("async" in node && node.async) || flow?.access === "async";
      flow = { path: path.parent, access: isAsync ? "async" : "closure" };
    } else if (flow?.path === path) {
      const access = passOn(flow.access, path.node, node);
      if (access) flow = { path: path.parent, access };
      else if (node.type.endsWith("Expression") && node.type !== "AssignmentExpression") flow = undefined;
    }
  }
  return flow;
}
