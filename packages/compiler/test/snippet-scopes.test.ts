// Random nests of snippets, `{const}`s and slots, held against a plain interpreter of the rules for names.
import fc from "fast-check";
import { expect, test } from "vitest";
import { view } from "#runtime";
import { CompileError } from "../src/index.ts";
import { load } from "./render.ts";

type Item =
  | { kind: "read" | "call"; name: string }
  | { kind: "const"; name: string; from: string }
  | { kind: "snippet" | "for"; name: string; items: Item[] }
  | { kind: "if" | "fragment" | "card" | "slot" | "chosen slot"; items: Item[] };
type Names = Record<string, any>;

const variable = fc.constantFrom("x", "y", "z");
const snippet = fc.constantFrom("a", "b");

function lists(depth: number): fc.Arbitrary<Item[]> {
  const leaves = [
    fc.record({ kind: fc.constant("read"), name: variable }),
    fc.record({ kind: fc.constant("call"), name: snippet }),
    fc.record({ kind: fc.constant("const"), name: variable, from: variable }),
  ];
  const items = depth > 0 ? lists(depth - 1) : fc.constant([]);
  const item = fc.oneof(
    ...leaves,
    fc.record({ kind: fc.constant("snippet"), name: snippet, items }),
    fc.record({ kind: fc.constant("for"), name: variable, items }),
    fc.record({ kind: fc.constantFrom("if", "fragment", "card", "card"), items }),
    fc.record({ kind: fc.constantFrom("slot", "chosen slot"), items }),
  ) as fc.Arbitrary<Item>;
  return fc.array(item, { maxLength: 6 });
}

/** Drops second declarations, and what cannot stand where it does. */
function legal(items: Item[], inCard: boolean, inSnippet: boolean): Item[] {
  const seen = new Set<string>();
  return items.flatMap((item): Item[] => {
    const isSlot = item.kind.endsWith("slot");
    const key = isSlot ? item.kind : item.kind === "const" || item.kind === "snippet" ? item.name : undefined;
    if ((key && seen.has(key)) || (isSlot && !inCard) || (item.kind === "fragment" && inSnippet)) return [];
    if (key) seen.add(key);
    if (!("items" in item)) return [item];
    const kept = { ...item, items: legal(item.items, item.kind === "card", inSnippet || item.kind === "snippet") };
    return item.kind === "snippet" ? [kept, { kind: "call", name: item.name }] : [kept];
  });
}

function write(items: Item[], fragments: string[]): string {
  const one = (item: Item) => {
    const inside = "items" in item ? write(item.items, fragments) : "";
    if (item.kind === "read") return `{${item.name}};`;
    if (item.kind === "call") return `{${item.name}(depth - 1)}`;
    if (item.kind === "const") return `{const ${item.name} = ${item.from} + "${item.name}"}`;
    if (item.kind === "snippet") return `{#snippet ${item.name}(depth)}{#if depth >= 0}(${inside}){/if}{/snippet}`;
    if (item.kind === "for") return `{#for ${item.name} in ["1"]}${inside}{/for}`;
    if (item.kind === "if") return `{#if true}${inside}{/if}`;
    if (item.kind === "card") return `<Card>${inside}</Card>`;
    if (item.kind === "slot") return `{#slot:top}${inside}{/slot}`;
    if (item.kind === "chosen slot") return `{#if true}{#slot:bottom}${inside}{/slot}{/if}`;
    return `{#fragment ${fragments[fragments.push(`f${fragments.length}`) - 1]}}[${inside}]{/fragment}`;
  };
  return items.map(one).join("");
}

function interpret(items: Item[], outer: Names): string {
  let names: Names = { ...outer };
  const namesAt = new Map<Item, Names>();
  for (const item of items) {
    if (item.kind !== "snippet") continue;
    names[item.name] = (depth) => (depth >= 0 ? `(${interpret(item.items, { ...namesAt.get(item), depth })})` : "");
  }
  for (const item of items) {
    namesAt.set(item, names);
    if (item.kind === "const") names = { ...names, [item.name]: names[item.from] + item.name };
  }
  const one = (item: Item) => {
    const here = namesAt.get(item)!;
    if (item.kind === "read") return `${here[item.name]};`;
    if (item.kind === "call") return here[item.name](here.depth - 1);
    if (!("items" in item) || item.kind === "snippet") return "";
    const inside = interpret(item.items, item.kind === "for" ? { ...here, [item.name]: "1" } : here);
    return item.kind === "fragment" ? `[${inside}]` : inside;
  };
  const rank = ({ kind }: Item) => (kind === "slot" ? -1 : Number(kind === "chosen slot"));
  return items
    .toSorted((first, second) => rank(first) - rank(second))
    .map(one)
    .join("");
}

const frontmatter = `---
const x = "X", y = "Y", z = "Z", depth = 2, a = () => "A", b = () => "B";
const Card = (given) => [given.top, given.children, given.bottom];
---\n`;
const globals = { x: "X", y: "Y", z: "Z", depth: 2, a: () => "A", b: () => "B" };

/** The outermost stretches in brackets. */
function fragmentsIn(text: string) {
  let depth = 0;
  return [...text]
    .filter((character) => (character === "[" ? ++depth : character === "]" ? depth-- : depth) > 0)
    .join("");
}

test("each name means what the rules say, in the page and in its fragments", () =>
  fc.assert(
    fc.asyncProperty(lists(3), async (drawn) => {
      const items = legal(drawn, false, false);
      const only: string[] = [];
      const source = `${frontmatter}<>${write(items, only)}</>`;
      const loaded = await load(source).catch((error) => {
        fc.pre(!(error instanceof CompileError && error.code === "snippet-before-const"));
        throw error;
      });
      const expected = interpret(items, globals);
      expect(view(loaded.default), source).toBe(expected);
      if (only.length > 0) expect(view(loaded.default, {}, { only }), source).toBe(fragmentsIn(expected));
    }),
    { seed: 1, numRuns: 200 },
  ));
