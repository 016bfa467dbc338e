import { markerTarget } from "./protocol.ts";

/**
 * A view of `node` that is safe from DOM clobbering. On a form, `<input name="closest">` hides the method of that
 * name, and on the document so does `<img name="head">`. The prototype has the real ones.
 */
export function unclobbered<Target extends Node>(node: Target): Target {
  return new Proxy(node, {
    get(target, name) {
      const value = Reflect.get(Object.getPrototypeOf(target), name, target);
      return typeof value === "function" ? value.bind(target) : value;
    },
  });
}

export const page: Document = unclobbered(document);

/** One serves all, because the browser updates each range that has not been collected at each change of the document. */
export const range: Range = new Range();

export function parentOf(node: Node): Element {
  return unclobbered(node).parentNode as Element;
}

/** By name: `3` and `/3` surround a block, `h3` follows an entry of the head, and `shell` ends the first flush. */
export const markers: Map<string, CharacterData> = new Map();

/**
 * htmx 2 takes each node that it has inserted for an element, unless it is text or a comment, and would fail on a
 * processing instruction when it sets them up a moment later. With this as its prototype, one passes for an empty element.
 */
const emptyElement = unclobbered(page.createElement("i"));

/** Puts a comment in each marker's place. A parser that has no processing instructions has made one already. */
export function findMarkers(root: Node): void {
  const pattern = new RegExp(`^\\??${markerTarget} ([h/]?\\d+|shell)\\??$`);
  const walker = page.createTreeWalker(root, NodeFilter.SHOW_COMMENT | NodeFilter.SHOW_PROCESSING_INSTRUCTION);
  for (let node; (node = walker.nextNode() as ProcessingInstruction | null); ) {
    const name = pattern.exec(node.target ? `${node.target} ${node.data}` : node.data)?.[1];
    if (!name) continue;
    const comment = (walker.currentNode = new Comment());
    node.replaceWith(comment);
    Object.setPrototypeOf(node, emptyElement);
    markers.set(name, comment);
  }
}

/** Parses markup in a document of its own, where nothing loads or runs. */
export function parseInert(markup: string): DocumentFragment {
  const template = page.createElement("template");
  template.innerHTML = markup;
  return template.content;
}

export function loaded(element: Element): Promise<unknown> {
  return new Promise((resolve) => {
    element.addEventListener("load", resolve);
    element.addEventListener("error", resolve);
  });
}
