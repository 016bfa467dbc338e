import { invalidStyleAttribute, misplacedStyleLanguage, nestedStyle } from "../diagnostics/markup.ts";
import type { Element } from "../nodes.ts";
import { blockName } from "../parse/nesting.ts";
import { findAttribute, literalText } from "../tree.ts";
import { fail, fileSpan, type Site } from "./state.ts";

function checkAttributes(site: Site, element: Element): void {
  for (const attribute of element.attributes) {
    const name = attribute.type === "Attribute" ? attribute.name.toLowerCase() : "";
    const text = attribute.type === "Attribute" ? literalText(attribute) : undefined;
    const isKnown =
      /^(lang|media)$/.test(name) || (name === "global" && text === "") || (name === "type" && text === "text/css");
    if (isKnown && text !== undefined) continue;
    const written = site.markup.source.text.slice(attribute.start, attribute.end).replaceAll("\0", "${…}");
    fail(site, invalidStyleAttribute(written.slice(0, 60)), attribute);
  }
}

/** Records a `<style>` that moves to the head. Returns false for one that is ordinary HTML. */
export function collectStyle(site: Site, element: Element): boolean {
  const { facts, markup, parent } = site;
  if (site.keepsStyle) return false;
  const global = findAttribute(element, "global") !== undefined;
  if (!global && parent) {
    const around = blockName(parent) ? `{#${blockName(parent)}}` : `<${"name" in parent ? parent.name : ""}>`;
    fail(site, nestedStyle(around), { start: element.start, end: element.start + "<style".length });
  }
  // A template has no scope of its own, and a bare <style> is what `addElementsToHead` is given.
  if (!global && markup.holes) return false;
  checkAttributes(site, element);
  const [text] = element.children;
  facts.styleElements.set(element, facts.styles.length);
  const { start, end } = fileSpan(markup, text ?? { start: element.start, end: element.start });
  facts.styles.push({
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
export function checkOrdinaryStyle(site: Site, element: Element): void {
  const lang = findAttribute(element, "lang");
  const name = literalText(lang) ?? "";
  if (/^(s[ac]ss|less|styl(us)?)$/i.test(name)) fail(site, misplacedStyleLanguage(name), lang!);
}
