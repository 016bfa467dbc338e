// The nesting that a browser's parser silently rearranges.
import { isHeadContent, parsesAsTemplate } from "#runtime/facts";
import type { Element } from "../nodes.ts";
import { findAttribute, htmlName, literalText } from "../tree.ts";
import { endsParagraph, headings, names, tableChildren, tableParts } from "./names.ts";
import { holdsHtml } from "./namespaces.ts";

const markers = "applet caption marquee object td th";
const formattingBounds = names(markers);
/** `#host` stands for the elements of SVG and MathML that hold HTML. */
const scopeBounds = names(`${markers} table select #host`);
const paragraphBounds = new Set([...scopeBounds, "button"]);
const listBounds = new Set(
  [...endsParagraph, ...paragraphBounds].filter((name) => !["address", "div", "p", "dialog"].includes(name)),
);
const noBounds = new Set<string>();
const rubyParts = names("rb rp rt rtc");
const impliedEndTags = names("rb rp rt p li dd dt option optgroup");
const noscriptInHead = names("link meta style img iframe");

/** For a start tag, the open elements that it ends, and those that shield one from it. */
const enders: ReadonlyMap<string, [ends: ReadonlySet<string>, bounds: ReadonlySet<string>]> = new Map([
  ["a", [names("a"), formattingBounds]],
  ["nobr", [names("nobr"), scopeBounds]],
  ["button", [names("button"), scopeBounds]],
  ["form", [names("form"), noBounds]],
  ["li", [names("li"), listBounds]],
  ["dd", [names("dd dt"), listBounds]],
  ["dt", [names("dd dt"), listBounds]],
  ["option", [names("option"), scopeBounds]],
  ["optgroup", [names("option optgroup"), scopeBounds]],
  ["hr", [names("option optgroup"), scopeBounds]],
  ["select", [names("select"), scopeBounds]],
  ["input", [names("select"), scopeBounds]],
  ["textarea", [names("select"), scopeBounds]],
]);
const paragraph = names("p");

function openAncestor(
  ancestors: Element[],
  wanted: ReadonlySet<string>,
  bounds: ReadonlySet<string>,
): Element | undefined {
  const keyOf = (element: Element): string => htmlName(element) ?? (holdsHtml(element) ? "#host" : "");
  const found = ancestors.findLast((element) => wanted.has(keyOf(element)) || bounds.has(keyOf(element)));
  return found && wanted.has(keyOf(found)) ? found : undefined;
}

function tableAdvice(parent: string): string {
  return parent === "colgroup" ? "It holds only <col>." : "Put it in a <td>, or move it out of the table.";
}

function isHiddenInput(element: Element): boolean {
  const type = findAttribute(element, "type");
  return element.name === "input" && type !== undefined && (literalText(type)?.toLowerCase() ?? "hidden") === "hidden";
}

function endsInRuby(name: string, parent: string): boolean {
  if (!rubyParts.has(name)) return false;
  return parent === "rtc" ? name === "rb" || name === "rtc" : impliedEndTags.has(parent);
}

function conflictWithParent(element: Element, parent: Element, isInHead: boolean): string | undefined {
  const name = htmlName(element) ?? "";
  if (parent.namespace !== "html") {
    const isOutside = name && !holdsHtml(parent);
    return isOutside
      ? `Wrap it in <${parent.namespace === "svg" ? "foreignObject" : "mtext"}>, or move it out.`
      : undefined;
  }
  if (parent.name === "head") return isHeadContent(name) ? undefined : "Move it out of <head>.";
  // HTML allows no <img> or <iframe> there, but stock snippets have one, and it loads all the same.
  if (parent.name === "noscript" && isInHead) return noscriptInHead.has(name) ? undefined : "Move it out of <head>.";
  const allowed = tableChildren.get(parent.name);
  if (allowed) {
    const goesAnywhere =
      parsesAsTemplate(name) ||
      (parent.name !== "colgroup" && (name === "script" || name === "style" || isHiddenInput(element)));
    if (allowed.has(name) || goesAnywhere) return undefined;
    if (!tableParts.has(name)) return tableAdvice(parent.name);
  }
  if (tableParts.has(name)) {
    const home = [...tableChildren].findLast(([key, children]) => key !== "tfoot" && children.has(name))![0];
    return `Put it directly in a <${home}>.`;
  }
  const isEnded = headings.has(name) ? headings.has(parent.name) : endsInRuby(name, parent.name);
  return isEnded ? `Close <${parent.name}> first.` : undefined;
}

/** The ancestor that `element` cannot stand in, with what to do about it. `ancestors` has the outermost first. */
export function findNestingConflict(
  ancestors: Element[],
  element: Element,
): { around: Element; fix: string } | undefined {
  const parent = ancestors.at(-1);
  if (!parent || element.namespace === "xml") return undefined;
  const fix = conflictWithParent(element, parent, ancestors.length === 2 && htmlName(ancestors[0]) === "head");
  if (fix) return { around: parent, fix };
  const name = htmlName(element) ?? "";
  const open = endsParagraph.has(name) && openAncestor(ancestors, paragraph, paragraphBounds);
  if (open) return { around: open, fix: "Close the <p> first, or make it a <div>." };
  const rule = enders.get(name);
  const ended = rule && openAncestor(ancestors, ...rule);
  return ended && { around: ended, fix: `Close the outer <${ended.name}> first.` };
}

/** What to do about text directly in the HTML element `parent`, if it cannot stand there. */
export function textConflict(parent: string): string | undefined {
  if (parent === "head") return "Put it in a <title>, or move it out of <head>.";
  return tableChildren.has(parent) ? tableAdvice(parent) : undefined;
}
