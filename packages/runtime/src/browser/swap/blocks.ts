import { markers, parentOf, range, unclobbered } from "./dom.ts";
import { parse } from "./parse.ts";
import type { BlockUpdate } from "./protocol.ts";

/** The option that the select would show if nobody had touched it. */
function defaultIndex(select: HTMLSelectElement): number {
  const marked = [...select.querySelectorAll<HTMLOptionElement>("option[selected]")].pop();
  const first = select.querySelector<HTMLOptionElement>("option:not([disabled],optgroup[disabled]>*)");
  return (marked ?? (select.size > 1 ? null : first))?.index ?? -1;
}

/** Each `<tbody>` that is there only for the rows of blocks, and so goes with the last of them. */
const implied = new WeakSet<Element>();

function unwrapIfEmpty(body: Element): void {
  if (!body.firstElementChild) body.replaceWith(...body.childNodes);
}

/** Rows need a `<tbody>`, and a section must leave the one that the parser implied. Moves the block's markers there. */
function moveWithinTable(start: Node, parent: Element, firstTag: string, bodyTag: string): void {
  if (firstTag === "tr" && parent.localName === "table") {
    let body = (start as CharacterData).nextElementSibling;
    if (body?.localName !== "tbody") body = parent.insertBefore(parse(parent, bodyTag).firstChild as Element, body);
    implied.add(body);
    range.setStartBefore(start);
    range.setEndBefore(body);
    body.prepend(range.extractContents());
  } else if (/^(thead|tbody|tfoot|caption|col|colgroup)$/.test(firstTag) && parent.localName === "tbody") {
    range.selectNodeContents(parent);
    range.setStartBefore(start);
    parent.after(range.extractContents());
    unwrapIfEmpty(parent);
  }
}

/** Replaces what stands between a block's markers. */
export function swapBlock([id, markup, bodyTag = "<tbody>"]: BlockUpdate): void {
  const start = markers.get(`${id}`);
  const end = markers.get(`/${id}`);
  if (!start?.isConnected || !end?.isConnected) return;
  const select = unclobbered(parentOf(end)).closest<HTMLSelectElement>("select:not([multiple])");
  const isUntouched = select && select.selectedIndex === defaultIndex(select);
  range.setStartAfter(start);
  range.setEndBefore(end);
  range.deleteContents();
  // The parser may have implied an element between the two.
  if (parentOf(start) !== parentOf(end) && parentOf(end).localName === "tbody") implied.add(parentOf(end));
  end.before(start);
  moveWithinTable(start, parentOf(end), /<(\w+)/.exec(markup)?.[1] ?? "", bodyTag);
  end.before(parse(parentOf(end), markup));
  if (implied.has(parentOf(end))) unwrapIfEmpty(parentOf(end));
  // A select keeps the option that it fell back on, unless told otherwise.
  if (isUntouched) select.selectedIndex = defaultIndex(select);
  unclobbered(parentOf(end)).dispatchEvent(new Event("tidos:block", { bubbles: true }));
}
