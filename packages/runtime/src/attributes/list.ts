// The attributes of an element with a spread or a dynamic tag. A place in a template sees the same few sets of keys again
// and again, so it keeps a plan for each, in a trie of the keys.
import type { Printer } from "../values/printer.ts";
import { isSpreadable } from "./merge.ts";
import { makePlan, type Plan, read, type WrittenAttribute } from "./plan.ts";
import { bare } from "./rules.ts";

/** A tag, a syntax, a spread's key, or `null` for the end of a spread. */
type Edge = string | null;

class TrieNode {
  readonly children: Map<Edge, TrieNode> = new Map();
  /** The way that the last render went, which saves a lookup. */
  lastEdge: Edge | undefined = undefined;
  lastChild: TrieNode | undefined = undefined;
  plan: Plan | undefined = undefined;
}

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

export function attributeList(written: readonly WrittenAttribute[]): AttributeList {
  const dynamic = written.filter((attribute) => attribute === "..." || attribute[1] === undefined);
  const spreads = dynamic.flatMap((attribute, index) => (attribute === "..." ? index : []));
  return { written, spreads, root: new TrieNode(), size: 0 };
}

function follow(list: AttributeList, node: TrieNode, edge: Edge): TrieNode {
  if (node.lastEdge === edge) return node.lastChild!;
  let child = node.children.get(edge);
  if (!child) {
    child = new TrieNode();
    node.children.set(edge, child);
    list.size += sizeOfPart + (edge?.length ?? 0);
  }
  node.lastEdge = edge;
  return (node.lastChild = child);
}

function findPlan(out: Printer, tag: string, list: AttributeList, values: unknown[]): Plan {
  if (list.size > largestSize) {
    list.root = new TrieNode();
    list.size = 0;
  }
  const variant = out.surroundings.syntax === "xml" ? "xml" : out.page.nonce ? "nonce" : "html";
  let node = follow(list, follow(list, list.root, variant), tag);
  for (const index of list.spreads) {
    const source = values[index];
    if (isSpreadable(source)) {
      // V8 runs this form without making a list of the keys.
      for (const key in source) if (Object.prototype.hasOwnProperty.call(source, key)) node = follow(list, node, key);
    }
    node = follow(list, node, null);
  }
  if (node.plan) return node.plan;
  node.plan = makePlan(out, tag, list.written, values);
  list.size += sizeOfPart * node.plan.steps.length;
  return node.plan;
}

/** Prints an element's attributes. Returns the `value` of a `<select>`, `<textarea>` or `<option>`. `tag` is in lower case. */
export function attributes(out: Printer, tag: string, list: AttributeList, values: unknown[]): unknown {
  const { steps, value } = findPlan(out, tag, list, values);
  for (const step of steps) step(out, values);
  const given = value && read(values, value);
  return given === bare ? "" : given;
}
