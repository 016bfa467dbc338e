import { boundNames } from "../bindings.ts";
import type { BlockType } from "../block-keywords.ts";
import { awaitShorthand, forOf } from "../diagnostics/habits.ts";
import { malformedBlock } from "../diagnostics/syntax.ts";
import type { Binding, Code, Node, Parent } from "../nodes.ts";
import { expression, statements } from "./babel.ts";
import { codeOf, readCode, readExpression, skipComments } from "./code.ts";
import { append, closeUpToComponent } from "./nesting.ts";
import { readBindings, readBoundName, readParameters } from "./parameters.ts";
import type { Parser } from "./parser.ts";

const slotName = /:[\p{ID_Continue}$:-]+/uy;
const identifier = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const awaitModifier = /\s+await(?![\p{ID_Continue}$])/uy;
const awaitWord = /(?:then|catch)\b/y;

/** An empty list of nodes that starts at the current offset. */
export function emptyParent(parser: Parser): Parent {
  return { start: parser.offset, end: parser.offset, children: [] };
}

export function declareBindings(parser: Parser, bindings: Binding[]): void {
  for (const { ast } of bindings) parser.declare(boundNames(ast));
}

function open(parser: Parser, node: Node, parent: Parent | undefined): void {
  append(parser, node);
  parser.open(node, parent);
}

function readIf(parser: Parser, start: number): void {
  const branch = { test: readExpression(parser, start, "{#if condition}"), ...emptyParent(parser) };
  open(parser, { type: "IfBlock", ...parser.since(start), branches: [branch] }, branch);
}

function readFor(parser: Parser, start: number): void {
  const isAsync = parser.read(awaitModifier) !== "";
  const opener = isAsync ? "{#for await" : "{#for";
  const form = `${opener} item in items}, or ${opener} item, index in items}`;
  const bindings = readBindings(parser, /(?<=[\s\]}>])(?:in|of(?!\s+in\s))(?![\p{ID_Continue}$])/gu);
  const [item, index = null, extra] = bindings ?? [];
  if (!item || extra) parser.fail(malformedBlock(form), start);
  if (!parser.eat("in")) {
    parser.fail(forOf(isAsync ? `await ${item.text}` : item.text), { start: parser.offset, end: parser.offset + 2 });
  }
  declareBindings(parser, bindings!);
  const iterable = readExpression(parser, start, form);
  // In `{#for item in items, index}`, the comma operator would make `index` the list.
  if (iterable.ast.type === "SequenceExpression") parser.fail(malformedBlock(form), start);
  const loop = { ...parser.since(start), item, index, iterable, body: emptyParent(parser), empty: null };
  const node: Node = isAsync
    ? { type: "ForAwaitBlock", ...loop, pending: null, rejected: null }
    : { type: "ForBlock", ...loop };
  open(parser, node, loop.body);
}

function readTry(parser: Parser, start: number): void {
  parser.offset = skipComments(parser);
  if (!parser.eat("}")) parser.fail(malformedBlock("{#try} … {:catch error} … {/try}"), start);
  const body = emptyParent(parser);
  // The block cannot end before its `{:catch}` has replaced this.
  const rejected = { ...emptyParent(parser), binding: null };
  open(parser, { type: "TryBlock", ...parser.since(start), body, rejected }, body);
}

function readSnippet(parser: Parser, start: number): void {
  const form = "{#snippet Name(parameters)} … {/snippet}, with () if it has none";
  parser.skipSpace();
  const name = readBoundName(parser, identifier) ?? parser.fail(malformedBlock(form), start);
  parser.skipSpace();
  const parameters = readParameters(parser) ?? parser.fail(malformedBlock(form), start);
  parser.skipSpace();
  parser.eat("}");
  parser.declare([name.text, ...parameters.ast.params.flatMap(boundNames)]);
  const node: Node = { type: "SnippetBlock", ...parser.since(start), name, parameters, children: [] };
  open(parser, node, node);
}

function readMatch(parser: Parser, start: number): void {
  const subject = readExpression(parser, start, "{#match value}");
  open(parser, { type: "MatchBlock", ...parser.since(start), subject, arms: [] }, undefined);
}

function readSlot(parser: Parser, start: number): void {
  const name = parser.read(slotName).slice(1);
  parser.skipSpace();
  const parameters = parser.sees("(") ? readParameters(parser) : null;
  parser.skipSpace();
  if (!name || parameters === undefined || !parser.eat("}"))
    parser.fail(malformedBlock("{#slot:name} or {#slot:name(parameters)}"), start);
  parser.declare(parameters?.ast.params.flatMap(boundNames) ?? []);
  closeUpToComponent(parser, start);
  const node: Node = { type: "SlotBlock", ...parser.since(start), name, parameters, children: [] };
  open(parser, node, node);
}

function readNamedFragment(parser: Parser, start: number): void {
  parser.skipSpace();
  const name = parser.read(identifier);
  parser.skipSpace();
  if (!name || !parser.eat("}"))
    parser.fail(malformedBlock("{#fragment name}, where the name is an identifier"), start);
  const node: Node = { type: "FragmentBlock", ...parser.since(start), name, children: [] };
  open(parser, node, node);
}

function readAwait(parser: Parser, start: number): void {
  let promise: Code | null = null;
  parser.offset = skipComments(parser);
  if (!parser.sees("}")) promise = codeOf(parser, readCode(parser, expression, start, awaitWord));
  if (!parser.eat("}")) parser.fail(awaitShorthand(parser.peek(awaitWord)!));
  const fallback = emptyParent(parser);
  open(
    parser,
    { type: "AwaitBlock", ...parser.since(start), promise, fallback, fulfilled: null, rejected: null },
    fallback,
  );
}

/** Reads `{const name = value}`, starting at its keyword. */
export function readConst(parser: Parser, start: number): void {
  const [statement, extra] = readCode(parser, statements, start).body;
  parser.offset++;
  const [declarator, second] = statement?.type === "VariableDeclaration" ? statement.declarations : [];
  if (!declarator?.init || second || extra) parser.fail(malformedBlock("{const name = value}"), parser.since(start));
  const binding = codeOf(parser, declarator.id);
  declareBindings(parser, [binding]);
  append(parser, { type: "ConstBlock", ...parser.since(start), binding, value: codeOf(parser, declarator.init) });
}

/** Each reads a block's first tag, from after its keyword. */
export const blockReaders: Readonly<Record<BlockType, (parser: Parser, start: number) => void>> = {
  IfBlock: readIf,
  ForBlock: readFor,
  MatchBlock: readMatch,
  AwaitBlock: readAwait,
  SlotBlock: readSlot,
  ForAwaitBlock: readFor,
  TryBlock: readTry,
  SnippetBlock: readSnippet,
  FragmentBlock: readNamedFragment,
};
