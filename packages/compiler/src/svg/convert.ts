// Turns XML elements into the nodes that give the same picture when an HTML parser reads them.
import { escape, inAttribute, inText } from "#runtime/facts";
import { recoverCss } from "../css/index.ts";
import { holdsHtml, namespaceOf } from "../html/namespaces.ts";
import type { Element, NamedAttribute, Namespace, Node, Span, Text } from "../nodes.ts";
import { decodePercent, type PrivateIds } from "./ids.ts";
import { localName } from "./scripts.ts";
import type { XmlAttribute, XmlElement } from "./xml.ts";

/** HTML knows these by their names alone, whatever prefix the file binds to them. */
const unprefixed = new Set([
  "http://www.w3.org/2000/svg",
  "http://www.w3.org/1999/xhtml",
  "http://www.w3.org/1998/Math/MathML",
]);
const xlink = "http://www.w3.org/1999/xlink";

/** The namespace URI of each prefix that is in scope. */
type Prefixes = ReadonlyMap<string, string>;

/** Whether there is a file at a path that is relative to the SVG file. */
export type HasFile = (path: string) => boolean;

export interface SvgStyle {
  /** What a browser would use of its text. */
  css: string;
  media: string | undefined;
  xml: XmlElement;
}

/** The attribute by which each element loads a file. */
const loadingAttributes = new Map(Object.entries({ image: "href", feimage: "href", use: "href", img: "src" }));

export class SvgConverter {
  /** The file's `<style>` elements, taken out of the tree. */
  readonly styles: SvgStyle[] = [];
  /** The relative URLs that name no file. */
  readonly missingFiles: XmlAttribute[] = [];
  readonly #ids: PrivateIds;
  readonly #hasFile: HasFile | undefined;

  constructor(ids: PrivateIds, hasFile: HasFile | undefined) {
    this.#ids = ids;
    this.#hasFile = hasFile;
  }

  /** Gives `undefined` for an element that leaves nothing in its place. */
  convert(xml: XmlElement, parent?: Element, outerPrefixes: Prefixes = new Map()): Element | undefined {
    const prefixes = withDeclarations(outerPrefixes, xml.attributes);
    let name = unprefixed.has(uriOf(xml.name, prefixes)) ? localName(xml.name) : xml.name;
    const lower = name.toLowerCase();
    if (lower === "style") return void this.#collectStyle(xml);

    const animatesHref = localName(valueOf(xml, "attributeName") ?? "") === "href";
    const attributes = xml.attributes
      .map((each) => (localName(each.name) === loadingAttributes.get(lower) ? this.#withFilePath(each) : each))
      .map((attribute) => this.#convertAttribute(attribute, prefixes, animatesHref));
    const around: Namespace = !parent || holdsHtml(parent) ? "html" : parent.namespace;
    const namespace = namespaceOf(lower, attributes, around, parent);
    // An HTML parser would end the <svg> at a stray <p> or <meta>, which XML does not draw. Nor can a tag start with `_`.
    if ((namespace === "html" && around !== "html") || !/^[a-z]/.test(lower)) return undefined;
    // A page has one of each, and their attributes would go to it.
    if (namespace === "html") name = /^(html|head|body)$/.test(lower) ? "div" : lower;

    const { start, end } = xml;
    const element: Element = {
      type: "Element",
      name,
      namespace,
      attributes,
      selfClosing: false,
      children: [],
      start,
      end,
    };
    element.children = xml.children.flatMap((child): Node | [] =>
      child.type === "text"
        ? textNode(escape(child.value, inText), child)
        : (this.convert(child, element, prefixes) ?? []),
    );
    return element;
  }

  #convertAttribute(attribute: XmlAttribute, prefixes: Prefixes, animatesHref: boolean): NamedAttribute {
    const name = uriOf(attribute.name, prefixes) === xlink ? `xlink:${localName(attribute.name)}` : attribute.name;
    return literalAttribute(name, this.#ids.inAttribute(name.toLowerCase(), attribute.value, animatesHref), attribute);
  }

  /** In a file, `photo.png` is beside that file. In a component, it takes a `./` to say so. */
  #withFilePath(attribute: XmlAttribute): XmlAttribute {
    const url = attribute.value.trim();
    const path = decodePercent(url.split(/[?#]/)[0]!);
    if (!this.#hasFile || !path || /^(?:\.{0,2}\/|[a-z][a-z\d+.-]*:)/i.test(url)) return attribute;
    if (this.#hasFile(path)) return { ...attribute, value: `./${url}` };
    this.missingFiles.push(attribute);
    return attribute;
  }

  #collectStyle(xml: XmlElement): void {
    const text = xml.children.map((child) => (child.type === "text" ? child.value : "")).join("");
    const css = /^(text\/css)?$/i.test(valueOf(xml, "type") ?? "") ? recoverCss(text) : "";
    if (css.trim()) this.styles.push({ css, media: valueOf(xml, "media"), xml });
  }
}

/** At a component's top level, it is scoped. */
export function styleElement({ media, xml }: SvgStyle, css: string): Element {
  return {
    type: "Element",
    name: "style",
    namespace: "html",
    attributes: media ? [literalAttribute("media", media, xml)] : [],
    selfClosing: false,
    children: [textNode(css, xml.content)],
    start: xml.start,
    end: xml.end,
  };
}

function withDeclarations(outer: Prefixes, attributes: readonly XmlAttribute[]): Prefixes {
  const declarations = attributes.filter(({ name }) => name.startsWith("xmlns:"));
  if (declarations.length === 0) return outer;
  return new Map([...outer, ...declarations.map(({ name, value }) => [localName(name), value] as const)]);
}

/** The namespace URI of a name's prefix. Empty if it has none. */
function uriOf(name: string, prefixes: Prefixes): string {
  return name.includes(":") ? (prefixes.get(name.slice(0, name.indexOf(":"))) ?? "") : "";
}

function valueOf({ attributes }: XmlElement, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value;
}

/** Verbatim, so that the rules for whitespace in components leave it alone. */
function textNode(value: string, { start, end }: Span): Text {
  return { type: "Text", value, verbatim: true, start, end };
}

export function literalAttribute(name: string, value: string, { start, end }: Span): NamedAttribute {
  const literal = { kind: "literal", text: escape(value, inAttribute), start, end } as const;
  return { type: "Attribute", name, nameStart: start, toggle: false, value: literal, start, end };
}
