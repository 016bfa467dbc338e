// Applies the rules for whitespace to the tree, so that the generator writes each text as it finds it.
import { dropsFirstNewline } from "#runtime/facts";
import type { Analysis } from "../analyze/analysis.ts";
import { isLoop } from "../block-keywords.ts";
import { tableChildren, tableParts } from "../html/names.ts";
import { isBlank, isBlankText, leadingSpace, trailingSpace } from "../html/whitespace.ts";
import type { Node, Text } from "../nodes.ts";
import { choosesSlots, isContent } from "../slots.ts";
import { htmlName, isDeclaration } from "../tree.ts";
import type { Cuts } from "./block-lines.ts";
import { mapChildren } from "./map-children.ts";

/** When whitespace is removed from one end of a list of nodes. */
export type Trim = "always" | "with a line break" | "never";

interface Rules {
  start: Trim;
  end: Trim;
  /** `kept` is for `<pre>`, and `ignored` for between table parts and in the head. */
  space: "kept" | "collapsed" | "ignored";
}

const slotEdges = { start: "with a line break", end: "with a line break" } as const;

function trimmedLength(trim: Exclude<Trim, "never">, space: string): number {
  return trim === "always" || space.includes("\n") ? space.length : 0;
}

export class WhitespacePass {
  readonly #analysis: Analysis;
  readonly #cuts: Cuts;

  constructor(analysis: Analysis, cuts: Cuts) {
    this.#analysis = analysis;
    this.#cuts = cuts;
  }

  run(nodes: readonly Node[], trim: Trim): Node[] {
    return this.#tidy(nodes, { start: trim, end: trim, space: "collapsed" });
  }

  /** Whether the node writes nothing at its own place in the output. */
  #isInvisible(node: Node): boolean {
    if (node.type === "Element") return htmlName(node) === "head" || this.#analysis.markup.styleElements.has(node);
    if (choosesSlots(node)) return !isContent(node);
    return isDeclaration(node) || node.type === "SlotBlock" || (node.type === "Doctype" && !this.#analysis.isXml);
  }

  #tidy(nodes: readonly Node[], rules: Rules): Node[] {
    const isVisible = (node: Node): boolean => !this.#isInvisible(node) && !isBlankText(node);
    const first = nodes.findIndex(isVisible);
    const last = nodes.findLastIndex(isVisible);
    const result: Node[] = [];
    let previous: Node | undefined;
    for (let index = 0; index < nodes.length; index++) {
      let node = nodes[index]!;
      const start = first < 0 || index <= first ? rules.start : "never";
      const end = index >= last ? rules.end : "never";
      if (node.type !== "Text") {
        const inside = this.#rulesInside(node, { start, end, space: rules.space });
        node = mapChildren(node, (children) => this.#tidy(children, inside));
      } else if (!node.verbatim) {
        const besideTablePart =
          tableParts.has(htmlName(previous) ?? "") || tableParts.has(htmlName(nodes[index + 1]) ?? "");
        const value = this.#tidyText(node, { start, end, space: besideTablePart ? "ignored" : rules.space });
        const repeats =
          rules.space !== "kept" && value === "\n" && previous?.type === "Text" && previous.value === "\n";
        if (value === "" || repeats) continue;
        if (value !== node.value) node = { type: "Text", start: node.start, end: node.end, value, verbatim: false };
      }
      if (!this.#isInvisible(node)) previous = node;
      result.push(node);
    }
    return result;
  }

  #tidyText({ value, start, end }: Text, rules: Rules): string {
    let from = this.#cuts.atStart.get(start) ?? 0;
    let cut = this.#cuts.atEnd.get(end) ?? 0;
    if (rules.start !== "never") from = Math.max(from, trimmedLength(rules.start, value.slice(0, leadingSpace(value))));
    if (rules.end !== "never")
      cut = Math.max(cut, trimmedLength(rules.end, value.slice(value.length - trailingSpace(value))));
    const rest = value.slice(from, value.length - cut);
    if (rules.space === "kept" || !isBlank(value)) return rest;
    if (rules.space === "ignored") return "";
    return rest.includes("\n") ? "\n" : value.includes("\n") ? "" : rest;
  }

  #rulesInside(node: Node, { start, end, space }: Rules): Rules {
    const name = htmlName(node) ?? "";
    if (name === "head" || tableChildren.has(name)) return { start: "never", end: "never", space: "ignored" };
    if (dropsFirstNewline(name) || space === "kept") return { start: "never", end: "never", space: "kept" };
    if (name === "html" || name === "body") return { ...slotEdges, space: "collapsed" };
    if (node.type === "Element") {
      // An element with no end tag runs to the end of its parent, and so is trimmed as the parent is.
      const isOpenEnded = node.children.at(-1)?.end === node.end;
      return { start: "never", end: isOpenEnded ? end : "never", space: "collapsed" };
    }
    if (node.type === "Component" || node.type === "SlotBlock" || node.type === "SnippetBlock")
      return { ...slotEdges, space: "collapsed" };
    // Whitespace at a loop's ends separates its iterations, so it stays. Other blocks are trimmed only where their parent is.
    const inherit = (edge: Trim): Trim => (edge === "never" || isLoop(node) ? "never" : "with a line break");
    return { start: inherit(start), end: inherit(end), space };
  }
}
