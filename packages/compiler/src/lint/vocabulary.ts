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
  /** All of those, and ARIA's. */
  attributeNames(): readonly string[];
}

const splitLists = new Map<string, readonly string[]>();

/** The members of a list in the tables. */
export function words(list: string | undefined = ""): readonly string[] {
  let members = splitLists.get(list);
  if (!members) splitLists.set(list, (members = list ? list.split(" ") : []));
  return members;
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

export const ariaNames: () => readonly string[] = lazy(() => namesIn(ariaAttributes()));
export const roleNames: () => readonly string[] = lazy(() => [...tables.roles.keys()]);

function namesIn(attributes: KnownAttributes): string[] {
  return [...attributes.values()].map(({ name }) => name);
}

type Elements = ReadonlyMap<string, () => KnownElement>;

function readElements(table: ReadonlyMap<string, string>, shared: (() => KnownAttributes)[]): Elements {
  const elements = new Map<string, () => KnownElement>();
  for (const [name, list] of table) {
    const read = (): KnownElement => {
      const attributes = [readAttributes(list), ...shared.map((get) => get())];
      const attributeNames = lazy(() => [...attributes, ariaAttributes()].flatMap(namesIn));
      return { name, isSvg: table === tables.svgElements, attributes, attributeNames };
    };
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

export const mathElements = (): readonly string[] => words(tables.mathElements);
const svgNames = lazy(() => [...tables.svgElements.keys()]);
const htmlAndSvgNames = lazy(() => [...tables.htmlElements.keys(), ...svgNames()]);

/** The names of the elements that fit where this one stands, those of its own namespace first. */
export function elementNames({ namespace }: Pick<Element, "namespace">): readonly string[] {
  if (namespace === "math") return mathElements();
  return namespace === "svg" ? svgNames() : htmlAndSvgNames();
}

/** The attributes that some HTML element has. */
export const anyHtmlAttributes: () => KnownAttributes = lazy(() =>
  readAttributes([...tables.htmlElements.values()].filter(Boolean).join(" ")),
);

export const anySvgAttributes: () => KnownAttributes = lazy(() =>
  readAttributes([...tables.svgElements.values()].filter(Boolean).join(" ")),
);

/** Which numbers the attribute takes, if it takes nothing else. */
export function numberKind(name: string): "integer" | "number" | undefined {
  if (words(tables.integerAttributes).includes(name)) return "integer";
  return words(tables.numberAttributes).includes(name) ? "number" : undefined;
}

/** Whether some element of HTML has an attribute of this name, which has this keyword. */
export function isKeyword(name: string, word: string): boolean {
  const groups = [...htmlElements().values()].flatMap((read) => read().attributes);
  return [...groups, ariaAttributes()].some((group) => group.get(name)?.keywords.includes(word));
}
