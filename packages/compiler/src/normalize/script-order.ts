// A bundled module moves to the head, where it would run before the deferred scripts that its file has above it.
import { isInert } from "#runtime/facts";
import type { Analysis } from "../analyze/analysis.ts";
import type { Host } from "../host.ts";
import type { Element, Node } from "../nodes.ts";
import { findAttribute, htmlName, literalText, parentsIn } from "../tree.ts";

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

/** The order of the scripts in some markup. */
export class ScriptOrder {
  readonly #analysis: Analysis;
  readonly #host: Host;
  readonly #deferredFrom: number;

  constructor(nodes: readonly Node[], analysis: Analysis, host: Host) {
    this.#analysis = analysis;
    this.#host = host;
    this.#deferredFrom = this.#firstDeferred(nodes) ?? Number.POSITIVE_INFINITY;
  }

  isBundled(script: Element): boolean {
    const { markup, assets } = this.#analysis;
    const source = this.#host.importAsset && findAttribute(script, "src");
    const parts = source ? markup.assetAttributes.get(source) : undefined;
    return parts?.some((part) => typeof part === "number" && assets[part]!.kind === "script") ?? false;
  }

  mustStayInBody(bundled: Element): boolean {
    return !isAsync(bundled) && bundled.start > this.#deferredFrom;
  }

  /** Where the first deferred script that stays in the body starts. */
  #firstDeferred(nodes: readonly Node[]): number | undefined {
    for (const node of nodes) {
      const name = htmlName(node) ?? "";
      if (name === "head" || isInert(name)) continue;
      if (node.type === "Element" && name === "script" && mayBeDeferred(node) && !this.isBundled(node))
        return node.start;
      for (const { children } of parentsIn(node)) {
        const start = this.#firstDeferred(children);
        if (start !== undefined) return start;
      }
    }
    return undefined;
  }
}
