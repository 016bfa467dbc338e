// Calls the default export of a component's own script for each element that has its marker, once for each stay in
// the document. A bundler gives it to the browser, beside those scripts. Every byte here is sent to each visitor.

/** The default export of a component's own script. */
export type Mount = (element: Element, context: { signal: AbortSignal; scopeClass: string }) => unknown;

type Register = (marker: string, call: Mount, scopeClass: string) => void;

function start(): Register {
  const scripts = new Map<string, [call: Mount, scopeClass: string]>();
  const stays = new WeakMap<Element, Map<string, AbortController>>();
  const observer = new MutationObserver((records) =>
    update(records.flatMap((each) => (each.attributeName ? each.target : [...each.removedNodes, ...each.addedNodes]))),
  );

  /** An observer does not see into a shadow root by itself. */
  function observe<Root extends Node>(root: Root): Root {
    observer.observe(root, { subtree: true, childList: true, attributeFilter: [...scripts.keys()] });
    return root;
  }

  async function update(nodes: Node[]): Promise<void> {
    const elements: Element[] = [];
    const selector = `[${[...scripts.keys()].join("],[")}]`;
    const visit = (element: Element): void => {
      if (stays.has(element) || element.matches?.(selector)) elements.push(element);
      if (element.shadowRoot) nodes.push(observe(element.shadowRoot));
    };
    for (const node of nodes as Element[]) {
      visit(node);
      node.querySelectorAll?.("*").forEach(visit);
    }
    // Turbo takes a permanent element out, and puts it back a few promises later. That is a move too.
    for (let turns = 20; turns--; ) await Promise.resolve();

    const has = (element: Element, marker: string): boolean => element.isConnected && element.hasAttribute(marker);
    // What leaves cleans up before what takes its place sets up.
    for (const element of elements) {
      stays.get(element)?.forEach((stay, marker, own) => has(element, marker) || (own.delete(marker), stay.abort()));
    }
    for (const element of elements) {
      const own = stays.get(element) ?? new Map();
      // An async function reports its error, and does not throw it.
      element.getAttributeNames().forEach(async (marker) => {
        const script = scripts.get(marker);
        if (!script || own.has(marker) || !has(element, marker)) return;
        const stay = new AbortController();
        stays.set(element, own.set(marker, stay));
        script[0](element, { signal: stay.signal, scopeClass: script[1] });
      });
    }
  }

  // Nothing tells an observer that an element which is in the document already has been given a root.
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (init) {
    return observe(attachShadow.call(this, init));
  };

  return (marker, ...script) => {
    scripts.set(marker, script);
    update([observe(document)]);
  };
}

/** A document may get this module from two builds, and must still mount each element once. */
export const mount: Register = ((globalThis as { $tidosMount?: Register }).$tidosMount ??= start());
