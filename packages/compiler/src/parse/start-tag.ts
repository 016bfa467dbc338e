import { hasEscapableText, hasRawText, isVoid } from "#runtime/facts";
import { invalidTagName } from "../diagnostics/syntax.ts";
import { holdsHtml, namespaceOf } from "../html/namespaces.ts";
import { htmlElements } from "../html/names.ts";
import type { Code, Component, Element } from "../nodes.ts";
import { readAttributes } from "./attributes.ts";
import { expressionAt, readExpression } from "./code.ts";
import { append, closeEndedBy } from "./nesting.ts";
import { placeholder, type Parser } from "./parser.ts";
import { readRawText } from "./raw-text.ts";

const identifier = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/**
 * The elements of an XML file whose content is raw text. A browser runs a `<script>` with any namespace prefix, but
 * `<w:style>` and `<Style>` belong to other formats, and have child elements.
 */
const rawInXml = /^(?:(?:[\p{L}\d_.-]+:)?script|style)$/u;
const componentName = /[\p{ID_Continue}$.]+(?=[\t\n\f\r />])/uy;
export const tagName: RegExp = /[^\t\n\f\r />]*/y;

/** Whether a tag's name starts at `offset`. In HTML that takes an ASCII letter, but not in XML or for a component. */
export function startsName(parser: Parser, offset: number): boolean {
  const first = parser.text[offset] ?? "";
  if (/[a-z]/i.test(first) || first === (parser.interpolations ? placeholder : "{")) return true;
  if (!/[\p{L}_$]/u.test(first)) return false;
  return parser.isXml || namesComponent(parser, parser.peek(tagName, offset)!, true);
}

/** Whether the name at `offset` is that of a component which the file declares. */
export function startsDeclaredComponent(parser: Parser, offset: number): boolean {
  return namesComponent(parser, parser.peek(componentName, offset) ?? "", true);
}

function namesComponent(parser: Parser, name: string, onlyIfDeclared: boolean): boolean {
  if (!name.includes(".") && !/^\p{Lu}/u.test(name)) return false;
  const path = name.split(".");
  if (!path.every((part) => identifier.test(part))) return false;
  if (parser.declared.has(path[0]!) || path[0] === "props") return true;
  const isUpperCase = path.length === 1 && name === name.toUpperCase();
  const isElement = isUpperCase && (htmlElements.has(name.toLowerCase()) || parser.top.namespace !== "html");
  return !onlyIfDeclared && !isElement;
}

function readComponent(parser: Parser, start: number, expression: Code, dynamic: boolean): void {
  const written = parser.interpolations && dynamic ? `\${${expression.text}}` : `{${expression.text}}`;
  const name = dynamic ? written : expression.text;
  const { attributes, selfClosing } = readAttributes(parser, { name, start, isComponent: true });
  const node: Component = {
    type: "Component",
    start,
    end: parser.offset,
    name,
    expression,
    dynamic,
    attributes,
    children: [],
  };
  parser.addTag("start", start, node);
  append(parser, node);
  if (!selfClosing) parser.open(node, node);
}

/** The nearest element around the current offset, unless a component's tag is nearer. */
function parentElement(parser: Parser): Element | undefined {
  const node = parser.stack.findLast(({ node }) => node?.type === "Element" || node?.type === "Component")?.node;
  return node?.type === "Element" ? node : undefined;
}

function readElement(parser: Parser, start: number, written: string): void {
  const lower = written.toLowerCase();
  const { attributes, selfClosing } = readAttributes(parser, { name: written, start, isComponent: false });
  const namespace = namespaceOf(lower, attributes, parser.top.namespace, parentElement(parser));
  const isHtml = namespace === "html";
  const name = isHtml && htmlElements.has(lower) ? lower : written;
  const node: Element = {
    type: "Element",
    start,
    end: parser.offset,
    name,
    namespace,
    attributes,
    selfClosing,
    children: [],
  };
  parser.addTag("start", start, node);
  if (parser.top.namespace === "html") closeEndedBy(parser, name, start);
  append(parser, node);
  if (selfClosing || (isHtml && isVoid(name))) return;
  const inner = holdsHtml(node) ? "html" : namespace;
  parser.open(node, node, inner, isHtml && hasEscapableText(name) ? name : undefined);
  if (isHtml ? hasRawText(name) : parser.isXml ? rawInXml.test(name) : /^(script|style)$/.test(lower))
    readRawText(parser, node, lower);
}

export function readStartTag(parser: Parser): void {
  const start = parser.offset++;
  if (parser.eat(">")) {
    const node = { type: "Fragment" as const, ...parser.since(start), children: [] };
    parser.addTag("start", start, node);
    append(parser, node);
    return parser.open(node, node);
  }
  if (parser.eat(parser.interpolations ? placeholder : "{")) {
    const expression = parser.interpolations?.get(start + 1) ?? readExpression(parser, start + 1, "<{tag}>");
    if (parser.peek(tagName))
      parser.fail(invalidTagName(parser.peek(tagName, start + 1)!.replaceAll(placeholder, "${…}")), start);
    return readComponent(parser, start, expression, true);
  }
  const name = parser.readName(tagName);
  if (/["'<=`{}\0]/.test(name))
    parser.fail(invalidTagName(name.slice(0, 60).replaceAll(placeholder, "${…}")), parser.since(start));
  if (!namesComponent(parser, name, parser.isXml)) return readElement(parser, start, name);
  readComponent(parser, start, expressionAt(parser, parser.since(start + 1)), false);
}
