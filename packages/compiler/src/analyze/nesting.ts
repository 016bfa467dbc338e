// Refuses the nesting that a browser's parser would silently rearrange.
import { isHeadContent } from "#runtime/facts";
import { invisibleCharacter } from "../diagnostics/file.ts";
import { invalidNesting } from "../diagnostics/markup.ts";
import { endsParagraph, headings, names, tableChildren, tableParts } from "../html/names.ts";
import { holdsHtml } from "../html/namespaces.ts";
import { falseSpace, isBlank, leadingSpace } from "../html/whitespace.ts";
import type { Element, Text } from "../nodes.ts";
import { findAttribute, htmlName, literalText } from "../tree.ts";
import { fail, type AnalyzeContext } from "./context.ts";

const markers = "applet caption marquee object td th";
const formattingBounds = names(markers);
/** `#host` stands for the elements of SVG and MathML that hold HTML. */
const scopeBounds = names(`${markers} table select #host`);
const paragraphBounds = new Set([...scopeBounds, "button"]);
const listBounds = new Set(
  [...endsParagraph, ...paragraphBounds].filter((name) => !/^(address|div|p|dialog)$/.test(name)),
);
const noBounds = new Set<string>();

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
  if (!/^(rb|rp|rt|rtc)$/.test(name)) return false;
  return parent === "rtc" ? name === "rb" || name === "rtc" : /^(r[bpt]|p|li|d[dt]|option|optgroup)$/.test(parent);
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
  if (parent.name === "noscript" && isInHead)
    return /^(link|meta|style|img|iframe)$/.test(name) ? undefined : "Move it out of <head>.";
  const allowed = tableChildren.get(parent.name);
  if (allowed) {
    const goesAnywhere =
      name === "template" || (parent.name !== "colgroup" && (/^(script|style)$/.test(name) || isHiddenInput(element)));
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

export function checkElementNesting(context: AnalyzeContext, element: Element): void {
  const { ancestors } = context;
  const parent = ancestors.at(-1);
  if (!parent || element.namespace === "xml") return;
  const refuse = (around: Element, fix: string): never =>
    fail(context, invalidNesting(`<${element.name}>`, around.name, fix), {
      start: element.start,
      end: element.start + element.name.length + 1,
    });

  const fix = conflictWithParent(element, parent, ancestors.length === 2 && htmlName(ancestors[0]) === "head");
  if (fix) refuse(parent, fix);
  const name = htmlName(element) ?? "";
  const open = endsParagraph.has(name) && openAncestor(ancestors, paragraph, paragraphBounds);
  if (open) refuse(open, "Close the <p> first, or make it a <div>.");
  const rule = enders.get(name);
  const ended = rule && openAncestor(ancestors, ...rule);
  if (ended) refuse(ended, `Close the outer <${ended.name}> first.`);
}

/** The first element in a `<template>` decides which parts of a table a browser keeps in it. */
export function checkTemplateContent(context: AnalyzeContext, template: Element): void {
  const levelOf = (name: string): string =>
    /^t[dh]$/.test(name) ? "cell" : /^(tr|col)$/.test(name) ? name : tableParts.has(name) ? "section" : "other";
  const [first, ...rest] = template.children.filter(
    (node): node is Element => node.type === "Element" && !/^(link|meta|script|style|template)$/.test(node.name),
  );
  const level = levelOf(first?.name ?? "");
  const odd = level !== "section" && rest.find(({ name }) => tableParts.has(name) && levelOf(name) !== level);
  if (!odd) return;
  const fix = `After <${first!.name}>, give it a <template> of its own.`;
  fail(context, invalidNesting(`<${odd.name}>`, "template", fix), {
    start: odd.start,
    end: odd.start + odd.name.length + 1,
  });
}

export function checkTextNesting(context: AnalyzeContext, text: Text): void {
  const parent = htmlName(context.ancestors.at(-1)) ?? "";
  if ((parent !== "head" && !tableChildren.has(parent)) || isBlank(text.value)) return;
  const fix = parent === "head" ? "Put it in a <title>, or move it out of <head>." : tableAdvice(parent);
  const first = text.value[leadingSpace(text.value)]!;
  const problem = falseSpace.test(first) ? invisibleCharacter(first) : invalidNesting("Text", parent, fix);
  fail(context, problem, { start: text.start + leadingSpace(text.value), end: text.end });
}
