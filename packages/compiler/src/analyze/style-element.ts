import { blockKeyword } from "../block-keywords.ts";
import { invalidStyleAttribute, misplacedStyleLanguage, nestedStyle } from "../diagnostics/markup.ts";
import { names } from "../html/names.ts";
import type { Element } from "../nodes.ts";
import { findAttribute, literalText } from "../tree.ts";
import { fail, fileSpan, type AnalyzeContext } from "./context.ts";
import { checkScriptOrStyle } from "./unread-braces.ts";

const preprocessors = names("sass scss less styl stylus");

function checkAttributes(context: AnalyzeContext, element: Element): void {
  for (const attribute of element.attributes) {
    const name = attribute.type === "Attribute" ? attribute.name.toLowerCase() : "";
    const text = attribute.type === "Attribute" ? literalText(attribute) : undefined;
    const isKnown =
      name === "lang" ||
      name === "media" ||
      (name === "global" && text === "") ||
      (name === "type" && text === "text/css");
    if (isKnown && text !== undefined) continue;
    const written = context.markup.source.text.slice(attribute.start, attribute.end).replaceAll("\0", "${…}");
    fail(context, invalidStyleAttribute(written.slice(0, 60)), attribute);
  }
}

/** Records a `<style>` that moves to the head. Returns false for one that is ordinary HTML. */
export function collectStyle(context: AnalyzeContext, element: Element): boolean {
  const { collector, markup, parent } = context;
  if (context.keepsStyle) return false;
  const global = findAttribute(element, "global") !== undefined;
  if (!global && parent) {
    const around = blockKeyword(parent)
      ? `{#${blockKeyword(parent)}}`
      : `<${"attributes" in parent ? parent.name : ""}>`;
    fail(context, nestedStyle(around), { start: element.start, end: element.start + "<style".length });
  }
  // An `html` template has no CSS scope, so its <style> stays ordinary HTML, as `addElementsToHead` expects.
  if (!global && markup.interpolations) return false;
  checkAttributes(context, element);
  const [text] = element.children;
  if (text?.type === "Text") checkScriptOrStyle(context, element, text);
  collector.markup.styleElements.set(element, collector.dependencies.styles.length);
  const { start, end } = fileSpan(markup, text ?? { start: element.start, end: element.start });
  collector.dependencies.styles.push({
    start,
    end,
    text: text?.type === "Text" ? text.value : "",
    lang: literalText(findAttribute(element, "lang")) || undefined,
    media: literalText(findAttribute(element, "media")) || undefined,
    global,
  });
  return true;
}

/** `lang` is also HTML's own attribute, so only the names of preprocessors are refused. */
export function checkOrdinaryStyle(context: AnalyzeContext, element: Element): void {
  const lang = findAttribute(element, "lang");
  const name = literalText(lang) ?? "";
  if (preprocessors.has(name.toLowerCase())) fail(context, misplacedStyleLanguage(name), lang!);
}
