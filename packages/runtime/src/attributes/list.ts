// The attributes of an element with a spread or a dynamic tag. A place in a template sees the same few sets of keys again
// and again, so it keeps a plan for each, in a trie of the keys.
import type { Printer } from "../values/printer.ts";
import { isSpreadable } from "./merge.ts";
import { makePlan, type Operand, type Plan, read } from "./plan.ts";
import { bare } from "./rules.ts";

/**
 * An attribute as the compiler saw it: a spread, a name with its literal text, a bare name with `true`, or a name alone.
 * A spread and a name alone each take the next of the values that a render passes.
 */
export type WrittenAttribute = "..." | readonly [name: string, literal?: string | true];

/** The path to a node is a syntax, a tag, and then the keys of each spread. */
class TrieNode {
  readonly edge: string;
  readonly parent: TrieNode | undefined;
  readonly children: Map<string, TrieNode> = new Map();
  /** The way that the last render went, which saves a lookup. */
  lastChild: TrieNode | undefined = undefined;
  plan: Plan | undefined = undefined;

  constructor(edge: string, parent?: TrieNode) {
    this.edge = edge;
    this.parent = parent;
  }
}

/** The edge after each spread. No attribute has this name. */
const endOfSpread = "children";

/** One element in a template. Compiled code makes it once, when its module loads. */
export interface AttributeList {
  readonly written: readonly WrittenAttribute[];
  /** Which of the values are spreads. */
  readonly spreads: number[];
  root: TrieNode;
  /** Roughly how many bytes the trie holds. */
  size: number;
}

/** Keys and tags may come from requests, so a trie starts afresh at this size. */
const largestSize = 200_000;
const sizeOfPart = 300;

function takesValue(attribute: WrittenAttribute): boolean {
  return attribute === "..." || attribute[1] === undefined;
}

export function attributeList(written: readonly WrittenAttribute[]): AttributeList {
  const spreads = written.filter(takesValue).flatMap((attribute, index) => (attribute === "..." ? index : []));
  return { written, spreads, root: new TrieNode(""), size: 0 };
}

function follow(list: AttributeList, node: TrieNode, edge: string): TrieNode {
  const { lastChild } = node;
  return lastChild !== undefined && lastChild.edge === edge ? lastChild : turn(list, node, edge);
}

function turn(list: AttributeList, node: TrieNode, edge: string): TrieNode {
  let child = node.children.get(edge);
  if (!child) {
    child = new TrieNode(edge, node);
    node.children.set(edge, child);
    list.size += sizeOfPart + edge.length;
  }
  return (node.lastChild = child);
}

/** Each name on the way to `leaf`, with its literal or the index of its value. Those of spreads follow the written ones. */
function entriesOf({ written }: AttributeList, leaf: TrieNode): [string, Operand][] {
  const path: string[] = [];
  for (let node = leaf; node.parent; node = node.parent) path.push(node.edge);
  // `pop()` now gives the keys in order, without the syntax and the tag.
  path.length -= 2;
  const entries: [string, Operand][] = [];
  let index = 0;
  let spreadIndex = written.filter(takesValue).length;
  for (const attribute of written) {
    if (attribute !== "...") entries.push([attribute[0], attribute[1] ?? index]);
    else for (let key = path.pop()!; key !== endOfSpread; key = path.pop()!) entries.push([key, spreadIndex++]);
    if (takesValue(attribute)) index++;
  }
  return entries;
}

/** Also adds the spreads' values to `values`. */
function findPlan(out: Printer, tag: string, list: AttributeList, values: unknown[]): Plan {
  if (list.size > largestSize) {
    list.root = new TrieNode("");
    list.size = 0;
  }
  const syntax = out.context.syntax === "xml" ? "xml" : out.page.nonce ? "html with a nonce" : "html";
  let node = follow(list, follow(list, list.root, syntax), tag);
  for (const index of list.spreads) {
    const source = values[index];
    if (isSpreadable(source)) {
      // V8 runs this form without making a list of the keys, and without looking each one up.
      for (const key in source) {
        if (key === endOfSpread || !Object.prototype.hasOwnProperty.call(source, key)) continue;
        node = follow(list, node, key);
        values.push(source[key]);
      }
    }
    node = follow(list, node, endOfSpread);
  }
  if (node.plan !== undefined) return node.plan;
  node.plan = makePlan(out, tag, entriesOf(list, node));
  list.size += sizeOfPart * node.plan.steps.length;
  return node.plan;
}

/** Prints an element's attributes. Returns the `value` of a `<select>`, `<textarea>` or `<option>`. `tag` is in lower case. */
export function attributes(out: Printer, tag: string, list: AttributeList, values: unknown[]): unknown {
  const { steps, value } = findPlan(out, tag, list, values);
  for (let index = 0; index < steps.length; index++) {
    const { markup, print } = steps[index]!;
    if (markup !== undefined) out.markup(markup);
    if (print !== undefined) print(out, values);
  }
  if (value === undefined) return undefined;
  const given = read(values, value);
  return given === bare ? "" : given;
}
