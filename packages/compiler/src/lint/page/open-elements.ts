// Follows rendered markup as its authors nested it, and notes where a browser would not.
import { hasEscapableText, hasRawText, isVoid, parsesAsTemplate, type Tag } from "#runtime/facts";
import { renderedNesting } from "../../diagnostics/page.ts";
import { holdsHtml, namespaceOf } from "../../html/namespaces.ts";
import { findNestingConflict, textConflict } from "../../html/nesting.ts";
import { hasOptionalEndTag, isEndedBy } from "../../html/optional-end-tags.ts";
import { isBlank, leadingSpace } from "../../html/whitespace.ts";
import { maxDepth } from "../../limits.ts";
import type { Attribute, Element } from "../../nodes.ts";
import { htmlName } from "../../tree.ts";
import type { Finding } from "./finding.ts";

/** A start tag that ended elements whose end tag is optional. If one of those end tags follows, it was not meant to. */
interface ImplicitEnd {
  by: Element;
  /** Outermost first. */
  ended: Element[];
  /** How many elements stayed open. */
  depth: number;
}

/** Hears of each element, with its ancestors from the outermost on. */
type Visit = (element: Element, ancestors: readonly Element[]) => void;

export class OpenElements {
  readonly #findings: Finding[];
  readonly #visit: Visit;
  readonly #stack: Element[] = [];
  #implicitEnds: ImplicitEnd[] = [];

  constructor(findings: Finding[], visit: Visit) {
    this.#findings = findings;
    this.#visit = visit;
  }

  /** The innermost `<template>` or `<noscript>`, whose content is not part of the document. */
  get inertAncestor(): Element | undefined {
    return this.#stack.findLast((element) => isTemplate(element) || htmlName(element) === "noscript");
  }

  start(tag: Tag, isSelfClosing: boolean): void {
    const stack = this.#stack;
    const element = toElement(tag, stack.at(-1));
    this.#endImplicitly(element);
    this.#visit(element, stack);
    // A template's content is parsed afresh.
    const ancestors = stack.slice(stack.findLastIndex(isTemplate) + 1);
    const conflict = findNestingConflict(ancestors, element);
    if (conflict) this.#report(`<${element.name}>`, element.start, conflict.around, conflict.fix);
    const isLeaf = element.namespace === "html" ? isVoid(tag.name) : isSelfClosing;
    // The tokenizer takes an element with only text in it for one tag.
    if (!isLeaf && !hasRawText(tag.name) && !hasEscapableText(tag.name) && stack.length < maxDepth) stack.push(element);
  }

  end(name: string): void {
    const stack = this.#stack;
    const index = stack.findLastIndex((open) => open.name === name);
    const earlier = this.#implicitEnds.findLast(
      ({ ended, depth }) => depth > index && ended.some((element) => element.name === name),
    );
    if (earlier) {
      const { by, ended, depth } = earlier;
      const around = ended[0]!;
      const fix = findNestingConflict(ended, by)?.fix ?? `Close the <${around.name}> first.`;
      this.#report(`<${by.name}>`, by.start, around, fix);
      stack.length = depth;
      stack.push(
        ...ended.slice(
          0,
          ended.findLastIndex((element) => element.name === name),
        ),
      );
    } else if (index >= 0) stack.length = index;
    while (this.#implicitEnds.length > 0 && this.#implicitEnds.at(-1)!.depth > stack.length) this.#implicitEnds.pop();
    if (earlier && this.#implicitEnds.at(-1) === earlier) this.#implicitEnds.pop();
  }

  text(text: string, start: number): void {
    const parent = this.#stack.at(-1);
    const fix = parent && textConflict(htmlName(parent) ?? "");
    if (fix && !isBlank(text)) this.#report("Text", start + leadingSpace(text), parent, fix);
  }

  /** Raw HTML may leave out an optional end tag. Compiled markup never does. */
  #endImplicitly(element: Element): void {
    const stack = this.#stack;
    let depth = stack.length;
    for (let index = depth - 1; hasOptionalEndTag(htmlName(stack[index]) ?? ""); index--) {
      if (isEndedBy(stack[index]!.name, htmlName(element) ?? "")) depth = index;
    }
    if (depth === stack.length) return;
    const ended = stack.splice(depth);
    this.#implicitEnds = this.#implicitEnds.filter(
      (other) => other.depth < depth || (other.depth === depth && other.ended[0]!.name !== ended[0]!.name),
    );
    this.#implicitEnds.push({ by: element, ended, depth });
  }

  #report(child: string, offset: number, around: Element, fix: string): void {
    const describe: Finding["describe"] = (place = "this same place") =>
      renderedNesting(child, around.name, place, fix);
    this.#findings.push({ offset, otherOffset: around.start, describe });
  }
}

function isTemplate(element: Element): boolean {
  return parsesAsTemplate(htmlName(element) ?? "");
}

/** The tag as a node, which is what the rules for nesting read. */
function toElement({ name, start, end, attributes: written }: Tag, parent: Element | undefined): Element {
  const attributes = [...written].map(([name, { value, start, end }]): Attribute => {
    const literal = { kind: "literal", text: value, start, end } as const;
    return { type: "Attribute", name, nameStart: start, start, end, toggle: false, value: literal };
  });
  const namespace = namespaceOf(name, attributes, !parent || holdsHtml(parent) ? "html" : parent.namespace, parent);
  return { type: "Element", name, namespace, attributes, start, end, selfClosing: false, children: [] };
}
