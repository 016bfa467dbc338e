import { htmlTag } from "../diagnostics/habits.ts";
import * as syntax from "../diagnostics/syntax.ts";
import { isSpace } from "../html/whitespace.ts";
import type { Attribute, AttributeValue, Code, ExpressionValue, LiteralValue, NamedAttribute, Span } from "../nodes.ts";
import { expressionAt, readExpression, skipComments } from "./code.ts";
import { hole, type Parser } from "./parser.ts";
import { withLineFeeds } from "./text.ts";

const attributeName = /=?[^\t\n\f\r />=]*/y;
const unquotedValue = /[^\t\n\f\r >]*/y;
const defaultsMark = /\.\.(?=[\t\n\f\r />])/y;
export const identifier: RegExp = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

function expressionValue(expression: Code, span: Span): ExpressionValue {
  return { kind: "expression", start: span.start, end: span.end, expression };
}

/** Literal text, or in an `html` template, text with values in it. */
function textValue(parser: Parser, start: number, end: number): AttributeValue {
  const parts: (LiteralValue | ExpressionValue)[] = [];
  let offset = start;
  for (const [index, text] of parser.text.slice(start, end).split(hole).entries()) {
    if (index > 0) parts.push(expressionValue(parser.holes!.get(offset)!, { start: offset, end: ++offset }));
    if (text) parts.push({ kind: "literal", start: offset, end: (offset += text.length), text: withLineFeeds(text) });
  }
  if (parts.length > 1) return { kind: "interpolated", start, end, parts };
  return parts[0] ?? { kind: "literal", start, end, text: "" };
}

function readValue(parser: Parser, name: string, isComponent: boolean): AttributeValue {
  const start = parser.offset;
  const quote = parser.next;
  if (quote === '"' || quote === "'") {
    const end = parser.text.indexOf(quote, start + 1);
    if (end < 0) parser.fail(syntax.unclosedQuote(name, quote), start);
    parser.offset = end + 1;
    return textValue(parser, start + 1, end);
  }
  if (!parser.holes && parser.eat("{")) {
    const value = expressionValue(readExpression(parser, start, `${name}={value}`), parser.since(start));
    if (parser.next && !isSpace(parser.next) && !"/>".includes(parser.next)) parser.fail(syntax.textAfterValue(name));
    return value;
  }
  const text = parser.read(unquotedValue);
  if (!text) parser.fail(syntax.missingAttributeValue(name), start);
  const isCode = parser.options.unquoted === "expression";
  if (parser.next === ">" && (text.endsWith(`${hole}/`) || (isCode && /.\/$/.test(text)))) parser.offset--;
  else if (isComponent && text.endsWith("/")) parser.fail(syntax.slashInUnquotedProp(name, text), parser.since(start));
  const span = parser.since(start);
  return isCode ? expressionValue(expressionAt(parser, span), span) : textValue(parser, start, span.end);
}

/** A quote that is left open ends at the next attribute's, and what follows that is then no name. */
function refuseName(parser: Parser, name: string, span: Span, previous: Attribute | undefined): never {
  if (previous?.type === "Attribute" && previous.value && previous.value.end === previous.end - 1) {
    const text = parser.text.slice(previous.value.start, previous.value.end);
    if (/[>=\n]/.test(text)) {
      parser.fail(syntax.unclosedQuote(previous.name, parser.text[previous.end - 1]!), previous.value.start - 1);
    }
  }
  if (name.includes(hole))
    parser.fail(syntax.misplacedInterpolation("an attribute's name", "Spread an object: ...${attributes}."), span);
  return parser.fail(syntax.invalidAttributeName(name.slice(0, 60)), span);
}

function readNamed(parser: Parser, isComponent: boolean, previous: Attribute | undefined): NamedAttribute {
  const start = parser.offset;
  const written = parser.read(attributeName);
  const nameEnd = parser.offset;
  if (/["'<=\0]/.test(written) || (!parser.holes && /[{}]/.test(written))) {
    refuseName(parser, written, parser.since(start), previous);
  }
  parser.skipSpace();
  let value: AttributeValue | null = null;
  let isQuoted = false;
  if (parser.eat("=")) {
    parser.skipSpace();
    isQuoted = parser.sees('"') || parser.sees("'");
    value = readValue(parser, written, isComponent);
  } else parser.offset = nameEnd;

  const isToggleValue = value ? value.kind === "expression" && !isQuoted : !parser.holes;
  const toggle = written.length > 1 && written.startsWith(":") && isToggleValue;
  const name = toggle ? written.slice(1) : written;
  const nameStart = nameEnd - name.length;
  if (toggle && !value) {
    const span = parser.since(nameStart);
    if (!identifier.test(name)) parser.fail(syntax.invalidShorthand(written, `${written}={condition}`), span);
    value = expressionValue(expressionAt(parser, span), span);
  }
  return { type: "Attribute", start, end: parser.offset, name, nameStart, toggle, value };
}

/** `{...object}`, `{name}` or a comment. */
function readBraced(parser: Parser): Attribute | undefined {
  const start = parser.offset++;
  const first = skipComments(parser);
  if (parser.text[first] === "}" && parser.text.slice(start + 1, first).trim()) {
    parser.offset = first + 1;
    return undefined;
  }
  parser.offset = first;
  if (parser.eat("...")) {
    const expression = readExpression(parser, start, "{...object}");
    return { type: "Spread", ...parser.since(start), expression };
  }
  if (parser.sees("@html")) parser.fail(htmlTag(), start);
  if (parser.sees("#"))
    parser.fail(syntax.invalidShorthand("A block", "name={test ? value : null} or :name={test}"), start);
  const expression = readExpression(parser, start, "{name} or {...object}");
  const span = parser.since(start);
  if (expression.ast.type !== "Identifier") parser.fail(syntax.invalidShorthand("{name}", "name={value}"), span);
  const value = expressionValue(expression, span);
  return { type: "Attribute", ...span, name: expression.ast.name, nameStart: expression.start, toggle: false, value };
}

function readAttribute(parser: Parser, isComponent: boolean, previous: Attribute | undefined): Attribute | undefined {
  const start = parser.offset;
  if (parser.read(defaultsMark)) return { type: "Defaults", ...parser.since(start) };
  if (parser.eat(`...${hole}`))
    return { type: "Spread", ...parser.since(start), expression: parser.holes!.get(start + 3)! };
  return parser.next === "{" && !parser.holes ? readBraced(parser) : readNamed(parser, isComponent, previous);
}

/** Reads the rest of a start tag. */
export function readAttributes(
  parser: Parser,
  tag: { name: string; start: number; isComponent: boolean },
): { attributes: Attribute[]; selfClosing: boolean } {
  const attributes: Attribute[] = [];
  const seen = new Set<string>();
  for (;;) {
    parser.skipSpace();
    if (parser.next === undefined || parser.next === "<") parser.fail(syntax.unclosedTag(tag.name), tag.start);
    if (parser.eat(">")) return { attributes, selfClosing: false };
    if (parser.eat("/>")) return { attributes, selfClosing: true };
    const attribute = parser.eat("/") ? undefined : readAttribute(parser, tag.isComponent, attributes.at(-1));
    if (!attribute) continue;
    attributes.push(attribute);
    if (attribute.type === "Spread") continue;
    const name = attribute.type === "Defaults" ? ".." : attribute.name;
    const key = tag.isComponent || parser.isXml ? name : name.toLowerCase();
    if (seen.has(key)) parser.fail(syntax.duplicateAttribute(name), attribute);
    seen.add(key);
  }
}
