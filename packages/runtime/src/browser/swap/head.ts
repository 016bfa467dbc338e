import { markers, page, parseInert } from "./dom.ts";
import { parse } from "./parse.ts";
import type { AttributeUpdate, EntryUpdate } from "./protocol.ts";

/** The head's entries by id. Whatever other scripts have added or taken out is left alone. */
const entries = new Map<number, ChildNode | null>();
/** The entry that new ones go after. */
let last: ChildNode | undefined;

export function findEntries(): void {
  for (const [name, marker] of markers) if (name[0] === "h") entries.set(+name.slice(1), marker.previousSibling);
  last = markers.get(`h${entries.size - 1}`);
}

/** Where a library has swapped this page's body into another page, the head is not ours to change, only to add to. */
function addToOtherHead(markup: string): void {
  const node = parseInert(markup).firstChild as Element;
  if (node.localName === "title") document.title = node.textContent;
  else if (/^(link|style|script)$/.test(node.localName)) page.head.append(parse(page.head, markup));
}

/** Adds the new entries, and puts all in the order of the list. With `isWhole`, those that it lacks are removed. */
export function updateHead(list: EntryUpdate[], isWhole: boolean): void {
  const isOwnHead = markers.get("h0")?.isConnected;
  if (isWhole) {
    const listed = new Set(list.map(([id]) => id));
    for (const [id, node] of entries) if (isOwnHead && !listed.has(id)) node?.remove();
    last = undefined;
  }
  for (const [id, markup] of list) {
    if (!isOwnHead) {
      if (markup) addToOtherHead(markup);
      continue;
    }
    if (markup) entries.set(id, parse(page.head, markup).firstChild);
    const node = entries.get(id)!;
    if (!markup && !node?.isConnected) continue;
    if (markup || (last && last.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_PRECEDING)) {
      if (last) last.after(node);
      else page.head.prepend(node);
    }
    last = node;
  }
}

/** The marker ends the first flush. The loader has put a comment in its place, unless it has yet to run. */
export function updatePageMarker(markup: string): void {
  const old = markers.get("shell")?.previousSibling as (Element & Comment) | null | undefined;
  if (old?.isConnected && (old.nodeType === Node.COMMENT_NODE ? old.data === "tidos" : old.matches?.("[tidos]")))
    old.replaceWith(parseInert(markup));
}

/** Changes the attributes that differ, and keeps the classes that other scripts have added. */
export function updateAttributes([tag, ...states]: AttributeUpdate): void {
  const element = page.querySelector(tag)!;
  const [before, now] = states.map((markup) => parseInert(`<i${markup}>`).firstChild) as [Element, Element];
  const added = [...element.classList].filter((name) => !before.classList.contains(name));
  for (const { name } of before.attributes) if (!now.hasAttribute(name)) element.removeAttribute(name);
  for (const attribute of now.attributes) {
    if (attribute.value !== before.getAttribute(attribute.name))
      element.setAttributeNode(attribute.cloneNode() as Attr);
  }
  for (const name of added) element.classList.add(name);
}
