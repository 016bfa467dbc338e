// The checks that need a whole rendered page, since its mistakes lie between components.
import { nextTag, type Tag } from "#runtime/facts";
import type { Finding } from "./finding.ts";
import { FragmentParts } from "./fragment-parts.ts";
import { Ids } from "./ids.ts";
import { OpenElements } from "./open-elements.ts";
import { findSelfSwap } from "./self-swaps.ts";

export type { Finding };
export { describeNotice } from "./notices.ts";
export { isRequestAttribute } from "./self-swaps.ts";

export interface PageMarkup {
  body: string;
  /** The tags outside the body. `null` for a fragment, which may go anywhere in a page that is not known. */
  shell: string | null;
  isComplete: boolean;
}

function* tagsOf(markup: string): Iterable<Tag> {
  for (let tag = nextTag(markup, 0); tag; tag = nextTag(markup, tag.end)) yield tag;
}

export function checkPage({ body, shell, isComplete }: PageMarkup): Finding[] {
  const findings: Finding[] = [];
  const parts = shell === null ? new FragmentParts(findings) : undefined;
  const open = new OpenElements(findings, (element, ancestors) => {
    parts?.add(element, ancestors);
    const selfSwap = findSelfSwap(element, ancestors);
    if (selfSwap) findings.push(selfSwap);
  });
  const ids = new Ids(findings);
  // A part of a table needs a table around it, which a fragment may yet get.
  if (shell !== null) open.start({ name: "body", attributes: new Map(), start: -1, end: -1 }, false);
  let position = 0;
  for (const tag of tagsOf(body)) {
    open.text(body.slice(position, tag.start), position);
    position = tag.end;
    if (tag.name.startsWith("/")) open.end(tag.name.slice(1));
    else if (tag.name !== "!") {
      ids.add(tag, open.inertAncestor);
      open.start(tag, body.startsWith("/>", tag.end - 2));
    }
  }
  if (shell !== null && isComplete) ids.checkReferences([...tagsOf(shell)]);
  return findings;
}
