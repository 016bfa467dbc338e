// Adds to the tree what follows from each node's place in it: implied table sections, and what goes to the head.
import type { Analysis } from "../analyze/analysis.ts";
import { type SnippetUnit, unitsOfKind } from "../analyze/units.ts";
import { isHtmlDoctype } from "../html/doctype.ts";
import { hoistSnippets } from "../names/snippets.ts";
import type { Element, FragmentBlock, Node } from "../nodes.ts";
import type { LoweredElement, LoweredNode } from "./lowered.ts";
import { mapChildren } from "./map-children.ts";
import { mayBeHeadEntry, placeElement } from "./placement.ts";
import { mayBeInOpenTable, outermost, type Position, positionInside } from "./position.ts";
import type { ScriptOrder } from "./script-order.ts";
import { lowerDocument } from "./shell.ts";
import { impliedSections, leadsToRow, wrapsItself } from "./table-sections.ts";

function impliedTag(edge: "start" | "end", name: string, offset: number, position: Position): LoweredElement {
  return {
    type: "Element",
    start: offset,
    end: offset,
    name,
    namespace: "html",
    attributes: [],
    selfClosing: false,
    children: [],
    placement: { kind: `implied ${edge} tag` },
    mayBeInOpenTable: mayBeInOpenTable(position),
    isOpenTable: false,
  };
}

export class LoweringPass {
  /** Each `{#fragment}` that was passed, by its name, with its position when it is rendered alone. */
  readonly namedFragments: Map<string, { block: FragmentBlock; position: Position }> = new Map();
  readonly #analysis: Analysis;
  readonly #scriptOrder: ScriptOrder;
  #snippets: ReadonlyMap<number, SnippetUnit> | undefined;

  constructor(analysis: Analysis, scriptOrder: ScriptOrder) {
    this.#analysis = analysis;
    this.#scriptOrder = scriptOrder;
  }

  run(written: readonly Node[], position: Position): LoweredNode[] {
    const nodes = hoistSnippets(written, this.#analysis.names.snippets);
    const sections = position.inTable ? impliedSections(nodes) : [];
    const inSection = position.inTable ? { ...position, inTable: false } : position;
    const lowered: LoweredNode[] = [];
    for (const [index, node] of nodes.entries()) {
      const section = sections[index];
      if (section && section !== sections[index - 1]) lowered.push(impliedTag("start", section, node.start, position));
      const here = position.inTable && wrapsItself(node) ? position : inSection;
      lowered.push(this.#lower(node, here, mayBeInOpenTable(position) && leadsToRow(nodes, index)));
      if (section && section !== sections[index + 1]) lowered.push(impliedTag("end", section, node.end, position));
    }
    return lowered;
  }

  #lower(node: Node, position: Position, isBeforeRow: boolean): LoweredNode {
    const analysis = this.#analysis;
    switch (node.type) {
      case "Element":
        return this.#lowerElement(node, position);
      case "Component": {
        const children = this.run(node.children, { ...position, inElement: false });
        return { ...node, children, mayBeHeadEntry: mayBeHeadEntry(analysis, position) };
      }
      case "Comment": {
        const kind = mayBeHeadEntry(analysis, position) ? "possible head entry" : "in place";
        return { ...node, placement: { kind }, leadsToRow: isBeforeRow };
      }
      case "Doctype":
        return { ...node, placement: analysis.isXml ? "in place" : isHtmlDoctype(node) ? "shell" : "dropped" };
      case "SnippetBlock": {
        this.#snippets ??= new Map(unitsOfKind(analysis.units, "snippet").map((unit) => [unit.block.start, unit]));
        // It may be rendered anywhere in its block.
        const inside = { ...outermost, preventsHoisting: position.preventsHoisting };
        const lower = (nodes: Node[]): LoweredNode[] => this.run(nodes, inside);
        const children = analysis.isXml ? lower(node.children) : lowerDocument(node.children, lower);
        return { ...node, children, unit: this.#snippets.get(node.start)! };
      }
      case "FragmentBlock":
        // The sections that a table implies belong to the table, which is left out.
        this.namedFragments.set(node.name, { block: node, position: { ...position, inTable: false } });
    }
    return mapChildren(node, (children) => this.run(children, position));
  }

  /** Lists each field, since a spread with additions is slow in V8. */
  #lowerElement(element: Element, position: Position): LoweredElement {
    const { type, start, end, name, namespace, attributes, selfClosing } = element;
    const inside = positionInside(element, position);
    return {
      type,
      start,
      end,
      name,
      namespace,
      attributes,
      selfClosing,
      children: this.run(element.children, inside),
      placement: placeElement(element, position, this.#analysis, this.#scriptOrder),
      mayBeInOpenTable: mayBeInOpenTable(position),
      isOpenTable: inside.inOpenTable,
    };
  }
}
