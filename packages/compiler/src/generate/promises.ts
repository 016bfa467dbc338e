// A promise that rejects before the markup renders it would be an unhandled rejection, and Node would exit. These
// functions find where a component makes a promise, so that the runtime can attach a handler at once.
import type * as babel from "@babel/types";
import { boundNames } from "../bindings.ts";
import type { Code } from "../nodes.ts";
import type { Generator } from "./generator.ts";
import type { Js } from "./js.ts";

/** Whether the value may be, or hold, a promise that did not exist before. */
function mayMakePromise(node: babel.Node | null | undefined): boolean {
  switch (node?.type) {
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression":
    case "ImportExpression":
    case "AwaitExpression":
      return true;
    case "ConditionalExpression":
      return mayMakePromise(node.consequent) || mayMakePromise(node.alternate);
    case "LogicalExpression":
      return mayMakePromise(node.right) || mayMakePromise(node.left);
    case "ArrayExpression":
      return node.elements.some(mayMakePromise);
    case "ObjectExpression":
      return node.properties.some(mayMakePromise);
    case "ObjectProperty":
      return mayMakePromise(node.value);
    case "SpreadElement":
      return mayMakePromise(node.argument);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "ParenthesizedExpression":
      return mayMakePromise(node.expression);
    default:
      return false;
  }
}

function rootNames(target: babel.Node): string[] {
  return target.type === "MemberExpression" ? rootNames(target.object) : boundNames(target);
}

/** The variables that a statement, or one inside it, may store a promise in: `a = load()`, `a.b = load()`, `a.push(load())`. */
function assignedNames(node: babel.Node | null | undefined): string[] {
  switch (node?.type) {
    case "AssignmentExpression":
      return mayMakePromise(node.right) ? rootNames(node.left) : [];
    case "CallExpression":
      return node.callee.type === "MemberExpression" && node.arguments.some(mayMakePromise)
        ? rootNames(node.callee)
        : [];
    case "ExpressionStatement":
      return assignedNames(node.expression);
    case "IfStatement":
      return [node.consequent, node.alternate].flatMap(assignedNames);
    case "TryStatement":
      return [node.block, node.handler].flatMap(assignedNames);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(assignedNames));
    case "BlockStatement":
      return node.body.flatMap(assignedNames);
    default:
      return node && /^(For|While|DoWhile|Catch)/.test(node.type) && "body" in node
        ? assignedNames(node.body as babel.Node)
        : [];
  }
}

/** For each statement of a frontmatter, the variables that may hold a new promise after it. */
export function newPromises(statements: readonly babel.Statement[]): string[][] {
  const declared = new Set<string>();
  return statements.map((statement) => {
    if (statement.type !== "VariableDeclaration" || statement.declare) {
      return [...new Set(assignedNames(statement))].filter((name) => declared.has(name));
    }
    const promises: string[] = [];
    for (const { id, init } of statement.declarations) {
      const isPromise = mayMakePromise(init);
      for (const name of boundNames(id)) {
        declared.add(name);
        if (isPromise) promises.push(name);
      }
    }
    return promises;
  });
}

/** The value of a prop or a `{const}`, with a handler if it may be a new promise. A template's function does its own. */
export function handledValue(generator: Generator, code: Code): Js {
  const value = generator.code(code);
  const isCovered = generator.interpolations.has(code) || code.ast.type === "ObjectExpression";
  return !isCovered && mayMakePromise(code.ast) ? generator.call("handled", value) : value;
}
