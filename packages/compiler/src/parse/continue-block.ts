import { patternBindings } from "../bindings.ts";
import { blockKeyword, blockName, type BlockType, blockTypesOf } from "../block-keywords.ts";
import {
  emptyExpression,
  malformedBlock,
  misplacedBranch,
  missingCatch,
  strayBlockTag,
  unknownBlock,
} from "../diagnostics/syntax.ts";
import type { AwaitBranch, Node, Parent } from "../nodes.ts";
import { expression } from "./babel.ts";
import { readCode, readExpression, skipComments } from "./code.ts";
import { close, closeInside } from "./nesting.ts";
import { declareBindings, emptyParent } from "./open-block.ts";
import { readBindings } from "./parameters.ts";
import type { Parser } from "./parser.ts";
import { toPattern } from "./pattern.ts";

const ifWord = /if(?![\p{ID_Continue}$])/uy;

/** Finds the block that a tag belongs to, and closes the elements whose end tags it implies. */
function enclosing<Type extends BlockType>(
  parser: Parser,
  start: number,
  found: string,
  types: Type[],
): Extract<Node, { type: Type }> {
  const entry = parser.stack.findLast(({ node }) => types.includes(node?.type as Type));
  if (!entry) parser.fail(strayBlockTag(found, types.map(blockName).join(" or ")), parser.since(start));
  closeInside(parser, entry, found, parser.since(start));
  return entry.node as Extract<Node, { type: Type }>;
}

function startBranch(parser: Parser, start: number, part: Parent): void {
  if (parser.top.parent) parser.top.parent.end = start;
  parser.top.parent = part;
}

function refuseBranch(parser: Parser, start: number, found: string, earlier: string): never {
  return parser.fail(misplacedBranch(found, earlier), parser.since(start));
}

function readElse(parser: Parser, start: number): void {
  const nearest = blockKeyword(parser.stack.findLast(({ node }) => blockKeyword(node))?.node);
  if (nearest === "match") parser.fail(unknownBlock("{:else} in a {#match}", "{:case _}"), start);
  const block = enclosing(parser, start, "{:else}", ["IfBlock", "ForBlock", "ForAwaitBlock"]);
  parser.offset = skipComments(parser);
  const test =
    block.type === "IfBlock" && parser.read(ifWord) ? readExpression(parser, start, "{:else if condition}") : null;
  if (!test && !parser.eat("}")) {
    parser.fail(malformedBlock(block.type === "IfBlock" ? "{:else} or {:else if condition}" : "{:else}"), start);
  }
  if (block.type === "IfBlock" ? !block.branches.at(-1)!.test : block.empty) {
    refuseBranch(parser, start, test ? "{:else if}" : "{:else}", "{:else}");
  }
  if (block.type === "ForAwaitBlock" && block.rejected) refuseBranch(parser, start, "{:else}", "{:catch}");
  const part = emptyParent(parser);
  if (block.type !== "IfBlock") return startBranch(parser, start, (block.empty = part));
  block.branches.push(Object.assign(part, { test }));
  startBranch(parser, start, part);
}

function readCase(parser: Parser, start: number): void {
  const block = enclosing(parser, start, "{:case}", ["MatchBlock"]);
  if (parser.text[skipComments(parser)] === "}") parser.fail(emptyExpression("{:case pattern} or {:case _}"), start);
  const pattern = toPattern(parser, readCode(parser, expression, start, ifWord));
  parser.declare(patternBindings(pattern).map(({ name }) => name));
  const guard = parser.read(ifWord) ? readExpression(parser, start, "{:case pattern if condition}") : null;
  if (!guard) parser.offset++;
  const arm = { ...emptyParent(parser), pattern, guard };
  block.arms.push(arm);
  startBranch(parser, start, arm);
}

/** Reads the rest of a `{:then}` or a `{:catch}`, and starts its part. */
function readOutcome(parser: Parser, start: number, word: string): AwaitBranch {
  const bindings = readBindings(parser, /\}/g);
  if (!bindings || bindings.length > 1) parser.fail(malformedBlock(`{:${word}} or {:${word} name}`), start);
  parser.offset++;
  declareBindings(parser, bindings);
  const branch = { ...emptyParent(parser), binding: bindings[0] ?? null };
  startBranch(parser, start, branch);
  return branch;
}

function readThen(parser: Parser, start: number): void {
  const block = enclosing(parser, start, "{:then}", ["AwaitBlock"]);
  if (block.fulfilled || block.rejected)
    refuseBranch(parser, start, "{:then}", block.fulfilled ? "{:then}" : "{:catch}");
  block.fulfilled = readOutcome(parser, start, "then");
}

function readPending(parser: Parser, start: number): void {
  const block = enclosing(parser, start, "{:pending}", ["ForAwaitBlock"]);
  parser.offset = skipComments(parser);
  if (!parser.eat("}")) parser.fail(malformedBlock("{:pending}"), start);
  if (block.pending || block.rejected)
    refuseBranch(parser, start, "{:pending}", block.pending ? "{:pending}" : "{:catch}");
  startBranch(parser, start, (block.pending = emptyParent(parser)));
}

function readCatch(parser: Parser, start: number): void {
  const block = enclosing(parser, start, "{:catch}", ["TryBlock", "AwaitBlock", "ForAwaitBlock"]);
  if (parser.top.parent === block.rejected) refuseBranch(parser, start, "{:catch}", "{:catch}");
  block.rejected = readOutcome(parser, start, "catch");
}

/** The reader of each `{:…}` tag, by keyword. It starts just after the keyword. */
export const branchReaders: ReadonlyMap<string, (parser: Parser, start: number) => void> = new Map([
  ["else", readElse],
  ["case", readCase],
  ["then", readThen],
  ["pending", readPending],
  ["catch", readCatch],
]);

/** Closes the block whose end tag has just been read. */
export function closeBlock(parser: Parser, start: number, name: string): void {
  const block = enclosing(parser, start, `{/${name}}`, blockTypesOf(name));
  if (block.type === "MatchBlock" && block.arms.length === 0) {
    parser.fail(malformedBlock("{#match value} with at least one {:case pattern}"), block.start);
  }
  if (block.type === "TryBlock" && parser.top.parent === block.body) parser.fail(missingCatch(), parser.since(start));
  close(parser, start, parser.offset);
}
