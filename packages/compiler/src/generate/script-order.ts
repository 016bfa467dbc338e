// A bundled module moves to the head, where it would run before the deferred scripts that its file has above it.
import { isInert } from "#runtime/facts";
import type { Element, Node } from "../nodes.ts";
import { findAttribute, htmlName, literalText, parentsIn } from "../tree.ts";
import type { Generator } from "./generator.ts";

export function isBundledScript({ analysis, host }: Generator, element: Element): boolean {
  const source = element.name === "script" && host.importAsset && findAttribute(element, "src");
  const parts = source ? analysis.markup.assetAttributes.get(source) : undefined;
  return parts?.some((part) => typeof part === "number" && analysis.assets[part]!.kind === "script") ?? false;
}

function isAsync(script: Element): boolean {
  return literalText(findAttribute(script, "async")) !== undefined;
}

/** Whether the script may wait for the end of the document. Those that do, run in the order in which they stand. */
function mayBeDeferred(script: Element): boolean {
  if (isAsync(script)) return false;
  if (script.attributes.some(({ type }) => type === "Spread")) return true;
  const type = findAttribute(script, "type");
  if (type && (literalText(type)?.trim().toLowerCase() ?? "module") === "module") return true;
  return findAttribute(script, "defer") !== undefined && findAttribute(script, "src") !== undefined;
}

/** Where the first deferred script that stays in the body starts. */
function firstDeferred(generator: Generator, nodes: readonly Node[]): number | undefined {
  for (const node of nodes) {
    const name = htmlName(node) ?? "";
    if (name === "head" || isInert(name)) continue;
    if (name === "script" && mayBeDeferred(node as Element) && !isBundledScript(generator, node as Element))
      return node.start;
    for (const { children } of parentsIn(node)) {
      const start = firstDeferred(generator, children);
      if (start !== undefined) return start;
    }
  }
  return undefined;
}

/** For the markup that each generator is working on. */
const deferredFrom = new WeakMap<Generator, number | undefined>();

/** Call this before the nodes of a file or a template are generated. */
export function findDeferredScripts(generator: Generator, nodes: readonly Node[]): void {
  deferredFrom.set(generator, firstDeferred(generator, nodes));
}

export function mustStayInBody(generator: Generator, bundled: Element): boolean {
  return !isAsync(bundled) && bundled.start > (deferredFrom.get(generator) ?? Number.POSITIVE_INFINITY);
}
