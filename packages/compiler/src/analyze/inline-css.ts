// CSS that is sent as it is written: a `style` attribute, or a `<style>` that is ordinary HTML.
import { findUrls, reachesWholePage } from "../css/index.ts";
import { unscopedSvgStyle } from "../diagnostics/css-warnings.ts";
import type { AttributeValue, Element, NamedAttribute } from "../nodes.ts";
import { literalText } from "../tree.ts";
import { collectUnbuiltUrl } from "./assets.ts";
import { type AnalyzeContext, warn } from "./context.ts";

export function analyzeStyleAttribute(context: AnalyzeContext, attribute: NamedAttribute, value: AttributeValue): void {
  const summary = context.collector.markup;
  const text = context.markup.source.text.slice(value.start, value.end);
  summary.inlineCss.push(text);
  summary.hasDynamicStyle ||= value.kind !== "literal";
  if (value.kind === "literal") return collectUrls(context, literalText(attribute)!, value.start);
  // In code, the CSS is inside strings, where the tokenizer would not look.
  for (const match of text.matchAll(/\burl\(\s*["']?([^\s"'()]+)/dgi)) {
    collectUnbuiltUrl(context, match[1]!, value.start + match.indices![1]![0]);
  }
}

export function analyzeOrdinaryStyle(context: AnalyzeContext, element: Element): void {
  const texts = element.children.filter((child) => child.type === "Text");
  for (const { value, start } of texts) {
    context.collector.markup.inlineCss.push(value);
    collectUrls(context, value, start);
  }
  // In a <template>, it is confined to a shadow root, or is not part of the page at all.
  if (element.namespace !== "svg" || context.inTemplate) return;
  const css = texts.map(({ value }) => value).join("");
  if (reachesWholePage(css.replace(/<!\[CDATA\[|\]\]>/g, ""))) {
    warn(context, unscopedSvgStyle(), { start: element.start, end: element.start + "<style".length });
  }
}

function collectUrls(context: AnalyzeContext, css: string, start: number): void {
  if (!/url\(|image-set\(|@import/i.test(css)) return;
  for (const found of findUrls(css)) collectUnbuiltUrl(context, found.url, start + found.start);
}
