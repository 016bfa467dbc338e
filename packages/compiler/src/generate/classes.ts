// Which of the file's classes an element gets.
import type { Element } from "../nodes.ts";
import type { Place } from "./body.ts";
import type { Generator } from "./generator.ts";
import { type Js, quote } from "./js.ts";

export interface Classes {
  /** Separated by spaces. */
  fixed: string;
  /** Expressions for those that only the render knows. */
  computed: Js[];
}

function withRoot(generator: Generator, isRoot: Place["isRoot"], fixed: string[], computed: Js[]): Classes {
  const rootClass = generator.scoped?.rootClass;
  if (rootClass && isRoot === true) fixed.push(rootClass);
  else if (rootClass && isRoot) computed.push(`${isRoot} && ${quote(rootClass)}`);
  if (fixed.length + computed.length > 0) generator.classUses++;
  return { fixed: fixed.join(" "), computed };
}

export function classesFor(generator: Generator, element: Pick<Element, "name" | "namespace">, place: Place): Classes {
  const tags = generator.scoped?.tags;
  // A component's <meta> is bound for some other file's <head>, where a class would keep it from being deduplicated.
  const isEntry = element.namespace === "html" && /^(title|meta|link|base|head)$/.test(element.name);
  if (!tags || place.inHead || isEntry) return { fixed: "", computed: [] };
  const matches = tags.has("*") || tags.has(element.name.toLowerCase());
  // Beside a component's markup, `& { display: flex }` would show a script's text.
  const isUnseen = /^(script|template|noscript|style)$/.test(element.name);
  return withRoot(generator, !isUnseen && place.isRoot, matches ? [generator.className] : [], []);
}

/** For an element whose name is in the variable `tag`. */
export function classesForTag(generator: Generator, tag: string, place: Place): Classes {
  const { scoped, className } = generator;
  if (!scoped || place.inHead) return { fixed: "", computed: [] };
  if (scoped.tags.has("*")) return withRoot(generator, place.isRoot, [className], []);
  const check = (): Js => generator.call("classForTag", tag, generator.scopedTags(), quote(className));
  return withRoot(generator, place.isRoot, [], scoped.tags.size > 0 ? [check()] : []);
}

/** The classes as items for `classText`. */
export function classItems({ fixed, computed }: Classes): Js[] {
  return fixed ? [quote(fixed), ...computed] : computed;
}
