// Turns each of a component's own scripts into a `<script type="module" src>`, or leaves it out.
import type { Analysis } from "../analyze/analysis.ts";
import type { OwnScript } from "../analyze/own-scripts.ts";
import type { Host } from "../host.ts";
import type { Attribute, Element, Node } from "../nodes.ts";
import { findAttribute, flatten } from "../tree.ts";
import { mapChildren } from "./map-children.ts";

export function bundledScripts({ markup }: Analysis, host: Host): readonly OwnScript[] {
  return host.importAsset && !host.omitsOwnScripts ? markup.ownScripts : [];
}

/** The own script that an element is, before or after it was rewritten. */
export function ownScriptOf({ markup }: Analysis, { attributes }: Element): OwnScript | undefined {
  return markup.ownScripts.find(({ element, src }) => element.attributes === attributes || attributes.includes(src));
}

function asExternal({ element, src, marker }: OwnScript): Element {
  // With `async` it could be called for an element that is half parsed. A stream starts it early in another way.
  const dropped: unknown[] = [findAttribute(element, "lang"), marker && findAttribute(element, "async")];
  const attributes: Attribute[] = [...element.attributes.filter((each) => !dropped.includes(each)), src];
  return { ...element, namespace: "html", attributes, children: [] };
}

export function rewriteOwnScripts(nodes: Node[], analysis: Analysis, host: Host): Node[] {
  if (analysis.markup.ownScripts.length === 0) return nodes;
  const bundled = bundledScripts(analysis, host);

  function rewrite(node: Node): Node[] {
    const script = node.type === "Element" && ownScriptOf(analysis, node);
    if (script) return bundled.includes(script) ? [asExternal(script)] : [];
    return [mapChildren(node, (children: Node[]) => children.flatMap(rewrite))];
  }
  return nodes.flatMap(rewrite);
}

/** The scripts outside some markup that mark one of its elements. A fragment that is sent alone must bring them. */
export function scriptsFor(nodes: readonly Node[], analysis: Analysis, host: Host): Element[] {
  const all = flatten(nodes);
  const isNeeded = ({ marked, src, isConditional }: OwnScript): boolean =>
    !isConditional &&
    all.some((node) => "attributes" in node && marked.has(node.attributes)) &&
    !all.some((node) => node.type === "Element" && node.attributes.includes(src));
  return bundledScripts(analysis, host).filter(isNeeded).map(asExternal);
}
