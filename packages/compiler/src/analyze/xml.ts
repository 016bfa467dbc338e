import { decodeHTMLStrict } from "entities/decode";
import { illFormedXml } from "../diagnostics/markup.ts";
import type { Span } from "../nodes.ts";
import { type AnalyzeContext, warn } from "./context.ts";

const suspect = /<|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)([\p{L}\d_.:-]+;)?/gu;

/** HTML forgives a bare `&` or `<` in text and attributes, and knows `&nbsp;`. An XML parser stops at each. */
export function checkXmlText(context: AnalyzeContext, { start, end }: Span): void {
  if (!context.collector.isXml) return;
  for (const { 0: found, 1: entity, index } of context.markup.source.text.slice(start, end).matchAll(suspect)) {
    const meaning = decodeHTMLStrict(found);
    // A doctype may declare any entity. One that HTML does not know either is assumed to be declared somewhere.
    if (entity && (meaning === found || context.collector.markup.hasDoctype)) continue;
    const fix = entity ? `&#${meaning.codePointAt(0)};` : found === "<" ? "&lt;" : "&amp;";
    return warn(context, illFormedXml(found, fix), { start: start + index, end: start + index + found.length });
  }
}
