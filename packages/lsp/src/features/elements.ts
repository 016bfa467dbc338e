// Elements and their attributes, with the HTML language service's data and documentation.
import {
  getLanguageService,
  type IAttributeData,
  type LanguageService,
  newHTMLDataProvider,
} from "vscode-html-languageservice";
import { type CompletionItem, CompletionItemKind, type Hover } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { elementNames, type HtmxAttribute, htmxAttributes, type Namespace, type Span, type Tag } from "#compiler";
import type { ComponentFile } from "../document/component-file.ts";
import { blank, embed } from "../document/embedded.ts";

function toData({ name, description, version, extension, keywords }: HtmxAttribute): IAttributeData {
  const needs = [version && `htmx ${version}`, extension && `the extension "${extension}"`].filter(Boolean);
  return {
    name,
    description: needs.length > 0 ? `${description} It needs ${needs.join(" and ")}.` : description,
    // "v" is the service's word for a name that is completed without `=""`, as the start of a name has to be.
    valueSet: /[:-]$/.test(name) ? "v" : undefined,
    values: keywords?.map((keyword) => ({ name: keyword })),
  };
}

const htmx = newHTMLDataProvider("htmx", { version: 1.1, globalAttributes: htmxAttributes.map(toData) });
const forElements = getLanguageService({ customDataProviders: [htmx] });
/** A component's props come from its type, but it may pass htmx's attributes on. */
const forComponents = getLanguageService({ customDataProviders: [htmx], useDefaultDataProvider: false });

function serviceFor({ node }: Tag): LanguageService {
  return node?.type === "Component" ? forComponents : forElements;
}

/** A document with just this tag, as HTML: the service cannot read what stands in braces. */
function asHtml(file: ComponentFile, tag: Tag, offset: number): TextDocument {
  let [text, position] = ["", tag.start];
  const replace = ({ start, end }: Span, written: string): void => {
    text += file.text.slice(position, start) + written + blank(file.text.slice(start + written.length, end));
    position = end;
  };
  const attributes = tag.kind === "start" && tag.node?.type !== "Fragment" ? (tag.node?.attributes ?? []) : [];
  const comments = file.tree.comments.filter(({ start, end }) => tag.start < start && end <= tag.end);
  for (const part of [...attributes, ...comments].sort((first, second) => first.start - second.start)) {
    if (!("type" in part) || part.type !== "Attribute") replace(part, "");
    else if (part.value?.kind === "expression") {
      const nameEnd = part.nameStart + part.name.length;
      if (file.text[nameEnd] === "=") replace({ start: nameEnd + 1, end: part.end }, "_");
      else replace(part, "");
    }
  }
  return embed(file.document, "html", tag.start, text + file.text.slice(position, Math.max(tag.end, offset)));
}

/** The names or the values of the attributes that fit at `offset` in a start tag. */
export function completeInTag(file: ComponentFile, tag: Tag, offset: number): CompletionItem[] {
  if (file.syntax !== "html") return [];
  const [service, document] = [serviceFor(tag), asHtml(file, tag, offset)];
  return service.doComplete(document, document.positionAt(offset), service.parseHTMLDocument(document)).items;
}

export function hoverInTag(file: ComponentFile, tag: Tag, offset: number): Hover | undefined {
  if (file.syntax !== "html") return undefined;
  // The service knows no end tag without its start tag.
  const startTag = tag.kind === "end" && embed(file.document, "html", tag.start + 1, `<${file.slice(tag).slice(2)}`);
  const [service, document] = [serviceFor(tag), startTag || asHtml(file, tag, offset)];
  return service.doHover(document, document.positionAt(offset), service.parseHTMLDocument(document)) ?? undefined;
}

let documentation: Map<string, CompletionItem["documentation"]> | undefined;

function documentationOf(element: string): CompletionItem["documentation"] {
  if (!documentation) {
    const document = TextDocument.create("", "html", 0, "<");
    const { items } = forElements.doComplete(document, document.positionAt(1), forElements.parseHTMLDocument(document));
    documentation = new Map(items.map((item) => [item.label, item.documentation]));
  }
  return documentation.get(element);
}

/** The elements that the compiler knows. SVG's come last in HTML, where they are for a caller's `<svg>`. */
export function completeElements(file: ComponentFile, name: Span, namespace: Namespace): CompletionItem[] {
  if (file.syntax !== "html") return [];
  const range = file.rangeOf(name);
  return [...new Set(elementNames({ namespace }))].map((label) => {
    const documentation = namespace === "html" ? documentationOf(label) : undefined;
    const sortText = `${documentation ? 1 : 2}${label}`;
    return { label, kind: CompletionItemKind.Property, documentation, sortText, textEdit: { range, newText: label } };
  });
}
