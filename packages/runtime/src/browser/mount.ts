// Calls the default export of a component's own script for each element that has its marker, once for each stay in
// the document. A bundler gives it to the browser, beside those scripts. A test holds it under 600 bytes gzipped.

type Mount = (element: Element, context: { signal: AbortSignal; scopeClass: string }) => unknown;
type Register = (marker: string, call: Mount, scopeClass: string) => void;

/** Each calls one script's function for an element. They are listed by their markers. */
const scripts = new Map<string, (element: Element, signal: AbortSignal) => void>();
/** For each element, the stays that have not ended, by their markers. */
const stays = new WeakMap<Element, Record<string, AbortController>>();

/** An observer does not see into a shadow root by itself. */
const observe = <Root extends Node>(root: Root): Root => {
  observer.observe(root, { subtree: true, childList: true, attributeFilter: [...scripts.keys()] });
  return root;
};

/** Ends and begins stays, in nodes that have come, gone or changed. */
const update = async (nodes: Node[]): Promise<void> => {
  const elements: Element[] = [];
  for (const node of nodes as Element[]) {
    // No selector finds the hosts of shadow roots. A NodeList's iterator would take longer than the query.
    const inside = node.querySelectorAll?.("*");
    for (let index = 0, element: Element | undefined = node; element; element = inside?.[index++]) {
      if (element.shadowRoot) nodes.push(observe(element.shadowRoot));
      if (element.hasAttributes?.() || stays.has(element)) elements.push(element);
    }
  }
  // Turbo takes a permanent element out, and puts it back a few promises later. That is a move too.
  for (let turns = 20; turns--; ) await nodes;

  // What leaves cleans up before what takes its place sets up. An AbortError is slow to make, so they share the first.
  let reason: unknown;
  for (const element of elements) {
    const own = stays.get(element);
    for (const marker in own) {
      if (element.isConnected && element.hasAttribute(marker)) continue;
      own[marker]!.abort(reason);
      reason = own[marker]!.signal.reason;
      delete own[marker];
    }
  }
  for (const element of elements) {
    for (const marker of element.getAttributeNames()) {
      const own = scripts.has(marker) && (stays.get(element) ?? {});
      if (!own || own[marker] || !element.isConnected) continue;
      stays.set(element, own);
      scripts.get(marker)!(element, (own[marker] = new AbortController()).signal);
    }
  }
};

const observer = new MutationObserver((records) =>
  update(records.flatMap((each) => (each.attributeName ? each.target : [...each.removedNodes, ...each.addedNodes]))),
);

/** A document may get this module from two builds. Then the first one serves both, and mounts each element once. */
export const mount: Register = ((self as { $tidosMount?: Register }).$tidosMount ??= (marker, call, scopeClass) => {
  scripts.set(marker, (element, signal) => {
    try {
      call(element, { signal, scopeClass });
    } catch (error) {
      reportError(error);
    }
  });
  update([observe(document)]);
});

// Nothing tells an observer that an element has been given a shadow root.
const { attachShadow } = Element.prototype;
Element.prototype.attachShadow = function (init) {
  return observe(attachShadow.call(this, init));
};
