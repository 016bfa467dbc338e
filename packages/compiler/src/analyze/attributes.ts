import { holdsCode } from "#runtime/facts";
import { classDirective, classList, foreignAttribute, setDirective } from "../diagnostics/habits.ts";
import {
  bracesInLiteral,
  bracesInRawText,
  defaultsOnElement,
  toggleNeedsValue,
  unsafeHandler,
} from "../diagnostics/markup.ts";
import { wrongQuote } from "../diagnostics/syntax.ts";
import { needsValue } from "../html/attributes.ts";
import type { Component, Element, LiteralValue, NamedAttribute, Text } from "../nodes.ts";
import { collectAssets } from "./assets.ts";
import { builtIns, scanMarkupCode } from "./code.ts";
import { fail, type Site, warn } from "./state.ts";
import { checkXmlText } from "./xml.ts";

const bracedName = /(?<!\\[a-z])\{\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)(?![\p{ID_Continue}$]|\s*[:,])[^{}]*\}/giu;
const neverRaw = /^(Arrow)?FunctionExpression$|^(String|Template|Numeric)Literal$|^(Object|Array|Binary)Expression$/;

/** Whether the file declares `name`, or it is in scope in every file. */
export function isKnownName({ scope, markup }: Site, name: string): boolean {
  return !markup.holes && (scope.find(name) !== undefined || builtIns.has(name));
}

/** The value as a template literal. `{{ name }}` and `${name}` were meant as values too. */
function asTemplate(site: Site, text: string): string {
  const marked = text.replace(bracedName, (whole, first: string) => (isKnownName(site, first) ? `$${whole}` : whole));
  return `\`${marked.replaceAll("$${", "${").replace(/\{(\$\{[^{}]*\})\}/g, "$1")}\``;
}

function checkLiteral(site: Site, name: string, { text, start }: LiteralValue): void {
  if (!text.includes("{")) return;
  const isHandler = holdsCode(name.toLowerCase());
  for (const { 0: braced, 1: first, index } of text.matchAll(bracedName)) {
    // In a handler, the braces of a statement's body are JavaScript's own.
    if (
      !isKnownName(site, first!) ||
      (isHandler && /(\)|=>|else|try)\s*$/.test(text.slice(Math.max(0, index - 20), index)))
    )
      continue;
    const fix = isHandler
      ? `put it in an attribute, data-value=${braced}, and read this.dataset.value`
      : `write ${name}={${asTemplate(site, text.length > 200 ? `…${braced}…` : text)}}`;
    return warn(site, bracesInLiteral(fix), { start: start + index, end: start + index + braced.length });
  }
}

/** `<iframe>{value}</iframe>` is text, as in a script, where nobody would expect otherwise. */
export function checkRawText(site: Site, name: string, { value, start }: Text): void {
  for (const { 0: braced, 1: first, index } of value.matchAll(bracedName)) {
    if (!isKnownName(site, first!)) continue;
    return warn(site, bracesInRawText(name), { start: start + index, end: start + index + braced.length });
  }
}

function checkHabits(site: Site, attribute: NamedAttribute): void {
  const { name, value } = attribute;
  if (site.facts.isXml) return;
  if (name === "set:html" || name === "set:text") {
    fail(site, setDirective(name, name === "set:html" ? "@html{value}" : "{value}"), attribute);
  }
  if (/^client:(load|idle|visible|media|only)$/.test(name)) {
    warn(site, foreignAttribute(name, "Components run only on the server. Use a <script> for the browser."), attribute);
  }
  if (name === "class:list") fail(site, classList(), attribute);
  if (name.startsWith("class:") && value?.kind === "expression") fail(site, classDirective(name.slice(6)), attribute);
}

function foreignAdvice({ name, value }: NamedAttribute): string | undefined {
  if (name === "className" || name === "htmlFor") return `Write ${name === "className" ? "class" : "for"}.`;
  if (name === "dangerouslySetInnerHTML") return "Write @html{value} between the tags.";
  if (name === "is:inline") return "A <script> is always sent as it is, so remove it.";
  if (value?.kind !== "expression") return undefined;
  if (name === "define:vars") return 'Hand data to a script with <script type="application/json" json={value}>.';
  if (name.startsWith("style:")) return `Write style={{ ${JSON.stringify(name.slice(6))}: value }}.`;
  if (name.startsWith("on:"))
    return `Components run only on the server. Write on${name.slice(3)}="…", or use a script.`;
  return name.startsWith("bind:") ? `Components run only on the server. Write ${name.slice(5)}={value}.` : undefined;
}

function checkOnElement(site: Site, element: Element, attribute: NamedAttribute): void {
  const { name, value, toggle } = attribute;
  const lower = name.toLowerCase();
  if (toggle && !site.facts.isXml && needsValue(element.name.toLowerCase(), lower))
    fail(site, toggleNeedsValue(name), attribute);
  if (value?.kind === "expression" && neverRaw.test(value.expression.ast.type) && holdsCode(lower)) {
    fail(site, unsafeHandler(name), attribute);
  }
  const advice = site.facts.isXml ? undefined : foreignAdvice(attribute);
  if (advice) warn(site, foreignAttribute(name, advice), attribute);
  if (value?.kind === "literal") checkXmlText(site, value);
  collectAssets(site, element, attribute);
}

export function analyzeAttributes(site: Site, node: Element | Component): void {
  const { facts } = site;
  for (const attribute of node.attributes) {
    if (attribute.type === "Defaults") {
      if (node.type === "Element") fail(site, defaultsOnElement(node.name), attribute);
      continue;
    }
    const isSpread = attribute.type === "Spread";
    if (node.type === "Component" && (isSpread || attribute.name === "class")) facts.passesClass = true;
    if (isSpread) {
      scanMarkupCode(site, attribute.expression);
      if (attribute.expression.text.includes("style")) facts.hasDynamicStyle = true;
      continue;
    }
    const { name, value } = attribute;
    checkHabits(site, attribute);
    if (node.type === "Element") checkOnElement(site, node, attribute);
    if (value?.kind === "expression") scanMarkupCode(site, value.expression);
    else if (value?.kind === "literal") {
      const hasWrongQuote = value.end === attribute.end && /^[`“„‘]/.test(value.text);
      if (hasWrongQuote) warn(site, wrongQuote(name, value.text[0]!), value);
      else checkLiteral(site, name, value);
    }
    if (value && name.toLowerCase() === "style") {
      facts.styleAttributes.push(site.markup.source.text.slice(value.start, value.end));
      facts.hasDynamicStyle ||= value.kind !== "literal";
    }
  }
}
