// Finds the tags that a browser drops from a fragment, because it mixes parts of a table with other markup.
import { decidesNothing, isLostAfterTablePart, parsesAsTemplate, tableLevel } from "#runtime/facts";
import { lostElement } from "../../diagnostics/page.ts";
import type { Element } from "../../nodes.ts";
import type { Finding } from "./finding.ts";

/** `around` are the element's ancestors, up to the fragment or the template that it stands in. */
function isLost({ name }: Element, first: Element, around: Element[]): boolean {
  if (first.name === "col") return name !== "col";
  const [level, firstLevel] = [tableLevel(name), tableLevel(first.name)];
  // Deeper down, a part of a table is either in its place or wrongly nested, which has a finding of its own.
  if (level > 0) return around.length === 0 && (firstLevel === 0 || level < firstLevel);
  return firstLevel > 0 && isLostAfterTablePart(name) && !around.some((each) => tableLevel(each.name) > 0);
}

export class FragmentParts {
  readonly #findings: Finding[];
  /** The deciding element of the fragment, and of each template in it. It is `null` once that has a finding. */
  readonly #firsts = new Map<Element | undefined, Element | null>();

  constructor(findings: Finding[]) {
    this.#findings = findings;
  }

  add(element: Element, ancestors: readonly Element[]): void {
    if (parsesAsTemplate(element.name) || decidesNothing(element.name)) return;
    const index = ancestors.findLastIndex(({ name }) => parsesAsTemplate(name));
    const root = ancestors[index];
    const first = this.#firsts.get(root);
    if (first === undefined) this.#firsts.set(root, element);
    if (!first || !isLost(element, first, ancestors.slice(index + 1))) return;
    this.#firsts.set(root, null);
    const describe: Finding["describe"] = (place = "this same place") => lostElement(element.name, first.name, place);
    this.#findings.push({ offset: element.start, otherOffset: first.start, describe });
  }
}
