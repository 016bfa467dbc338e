import { patternBindings } from "../bindings.ts";
import { blockKeyword } from "../block-keywords.ts";
import {
  emptyExpression,
  malformedBlock,
  misplacedBranch,
  strayBlockTag,
  unknownBlock,
} from "../diagnostics/syntax.ts";
import type { AwaitBlock, ForBlock, IfBlock, MatchBlock, Node, Parent } from "../nodes.ts";
import { expression } from "./babel.ts";
import { readCode, readExpression, skipComments } from "./code.ts";
import { close, closeInside } from "./nesting.ts";
import { declareBindings, emptyParent } from "./open-block.ts";
import { readBindings } from "./parameters.ts";
import type { Parser } from "./parser.ts";
import { toPattern } from "./pattern.ts";

const ifWord = /if(?![\p{ID_Continue}$])/uy;

/** Finds the block that a tag belongs to, and closes the elements whose end tags it implies. */
function enclosing(parser: Parser, start: number, found: string, names: string[]): Node {
  const entry = parser.stack.findLast(({ node }) => names.includes(blockKeyword(node) ?? ""));
  if (!entry) parser.fail(strayBlockTag(found, names.map((name) => `{#${name}}`).join(" or ")), parser.since(start));
  closeInside(parser, entry, found, parser.since(start));
  return entry.node!;
}

function startBranch(parser: Parser, start: number, part: Parent): void {
  if (parser.top.parent) parser.top.parent.end = start;
  parser.top.parent = part;
}

function readElse(parser: Parser, start: number): void {
  const nearest = blockKeyword(parser.stack.findLast(({ node }) => blockKeyword(node))?.node);
  if (nearest === "match") parser.fail(unknownBlock("{:else} in a {#match}", "{:case _}"), start);
  const block = enclosing(parser, start, "{:else}", ["if", "for"]) as IfBlock | ForBlock;
  parser.offset = skipComments(parser);
  const test =
    block.type === "IfBlock" && parser.read(ifWord) ? readExpression(parser, start, "{:else if condition}") : null;
  if (!test && !parser.eat("}")) {
    parser.fail(malformedBlock(block.type === "IfBlock" ? "{:else} or {:else if condition}" : "{:else}"), start);
  }
  if (block.type === "IfBlock" ? !block.branches.at(-1)!.test : block.empty) {
    parser.fail(misplacedBranch(test ? "{:else if}" : "{:else}", "{:else}"), parser.since(start));
  }
  const part = emptyParent(parser);
  if (block.type === "ForBlock") return startBranch(parser, start, (block.empty = part));
  block.branches.push(Object.assign(part, { test }));
  startBranch(parser, start, part);
}

function readCase(parser: Parser, start: number): void {
  const block = enclosing(parser, start, "{:case}", ["match"]) as MatchBlock;
  if (parser.text[skipComments(parser)] === "}") parser.fail(emptyExpression("{:case pattern} or {:case _}"), start);
  const pattern = toPattern(parser, readCode(parser, expression, start, ifWord));
  parser.declare(patternBindings(pattern).map(({ name }) => name));
  const guard = parser.read(ifWord) ? readExpression(parser, start, "{:case pattern if condition}") : null;
  if (!guard) parser.offset++;
  const arm = { ...emptyParent(parser), pattern, guard };
  block.arms.push(arm);
  startBranch(parser, start, arm);
}

function readOutcome(parser: Parser, start: number, word: string, key: "fulfilled" | "rejected"): void {
  const tag = `{:${word}}`;
  const block = enclosing(parser, start, tag, ["await"]) as AwaitBlock;
  if (block[key] || block.rejected)
    parser.fail(misplacedBranch(tag, block[key] ? tag : "{:catch}"), parser.since(start));
  const bindings = readBindings(parser, /\}/g);
  if (!bindings || bindings.length > 1) parser.fail(malformedBlock(`${tag} or {:${word} name}`), start);
  parser.offset++;
  declareBindings(parser, bindings);
  const branch = { ...emptyParent(parser), binding: bindings[0] ?? null };
  block[key] = branch;
  startBranch(parser, start, branch);
}

/** The reader of each `{:…}` tag, by keyword. It starts just after the keyword. */
export const branchReaders: ReadonlyMap<string, (parser: Parser, start: number) => void> = new Map([
  ["else", readElse],
  ["case", readCase],
  ["then", (parser, start) => readOutcome(parser, start, "then", "fulfilled")],
  ["catch", (parser, start) => readOutcome(parser, start, "catch", "rejected")],
]);

/** Closes the block whose end tag has just been read. */
export function closeBlock(parser: Parser, start: number, name: string): void {
  const block = enclosing(parser, start, `{/${name}}`, [name]);
  if (block.type === "MatchBlock" && block.arms.length === 0) {
    parser.fail(malformedBlock("{#match value} with at least one {:case pattern}"), block.start);
  }
  close(parser, start, parser.offset);
}
