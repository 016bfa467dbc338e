import { decodeHTMLAttribute } from "entities/decode";
import type { Tag } from "#runtime/facts";
import { duplicateId, missingId } from "../../diagnostics/page.ts";
import type { Element } from "../../nodes.ts";
import { isPrivateId } from "../../svg/ids.ts";
import type { Finding } from "./finding.ts";

/** A page's ids, and the attributes that refer to them. */
export class Ids {
  readonly #findings: Finding[];
  /** The offset of the first element with each id. A `<template>` or `<noscript>` has ids of its own. */
  readonly #trees = new Map<Element | undefined, Map<string, number>>();
  readonly #references: { attribute: string; id: string; offset: number }[] = [];

  constructor(findings: Finding[]) {
    this.#findings = findings;
  }

  add(tag: Tag, inertAncestor: Element | undefined): void {
    const offset = tag.start;
    const id = valueOf(tag, "id");
    // Copies of an SVG file from two renders, as from a `view()` in a page, have the same private ids.
    if (id && !(isPrivateId(id) && this.#trees.get(inertAncestor)?.has(id))) {
      const ids = this.#trees.get(inertAncestor) ?? new Map<string, number>();
      this.#trees.set(inertAncestor, ids);
      const otherOffset = ids.get(id);
      if (otherOffset === undefined) ids.set(id, offset);
      else this.#findings.push({ offset, otherOffset, describe: (place) => duplicateId(id, place) });
    }
    // What is inert may be put anywhere, beside any other content.
    if (inertAncestor) return;
    const refer = (attribute: string, ids: string[]): void => {
      for (const id of ids) if (id) this.#references.push({ attribute, id, offset });
    };
    if (tag.name === "label") refer("for", [valueOf(tag, "for")]);
    if (tag.name === "output") refer("for", valueOf(tag, "for").split(/\s+/));
    refer("aria-labelledby", valueOf(tag, "aria-labelledby").split(/\s+/));
  }

  /** `outside` are the tags outside the body. */
  checkReferences(outside: Tag[]): void {
    // A script may yet put a template's content in the page, as Alpine's x-if does.
    const trees = [...this.#trees].filter(([root]) => !root || !isShadowRoot(root));
    const ids = new Set([...outside.map((tag) => valueOf(tag, "id")), ...trees.flatMap(([, ids]) => [...ids.keys()])]);
    for (const { attribute, id, offset } of this.#references) {
      if (!ids.has(id)) this.#findings.push({ offset, describe: () => missingId(attribute, id) });
    }
  }
}

function isShadowRoot({ attributes }: Element): boolean {
  return attributes.some((attribute) => attribute.type === "Attribute" && attribute.name === "shadowrootmode");
}

function valueOf({ attributes }: Tag, name: string): string {
  const value = attributes.get(name)?.value;
  return value ? decodeHTMLAttribute(value) : "";
}
