import { endOfRawText, hasEscapableText, hasRawText, isVoid } from "../../../runtime/src/facts.ts";
import { invalidTagName, misplacedInterpolation, unclosedElement } from "../diagnostics/syntax.ts";
import { endsForeignContent, holdsHtml, htmlElements } from "../html/names.ts";
import type { Code, Component, Element, Namespace } from "../nodes.ts";
import { identifier, readAttributes } from "./attributes.ts";
import { expressionAt, readExpression } from "./code.ts";
import { append, closeEndedBy } from "./nesting.ts";
import { hole, type Parser } from "./parser.ts";
import { appendText } from "./text.ts";

export const tagName: RegExp = /[^\t\n\f\r />]*/y;

/** HTML needs an ASCII letter there. XML's names, and declared components, may start otherwise. */
export function startsName(parser: Parser, offset: number): boolean {
  const first = parser.text[offset] ?? "";
  if (/[a-z]/i.test(first) || first === (parser.holes ? hole : "{")) return true;
  if (!/[\p{L}_$]/u.test(first)) return false;
  return parser.isXml || namesComponent(parser, parser.peek(tagName, offset)!, true);
}

function namesComponent(parser: Parser, name: string, onlyIfDeclared: boolean): boolean {
  const path = name.split(".");
  if ((path.length === 1 && !/^\p{Lu}/u.test(name)) || !path.every((part) => identifier.test(part))) return false;
  if (parser.declared.has(path[0]!)) return true;
  const isShouted = path.length === 1 && name === name.toUpperCase();
  const isElement = isShouted && (htmlElements.has(name.toLowerCase()) || parser.top.namespace !== "html");
  return !onlyIfDeclared && !isElement;
}

function readComponent(parser: Parser, start: number, expression: Code, dynamic: boolean): void {
  const written = parser.holes && dynamic ? `\${${expression.text}}` : `{${expression.text}}`;
  const name = dynamic ? written : expression.text;
  const { attributes, selfClosing } = readAttributes(parser, { name, start, isComponent: true });
  const node: Component = {
    type: "Component",
    ...parser.since(start),
    name,
    expression,
    dynamic,
    attributes,
    children: [],
  };
  append(parser, node);
  if (!selfClosing) parser.open(node, node);
}

function namespaceOf(parser: Parser, name: string): Namespace {
  const { namespace } = parser.top;
  if (namespace === "xml") return namespace;
  if (name === "svg" || name === "math") return name;
  return namespace !== "html" && endsForeignContent.has(name) ? "html" : namespace;
}

function readRawText(parser: Parser, element: Element, name: string): void {
  const start = parser.offset;
  parser.offset = endOfRawText(parser.text, start, name);
  if (parser.offset < 0) parser.fail(unclosedElement(element.name), element.start);
  const value = parser.text.slice(start, parser.offset);
  if (value.includes(hole)) {
    const fix = "Hand data to a script with json=${value} or a data-* attribute, and to CSS with a custom property.";
    parser.fail(misplacedInterpolation(`the body of <${name}>`, fix), start + value.indexOf(hole));
  }
  appendText(parser, value, start, true);
}

function readElement(parser: Parser, start: number, written: string): void {
  const lower = written.toLowerCase();
  const namespace = namespaceOf(parser, lower);
  const isHtml = namespace === "html";
  const name = isHtml && htmlElements.has(lower) ? lower : written;
  const { attributes, selfClosing } = readAttributes(parser, { name, start, isComponent: false });
  const node: Element = {
    type: "Element",
    ...parser.since(start),
    name,
    namespace,
    attributes,
    selfClosing,
    children: [],
  };
  if (isHtml) closeEndedBy(parser, name, start);
  append(parser, node);
  if (selfClosing || (isHtml && isVoid(name))) return;
  const inner = holdsHtml[namespace]?.has(lower) ? "html" : namespace;
  parser.open(node, node, inner, isHtml && hasEscapableText(name) ? name : undefined);
  if (isHtml ? hasRawText(name) : name === "script" || name === "style") readRawText(parser, node, lower);
}

export function readStartTag(parser: Parser): void {
  const start = parser.offset++;
  if (parser.eat(">")) {
    const node = { type: "Fragment" as const, ...parser.since(start), children: [] };
    append(parser, node);
    return parser.open(node, node);
  }
  if (parser.eat(parser.holes ? hole : "{")) {
    const expression = parser.holes?.get(start + 1) ?? readExpression(parser, start + 1, "<{tag}>");
    if (parser.peek(tagName))
      parser.fail(invalidTagName(parser.peek(tagName, start + 1)!.replaceAll(hole, "${…}")), start);
    return readComponent(parser, start, expression, true);
  }
  const name = parser.read(tagName);
  if (/["'<=`{}\0]/.test(name))
    parser.fail(invalidTagName(name.slice(0, 60).replaceAll(hole, "${…}")), parser.since(start));
  if (!namesComponent(parser, name, parser.isXml)) return readElement(parser, start, name);
  readComponent(parser, start, expressionAt(parser, parser.since(start + 1)), false);
}
