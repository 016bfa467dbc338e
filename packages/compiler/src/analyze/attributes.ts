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
import { unhandled } from "../exhaustive.ts";
import { needsValue } from "../html/attributes.ts";
import { builtIns } from "../names/resolver.ts";
import type {
  AttributeValue,
  Component,
  Element,
  LiteralValue,
  NamedAttribute,
  SpreadAttribute,
  Text,
} from "../nodes.ts";
import { collectAssets, collectFileUrls } from "./assets.ts";
import { checkBuiltCode } from "./built-code.ts";
import { scanMarkupCode } from "./code.ts";
import { fail, type AnalyzeContext, warn } from "./context.ts";
import { analyzeStyleAttribute } from "./inline-css.ts";
import { checkXmlText } from "./xml.ts";

export const bracedName: RegExp =
  /(?<!\\[a-z])\{\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)(?![\p{ID_Continue}$]|\s*[:,])[^{}]*\}/giu;
const neverRaw = /^(Arrow)?FunctionExpression$|^(String|Template|Numeric)Literal$|^(Object|Array|Binary)Expression$/;

/** Whether the file declares `name`, or it is in scope in every file. */
export function isKnownName({ scope, markup }: AnalyzeContext, name: string): boolean {
  return !markup.interpolations && (scope.find(name) !== undefined || builtIns.has(name));
}

/** Rewrites literal text as a template literal, for a hint. `{name}`, `{{ name }}` and `${name}` all become `${name}`. */
function asTemplate(context: AnalyzeContext, text: string): string {
  const marked = text.replace(bracedName, (whole, first: string) =>
    isKnownName(context, first) ? `$${whole}` : whole,
  );
  return `\`${marked.replaceAll("$${", "${").replace(/\{(\$\{[^{}]*\})\}/g, "$1")}\``;
}

function checkLiteral(context: AnalyzeContext, name: string, { text, start }: LiteralValue): void {
  if (!text.includes("{")) return;
  const isHandler = holdsCode(name.toLowerCase());
  for (const { 0: braced, 1: first, index } of text.matchAll(bracedName)) {
    // In a handler, braces after `)`, `=>`, `else` or `try` are a JavaScript block.
    if (
      !isKnownName(context, first!) ||
      (isHandler && /(\)|=>|else|try)\s*$/.test(text.slice(Math.max(0, index - 20), index)))
    )
      continue;
    const fix = isHandler
      ? `put it in an attribute, data-value=${braced}, and read this.dataset.value`
      : `write ${name}={${asTemplate(context, text.length > 200 ? `…${braced}…` : text)}}`;
    return warn(context, bracesInLiteral(fix), { start: start + index, end: start + index + braced.length });
  }
}

/** Warns of `{value}` in a raw text element such as `<iframe>`, where it is printed as written. */
export function checkRawText(context: AnalyzeContext, name: string, { value, start }: Text): void {
  for (const { 0: braced, 1: first, index } of value.matchAll(bracedName)) {
    if (!isKnownName(context, first!)) continue;
    return warn(context, bracesInRawText(`<${name}>`, `Move it out of <${name}>.`), {
      start: start + index,
      end: start + index + braced.length,
    });
  }
}

/** How to write an element whose content is a value. Between the tags of a script or a style, braces are its own. */
export function contentAdvice(tag: string, form: string, value = "value"): string {
  if (tag !== "script" && tag !== "style") return `Write ${form} between the tags.`;
  const data = tag === "script" ? `, and for data <script type="application/json" json={${value}}></script>` : "";
  return `For code that you trust, write @html{\`<${tag}>\${${value}}</${tag}>\`}, which gets no nonce by itself${data}.`;
}

function checkHabits(context: AnalyzeContext, tag: string, attribute: NamedAttribute): void {
  const { name, value } = attribute;
  if (context.collector.isXml) return;
  if (name === "set:html" || name === "set:text") {
    fail(context, setDirective(name, contentAdvice(tag, name === "set:html" ? "@html{value}" : "{value}")), attribute);
  }
  if (/^client:(load|idle|visible|media|only)$/.test(name)) {
    warn(
      context,
      foreignAttribute(name, "Components run only on the server. Use a <script> for the browser."),
      attribute,
    );
  }
  if (name === "class:list") fail(context, classList(), attribute);
  if (name.startsWith("class:") && value?.kind === "expression")
    fail(context, classDirective(name.slice(6)), attribute);
}

function foreignAdvice(tag: string, { name, value }: NamedAttribute): string | undefined {
  if (name === "className" || name === "htmlFor") return `Write ${name === "className" ? "class" : "for"}.`;
  if (name === "dangerouslySetInnerHTML") return contentAdvice(tag, "@html{value}");
  if (name === "is:inline") return "A <script> is always sent as it is, so remove it.";
  if (value?.kind !== "expression") return undefined;
  if (name === "define:vars") return 'Hand data to a script with <script type="application/json" json={value}>.';
  if (name.startsWith("style:")) return `Write style={{ ${JSON.stringify(name.slice(6))}: value }}.`;
  if (name.startsWith("on:"))
    return `Components run only on the server. Write on${name.slice(3)}="…", or use a script.`;
  return name.startsWith("bind:") ? `Components run only on the server. Write ${name.slice(5)}={value}.` : undefined;
}

function checkOnElement(context: AnalyzeContext, element: Element, attribute: NamedAttribute): void {
  const { name, value, toggle } = attribute;
  const lower = name.toLowerCase();
  if (toggle && !context.collector.isXml && needsValue(element.name.toLowerCase(), lower))
    fail(context, toggleNeedsValue(name), attribute);
  if (value?.kind === "expression" && neverRaw.test(value.expression.ast.type) && holdsCode(lower)) {
    fail(context, unsafeHandler(name), attribute);
  }
  const advice = context.collector.isXml ? undefined : foreignAdvice(element.name, attribute);
  if (advice) warn(context, foreignAttribute(name, advice), attribute);
  if (value?.kind === "literal") checkXmlText(context, value);
  collectAssets(context, element, attribute);
}

function analyzeValue(context: AnalyzeContext, attribute: NamedAttribute, value: AttributeValue): void {
  switch (value.kind) {
    case "expression":
      return scanMarkupCode(context, value.expression);
    case "literal": {
      const hasWrongQuote = value.end === attribute.end && /^[`“„‘]/.test(value.text);
      if (hasWrongQuote) return warn(context, wrongQuote(attribute.name, value.text[0]!), value);
      return checkLiteral(context, attribute.name, value);
    }
    case "interpolated":
      // A template's values are scanned with the code around the template.
      return;
    default:
      return unhandled(value);
  }
}

function analyzeNamed(context: AnalyzeContext, node: Element | Component, attribute: NamedAttribute): void {
  const summary = context.collector.markup;
  const { name, value } = attribute;
  summary.passesClass ||= node.type === "Component" && name === "class";
  checkHabits(context, node.name, attribute);
  checkBuiltCode(context, attribute);
  if (node.type === "Element") checkOnElement(context, node, attribute);
  else collectFileUrls(context, attribute);
  if (value) analyzeValue(context, attribute, value);
  if (value && name.toLowerCase() === "style") analyzeStyleAttribute(context, attribute, value);
}

function analyzeSpread(context: AnalyzeContext, node: Element | Component, { expression }: SpreadAttribute): void {
  const summary = context.collector.markup;
  summary.passesClass ||= node.type === "Component";
  summary.hasSpread = true;
  scanMarkupCode(context, expression);
}

export function analyzeAttributes(context: AnalyzeContext, node: Element | Component): void {
  for (const attribute of node.attributes) {
    switch (attribute.type) {
      case "Attribute":
        analyzeNamed(context, node, attribute);
        break;
      case "Spread":
        analyzeSpread(context, node, attribute);
        break;
      case "Defaults":
        if (node.type === "Element") fail(context, defaultsOnElement(node.name), attribute);
        break;
      default:
        unhandled(attribute);
    }
  }
}
