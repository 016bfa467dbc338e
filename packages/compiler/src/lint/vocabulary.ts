// The generated tables, in forms for lookup. Each is built when it is first asked for.
import type { Element } from "../nodes.ts";
import * as tables from "./tables.generated.ts";

export interface KnownAttribute {
  name: string;
  keywords: readonly string[];
}

/** By the name in lower case, since a browser restores the capitals of `viewBox` itself. */
export type KnownAttributes = ReadonlyMap<string, KnownAttribute>;

export interface KnownElement {
  name: string;
  isSvg: boolean;
  /** Its own attributes, and then those that it shares with other elements. */
  attributes: readonly KnownAttributes[];
}

export function words(list: string | undefined): string[] {
  return list ? list.split(" ") : [];
}

function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}

function readAttributes(list: string): KnownAttributes {
  const attributes = new Map<string, KnownAttribute>();
  for (const entry of words(list)) {
    const [name, keywords] = entry.split("=");
    attributes.set(name!.toLowerCase(), { name: name!, keywords: keywords?.split("|") ?? [] });
  }
  return attributes;
}

const globalAttributes = lazy(() => readAttributes(tables.globalAttributes));
const svgAttributes = lazy(() => readAttributes(tables.svgAttributes));
export const ariaAttributes: () => KnownAttributes = lazy(() => readAttributes(tables.ariaAttributes));

type Elements = ReadonlyMap<string, () => KnownElement>;

function readElements(table: ReadonlyMap<string, string>, shared: (() => KnownAttributes)[]): Elements {
  const elements = new Map<string, () => KnownElement>();
  for (const [name, list] of table) {
    const read = (): KnownElement => ({
      name,
      isSvg: table === tables.svgElements,
      attributes: [readAttributes(list), ...shared.map((get) => get())],
    });
    elements.set(name.toLowerCase(), lazy(read));
  }
  return elements;
}

const htmlElements = lazy(() => readElements(tables.htmlElements, [globalAttributes]));
const svgElements = lazy(() => readElements(tables.svgElements, [svgAttributes, globalAttributes]));

/**
 * The element of HTML or SVG that this is. The parser's namespace decides only a tie: a component whose outermost
 * element is a `<path>` is meant for its caller's `<svg>`.
 */
export function knownElement({ name, namespace }: Element): KnownElement | undefined {
  if (namespace === "math" || namespace === "xml") return undefined;
  const [first, second] = namespace === "svg" ? [svgElements, htmlElements] : [htmlElements, svgElements];
  const key = name.toLowerCase();
  return (first().get(key) ?? second().get(key))?.();
}

/** The argument of `HTMLAttributes` for this element. */
export function elementTypeName(element: Element): string | undefined {
  return knownElement(element)?.name;
}

export const mathElements: () => string[] = lazy(() => words(tables.mathElements));

/** The names of the elements that fit where this one stands, those of its own namespace first. */
export function elementNames({ namespace }: Element): string[] {
  if (namespace === "math") return mathElements();
  const svg = [...tables.svgElements.keys()];
  return namespace === "svg" ? svg : [...tables.htmlElements.keys(), ...svg];
}

/** The attributes that some HTML element has. */
export const anyHtmlAttributes: () => KnownAttributes = lazy(() =>
  readAttributes([...tables.htmlElements.values()].filter(Boolean).join(" ")),
);

export const anySvgAttributes: () => KnownAttributes = lazy(() =>
  readAttributes([...tables.svgElements.values()].filter(Boolean).join(" ")),
);
