// Which of the file's classes an element gets.
import { raisedClass } from "../css/index.ts";
import type { Attribute, Component, Element } from "../nodes.ts";
import type { Body, EmitContext } from "./body.ts";
import { type Js, quote } from "./js.ts";

export interface Classes {
  /** Separated by spaces. */
  fixed: string;
  /** Expressions for those that only the render knows. */
  computed: Js[];
}

function withRoot(body: Body, isRoot: EmitContext["isRoot"], fixed: string[], computed: Js[]): Classes {
  const rootClass = body.generator.scoped?.rootClass;
  if (rootClass && isRoot === true) fixed.push(rootClass);
  else if (rootClass && isRoot) computed.push(`${isRoot} && ${quote(rootClass)}`);
  if (fixed.length + computed.length > 0) body.requireScopedStyles();
  return { fixed: fixed.join(" "), computed };
}

function scopeClasses(body: Body, element: Pick<Element, "name" | "namespace">, context: EmitContext): Classes {
  const { generator } = body;
  const tags = generator.scoped?.tags;
  // A component's <meta> is bound for some other file's <head>, where a class would keep it from being deduplicated.
  const isEntry = element.namespace === "html" && /^(title|meta|link|base|head)$/.test(element.name);
  if (!tags || context.inHead || isEntry) return { fixed: "", computed: [] };
  const matches = tags.has("*") || tags.has(element.name.toLowerCase());
  // Beside a component's markup, `& { display: flex }` would show a script's text.
  const isUnseen = /^(script|template|noscript|style)$/.test(element.name);
  const fixed = matches ? [generator.className] : [];
  if (generator.scoped!.raisedTags.has(element.name)) fixed.push(raisedClass);
  return withRoot(body, !isUnseen && context.isRoot, fixed, []);
}

function scopeClassesForTag(body: Body, tag: string, context: EmitContext): Classes {
  const { generator } = body;
  const { scoped, className } = generator;
  if (!scoped || context.inHead) return { fixed: "", computed: [] };
  if (scoped.tags.has("*")) return withRoot(body, context.isRoot, [className], []);
  const check = (): Js => generator.call("classForTag", tag, generator.scopedTags(), quote(className));
  return withRoot(body, context.isRoot, [], scoped.tags.size > 0 ? [check()] : []);
}

/** A render with inline styles leaves these out, so they are always computed. */
function withLoaderClasses(
  { generator }: Body,
  attributes: readonly Attribute[] | undefined,
  classes: Classes,
): Classes {
  const carried = attributes && generator.linking?.carried.get(attributes);
  if (!carried) return classes;
  const calls = carried.map((constant) => generator.call("carry", generator.out, constant));
  return { fixed: classes.fixed, computed: [...classes.computed, ...calls] };
}

/** An element that the parser implies has no `attributes`. */
export function classesFor(
  body: Body,
  element: Pick<Element, "name" | "namespace"> & Partial<Pick<Element, "attributes">>,
  context: EmitContext,
): Classes {
  return withLoaderClasses(body, element.attributes, scopeClasses(body, element, context));
}

/** For an element whose name is in the variable `tag`. */
export function classesForTag(body: Body, tag: string, { attributes }: Component, context: EmitContext): Classes {
  return withLoaderClasses(body, attributes, scopeClassesForTag(body, tag, context));
}

/** The classes as items for `classText`. */
export function classItems({ fixed, computed }: Classes): Js[] {
  return fixed ? [quote(fixed), ...computed] : computed;
}
