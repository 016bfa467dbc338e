import { decodeHTMLStrict } from "entities/decode";
import { illFormedXml } from "../diagnostics/markup.ts";
import type { Span } from "../nodes.ts";
import { type Site, warn } from "./state.ts";

const suspect = /<|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)([\p{L}\d_.:-]+;)?/gu;

/** HTML forgives a bare `&` or `<` in text and attributes, and knows `&nbsp;`. An XML parser stops at each. */
export function checkXmlText(site: Site, { start, end }: Span): void {
  if (!site.facts.isXml) return;
  for (const { 0: found, 1: entity, index } of site.markup.source.text.slice(start, end).matchAll(suspect)) {
    const meaning = decodeHTMLStrict(found);
    // A doctype may declare any entity, and one that HTML lacks can have no other source.
    if (entity && (meaning === found || site.facts.hasDoctype)) continue;
    const fix = entity ? `&#${meaning.codePointAt(0)};` : found === "<" ? "&lt;" : "&amp;";
    return warn(site, illFormedXml(found, fix), { start: start + index, end: start + index + found.length });
  }
}
