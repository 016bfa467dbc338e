// A promise that rejects before the markup renders it would be an unhandled rejection, and Node would exit. These
// functions find where a component may make a promise and keep it, and pass the value through the runtime right there.
import type * as babel from "@babel/types";
import { boundNames } from "../bindings.ts";
import { names } from "../html/names.ts";
import type { CodePath } from "../names/code-paths.ts";
import type { Code, Node, SnippetBlock } from "../nodes.ts";
import { flatten } from "../tree.ts";
import type { Generator } from "./generator.ts";
import { callAround, copyWith, type Insertion } from "./insertions.ts";
import { type Js, js } from "./js.ts";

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
    case "SequenceExpression":
      return node.expressions;
    case "TSTypeAssertion":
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
      return [node.init, node.body];
    case "ForOfStatement":
      return [node.right, node.body];
    case "ForInStatement":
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

/** Other code may fill an object later, and a getter may make a promise. A prop is its giver's to cover. */
function mayGetPromise(node: babel.Node): boolean {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression")
    return /^(ArrayExpression|ObjectExpression|Identifier)$/.test(node.type) && !isProps(node);
  return !isProps(node.object);
}

function isProps(node: babel.Node): boolean {
  return node.type === "Identifier" && node.name === "props";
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

/** The variables that an assignment to `target` changes, or changes something in. */
function assignedNames(target: babel.Node): string[] {
  while (target.type === "MemberExpression") target = target.object;
  return boundNames(target);
}

/** What a variable gets from a default, or from an assignment wherever that stands, as in a function of the frontmatter. */
function assignedValue({ node, scope, inFunction }: CodePath): babel.Node | undefined {
  if (node.type === "AssignmentPattern") return inFunction ? undefined : node.right;
  if (node.type !== "AssignmentExpression" || !["=", "??=", "||=", "&&="].includes(node.operator)) return undefined;
  const isOwn = !inFunction || assignedNames(node.left).some((name) => scope.find(name)?.level === "render");
  return isOwn ? node : undefined;
}

/** Passes on the values that a statement or an expression keeps. Code nests to any depth, so it works off a set. */
export function handlersIn({ module, analysis }: Generator, root: babel.Node): Insertion[] {
  const insertions: Insertion[] = [];
  const left = new Set([root]);
  /** The declarations in the head of a loop. */
  const inLoopHead = new Set<unknown>();
  const visit = (nodes: readonly (babel.Node | null | undefined)[]): void => {
    for (const node of nodes) if (node) left.add(node);
  };
  const store = (node: babel.Node, helper: "stored" | "storedMembers" = "stored"): void => {
    insertions.push(...callAround(module.helper(helper), node));
  };

  function visitDeclaration(declaration: babel.VariableDeclaration): void {
    // A `var` may be all the body of an `if`, where no second statement fits.
    const canBeFollowed = declaration === root || (declaration.kind !== "var" && !inLoopHead.has(declaration));
    for (const { id, init } of declaration.declarations) {
      if (!init) continue;
      if (mayGetPromise(init)) store(init);
      visit([init]);
      if (id.type === "Identifier" || !mayMakePromise(init)) continue;
      const calls = boundNames(id).map((name) => `${module.helper("stored")}(${name});`);
      if (canBeFollowed) insertions.push([declaration.end!, "statement", `;${calls.join("")}`]);
      else store(init, "storedMembers");
    }
  }

  /** `list.push(load())` and `addStock(rows)` keep promises in what they are given. */
  function visitEffects(expression: babel.Node): void {
    const effects = [expression];
    for (const effect of effects) {
      if (effect.type === "AssignmentExpression") visit([effect]);
      else if (effect.type === "AwaitExpression") effects.push(effect.argument);
      else if (!isCall(effect)) effects.push(...partsOf(effect).filter((part) => part !== null));
      else {
        for (const given of effect.arguments) if (/^(Identifier|MemberExpression)$/.test(given.type)) store(given);
        visit([...effect.arguments, ...callbackBodies(effect)]);
      }
    }
  }

  visit(analysis.names.paths.get(root)?.map(assignedValue) ?? []);
  for (const node of left) {
    if (node.type === "ForStatement") inLoopHead.add(node.init);
    if (node.type === "VariableDeclaration") visitDeclaration(node);
    else if (node.type === "ExpressionStatement") visitEffects(node.expression);
    else if (node.type === "ReturnStatement") visit([node.argument]);
    else if (isSource(node)) store(node);
    else visit([...partsOf(node), ...statementsIn(node)]);
    if (isCall(node)) visit(callbackBodies(node));
    if (node.type === "AssignmentExpression" && node.left.type === "ObjectPattern" && mayMakePromise(node.right))
      store(node.right, "storedMembers");
  }
  return insertions;
}

/** The value of a prop or a `{const}`, with a handler if it may be a new promise. A template's function does its own. */
export function handledValue(generator: Generator, code: Code): Js {
  const insertions = generator.interpolations.has(code) || code.synthetic ? [] : handlersIn(generator, code.ast);
  if (insertions.length === 0) return generator.code(code);
  const value = copyWith(generator, code, insertions);
  return code.ast.type === "SequenceExpression" ? js`(${value})` : value;
}

/** The name or the pattern of a `{const}`, with a handler for each default that may be a new promise. */
export function handledBinding(generator: Generator, binding: Code<babel.Node>): Js {
  const { start, end, ast } = binding;
  const insertions = handlersIn(generator, ast);
  if (insertions.length === 0) return generator.binding(binding);
  return copyWith(generator, { start, end: ("typeAnnotation" in ast && ast.typeAnnotation?.start) || end }, insertions);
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
