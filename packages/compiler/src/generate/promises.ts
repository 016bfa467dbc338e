// A promise that rejects before the markup renders it would be an unhandled rejection, and Node would exit. These
// functions find where a component may make a promise and keep it, and pass the value through the runtime right there.
import type * as babel from "@babel/types";
import { boundNames } from "../bindings.ts";
import { names } from "../html/names.ts";
import type { Code, Node, SnippetBlock, Span } from "../nodes.ts";
import { flatten } from "../tree.ts";
import type { Generator } from "./generator.ts";
import { type Js, js } from "./js.ts";

/** What to put into the user's code, and where. */
type Insertion = [offset: number, text: string];

/** Methods whose callback is part of the code around it. Any other function is left as written: its text may be read. */
const callingMethods = names("map flatMap forEach from then");

/** The expressions that the node's value is one of, or is built from. */
function partsOf(node: babel.Node): (babel.Node | null)[] {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.left, node.right];
    case "ArrayExpression":
      return node.elements;
    case "ObjectExpression":
      return node.properties;
    case "ObjectProperty":
      return [node.value];
    case "SpreadElement":
      return [node.argument];
    case "AssignmentExpression":
      return [node.right];
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "ParenthesizedExpression":
      return [node.expression];
    default:
      return [];
  }
}

/** The statements that stand directly in a statement. */
function statementsIn(node: babel.Node): (babel.Node | null | undefined)[] {
  switch (node.type) {
    case "IfStatement":
      return [node.consequent, node.alternate];
    case "TryStatement":
      return [node.block, node.handler?.body, node.finalizer];
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent);
    case "BlockStatement":
      return node.body;
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "LabeledStatement":
      return [node.body];
    default:
      return [];
  }
}

function isCall(node: babel.Node): node is babel.CallExpression | babel.OptionalCallExpression {
  return node.type === "CallExpression" || node.type === "OptionalCallExpression";
}

/** Whether evaluating the node itself may give a promise, or data with promises, that did not exist before. */
function isSource(node: babel.Node): boolean {
  return isCall(node) || /^(New|Import|Await|TaggedTemplate)Expression$/.test(node.type);
}

function mayMakePromise(root: babel.Node): boolean {
  const nodes = [root];
  for (const node of nodes) for (const part of partsOf(node)) if (part) nodes.push(part);
  return nodes.some(isSource);
}

/** Other code may fill a literal later, and a getter may make a promise. A prop is its giver's to cover. */
function mayGetPromise(node: babel.Node): boolean {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression")
    return node.type === "ArrayExpression" || node.type === "ObjectExpression";
  return node.object.type !== "Identifier" || node.object.name !== "props";
}

function callbackBodies({
  callee,
  arguments: given,
}: babel.CallExpression | babel.OptionalCallExpression): babel.Node[] {
  const method = "property" in callee && callee.property.type === "Identifier" ? callee.property.name : "";
  return callingMethods.has(method)
    ? given.flatMap((each) => ("params" in each && "body" in each ? each.body : []))
    : [];
}

/** Finds the values that a statement or an expression keeps. Code nests to any depth, so it works off a list. */
function findInsertions({ module }: Generator, root: babel.Node): Insertion[] {
  const insertions: Insertion[] = [];
  const left = [root];
  const visit = (nodes: readonly (babel.Node | null | undefined)[]): void => {
    for (const node of nodes) if (node) left.push(node);
  };
  const store = ({ start, end }: babel.Node): void => {
    insertions.push([start!, `${module.helper("stored")}(`], [end!, ")"]);
  };

  function visitDeclaration(declaration: babel.VariableDeclaration): void {
    // A `var` may be all the body of an `if`, where no second statement fits.
    const canBeFollowed = declaration.kind !== "var" || declaration === root;
    for (const { id, init } of declaration.declarations) {
      if (!init) continue;
      if (mayGetPromise(init)) store(init);
      visit([init]);
      if (id.type === "Identifier" || !canBeFollowed || !mayMakePromise(init)) continue;
      const calls = boundNames(id).map((name) => `${module.helper("stored")}(${name});`);
      insertions.push([declaration.end!, `;${calls.join("")}`]);
    }
  }

  /** `list.push(load())` and `addStock(rows)` keep promises in what they are given. */
  function visitEffect(expression: babel.Expression): void {
    if (expression.type === "AssignmentExpression") visit([expression]);
    if (expression.type === "AwaitExpression") visitEffect(expression.argument);
    if (!isCall(expression)) return;
    for (const given of expression.arguments) if (/^(Identifier|MemberExpression)$/.test(given.type)) store(given);
    visit([...expression.arguments, ...callbackBodies(expression)]);
  }

  for (const node of left) {
    if (node.type === "VariableDeclaration") visitDeclaration(node);
    else if (node.type === "ExpressionStatement") visitEffect(node.expression);
    else if (node.type === "ReturnStatement") visit([node.argument]);
    else if (isSource(node)) store(node);
    else visit([...partsOf(node), ...statementsIn(node)]);
    if (isCall(node)) visit(callbackBodies(node));
  }
  // At one offset, an inner value ends before the statement does.
  return insertions.sort(([a, first], [b, second]) => a - b || Number(second === ")") - Number(first === ")"));
}

function copyWith(generator: Generator, { start, end }: Span, insertions: Insertion[]): Js {
  const pieces: Js[] = [];
  for (const [offset, text] of insertions) {
    pieces.push(generator.copy({ start, end: offset }), text);
    start = offset;
  }
  return [pieces, generator.copy({ start, end })];
}

/** A statement of the frontmatter, with a handler for each promise that it may keep. */
export function handledStatement(generator: Generator, statement: babel.Statement): Js {
  const insertions = findInsertions(generator, statement);
  if (insertions.length === 0) return generator.statement(statement);
  return [copyWith(generator, { start: statement.start!, end: statement.end! }, insertions), ";"];
}

/** The value of a prop or a `{const}`, with a handler if it may be a new promise. A template's function does its own. */
export function handledValue(generator: Generator, code: Code): Js {
  const insertions = generator.interpolations.has(code) || code.synthetic ? [] : findInsertions(generator, code.ast);
  return insertions.length > 0 ? copyWith(generator, code, insertions) : generator.code(code);
}

/** An object whose members become props or `{const}`s, of which `sources` may have made some. */
export function handledMembers(generator: Generator, sources: readonly Code[], object: Js): Js {
  return sources.some(({ ast }) => mayMakePromise(ast)) ? generator.call("storedMembers", object) : object;
}

/** A snippet's `Html`, which is rendered after its call or never, with a handler for the promises in its parameters. */
export function handledParameters(generator: Generator, { parameters, children }: SnippetBlock, html: Js): Js {
  const helper = waitsForPromises(children) ? "handledWithin" : "handled";
  const calls = parameters.ast.params.flatMap(boundNames).map((name) => [generator.call(helper, name), ", "]);
  return calls.length > 0 ? js`(${calls}${html})` : html;
}

/** Whether the markup has a block that waits, which shows that its data holds promises even where that is skipped. */
export function waitsForPromises(nodes: readonly Node[]): boolean {
  return flatten([...nodes]).some(({ type }) => type === "AwaitBlock" || type === "ForAwaitBlock");
}
