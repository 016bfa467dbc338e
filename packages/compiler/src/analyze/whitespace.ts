// Applies the rules for whitespace to the tree, so that the generator writes each text as it finds it.
import { dropsFirstNewline } from "#runtime/facts";
import { tableChildren, tableParts } from "../html/names.ts";
import { isBlank, isBlankText, leadingSpace, trailingSpace } from "../html/whitespace.ts";
import type { Node, Parent, Text } from "../nodes.ts";
import { htmlName, parentsIn } from "../tree.ts";
import type { Cuts } from "./block-lines.ts";
import type { Facts } from "./state.ts";

/** When whitespace goes at one end of a list of nodes. */
type Edge = "always" | "with a line break" | "never";

interface Rules {
  start: Edge;
  end: Edge;
  /** `kept` is for `<pre>`, and `ignored` for between table parts and in the head. */
  space: "kept" | "collapsed" | "ignored";
}

const slotEdges = { start: "with a line break", end: "with a line break" } as const;

export class WhitespacePass {
  readonly #facts: Facts;
  readonly #cuts: Cuts;

  constructor(facts: Facts, cuts: Cuts) {
    this.#facts = facts;
    this.#cuts = cuts;
  }

  run(parent: Parent, edge: Edge): void {
    this.#tidy(parent, { start: edge, end: edge, space: "collapsed" });
  }

  /** Such a node leaves nothing where it stands. */
  #isInvisible(node: Node): boolean {
    if (node.type === "Element") return htmlName(node) === "head" || this.#facts.styleElements.has(node);
    return node.type === "ConstBlock" || node.type === "SlotBlock" || (node.type === "Doctype" && !this.#facts.isXml);
  }

  #tidy(parent: Parent, rules: Rules): void {
    const nodes = parent.children;
    const isSolid = (node: Node): boolean => !this.#isInvisible(node) && !isBlankText(node);
    const first = nodes.findIndex(isSolid);
    const last = nodes.findLastIndex(isSolid);
    let previous: Node | undefined;
    parent.children = nodes.filter((node, index) => {
      const start = first < 0 || index <= first ? rules.start : "never";
      const end = index >= last ? rules.end : "never";
      if (node.type !== "Text") this.#descend(node, { start, end, space: rules.space });
      else if (!node.verbatim) {
        const besideTablePart =
          tableParts.has(htmlName(previous) ?? "") || tableParts.has(htmlName(nodes[index + 1]) ?? "");
        node.value = this.#tidyText(node, { start, end, space: besideTablePart ? "ignored" : rules.space });
        const repeats =
          rules.space !== "kept" && node.value === "\n" && previous?.type === "Text" && previous.value === "\n";
        if (node.value === "" || repeats) return false;
      }
      if (!this.#isInvisible(node)) previous = node;
      return true;
    });
  }

  #tidyText({ value, start, end }: Text, rules: Rules): string {
    const trimmed = (edge: Edge, space: string): number =>
      edge === "always" || (edge !== "never" && space.includes("\n")) ? space.length : 0;
    const from = Math.max(
      this.#cuts.atStart.get(start) ?? 0,
      trimmed(rules.start, value.slice(0, leadingSpace(value))),
    );
    const cut = Math.max(
      this.#cuts.atEnd.get(end) ?? 0,
      trimmed(rules.end, value.slice(value.length - trailingSpace(value))),
    );
    const rest = value.slice(from, value.length - cut);
    if (rules.space === "kept" || !isBlank(value)) return rest;
    if (rules.space === "ignored") return "";
    return rest.includes("\n") ? "\n" : value.includes("\n") ? "" : rest;
  }

  #descend(node: Node, outer: Rules): void {
    const rules = this.#rulesInside(node, outer);
    for (const parent of parentsIn(node)) this.#tidy(parent, rules);
  }

  #rulesInside(node: Node, { start, end, space }: Rules): Rules {
    const name = htmlName(node) ?? "";
    if (name === "head" || tableChildren.has(name)) return { start: "never", end: "never", space: "ignored" };
    if (dropsFirstNewline(name) || space === "kept") return { start: "never", end: "never", space: "kept" };
    if (name === "html" || name === "body") return { ...slotEdges, space: "collapsed" };
    if (node.type === "Element") {
      // Without an end tag, the element's end is that of what is around it.
      const isOpenEnded = node.children.at(-1)?.end === node.end;
      return { start: "never", end: isOpenEnded ? end : "never", space: "collapsed" };
    }
    if (node.type === "Component" || node.type === "SlotBlock") return { ...slotEdges, space: "collapsed" };
    // A loop's edges are also the gaps between its turns. Another block's edges are those of what is around it.
    const inherit = (edge: Edge): Edge =>
      edge === "never" || node.type === "ForBlock" ? "never" : "with a line break";
    return { start: inherit(start), end: inherit(end), space };
  }
}
