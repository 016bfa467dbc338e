// A component's own scripts: what each brings to the bundle, and the attribute that marks its elements.
import { nothingToMount } from "../diagnostics/browser-scripts.ts";
import type { Attribute, NamedAttribute, Node } from "../nodes.ts";
import { findDefaultExport, type PlacedScript, placeOwnScripts } from "../own-script.ts";
import { parseOwnScript } from "../parse/browser-module.ts";
import { scopeClass } from "../scope-class.ts";
import { findAttribute } from "../tree.ts";
import type { Collector } from "./collector.ts";

export interface OwnScript extends Omit<PlacedScript, "targets"> {
  /** Its index in `assets`. */
  readonly asset: number;
  /** The attribute that takes the place of its text. */
  readonly src: NamedAttribute;
  /** The name of the attribute that marks its elements, if it has a default export. */
  readonly marker: string | undefined;
  /** Their lists of attributes, which stay the same when `normalize` copies an element. */
  readonly marked: ReadonlySet<readonly Attribute[]>;
}

export function collectOwnScripts(collector: Collector, nodes: readonly Node[], className: string): void {
  if (!collector.hasOwnScript) return;
  const { source, dependencies, markup } = collector;
  for (const [index, { element, owner, targets, isConditional }] of placeOwnScripts(nodes).entries()) {
    const { text, start, end, ast } = parseOwnScript(source, element);
    // It is the same in every build: a tab that outlives a deployment keeps its scripts, and they mount the new markup.
    const marker = findDefaultExport(ast) && scopeClass(`${className} script ${index}`);
    const lang = findAttribute(element, "lang")!;
    if (marker && targets.length === 0) collector.warnings.push(source.diagnose(nothingToMount(), lang));

    const src: NamedAttribute = { ...lang, name: "src" };
    const asset = dependencies.assets.length;
    const script = { index, text, start, end, marker, scopeClass: className };
    dependencies.assets.push({ kind: "script", path: "", start: lang.start, end: lang.end, script });
    markup.assetAttributes.set(src, [asset]);
    const marked = new Set(marker ? targets.map(({ attributes }) => attributes) : []);
    markup.ownScripts.push({ element, owner, asset, src, marker, marked, isConditional });
  }
}
