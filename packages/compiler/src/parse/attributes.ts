import { htmlTag } from "../diagnostics/habits.ts";
import * as syntax from "../diagnostics/syntax.ts";
import { isSpace } from "../html/whitespace.ts";
import type { Attribute, AttributeValue, Code, ExpressionValue, LiteralValue, NamedAttribute, Span } from "../nodes.ts";
import { attempt, expression } from "./babel.ts";
import { readBraceComment } from "./brace-comment.ts";
import { expressionAt, readExpression, skipComments } from "./code.ts";
import { placeholder, type Parser } from "./parser.ts";
import { withLineFeeds } from "./text.ts";

const attributeName = /=?[^\t\n\f\r />=]*/y;
const unquotedValue = /[^\t\n\f\r >]*/y;
const defaultsMark = /\.\.(?=[\t\n\f\r />])/y;
const reservedShorthand = /(?:class|for|default|in)(?=\s*\})/y;

function expressionValue(code: Code, span: Span): ExpressionValue {
  return { kind: "expression", start: span.start, end: span.end, expression: code };
}

/** Literal text, or in an `html` template, text with values in it. */
function textValue(parser: Parser, start: number, end: number): AttributeValue {
  const parts: (LiteralValue | ExpressionValue)[] = [];
  let offset = start;
  for (const [index, text] of parser.text.slice(start, end).split(placeholder).entries()) {
    if (index > 0) parts.push(expressionValue(parser.interpolations!.get(offset)!, { start: offset, end: ++offset }));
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
  if (!parser.interpolations && parser.eat("{")) {
    const value = expressionValue(readExpression(parser, start, `${name}={value}`), parser.since(start));
    if (parser.next && !isSpace(parser.next) && !"/>".includes(parser.next)) parser.fail(syntax.textAfterValue(name));
    return value;
  }
  const text = parser.read(unquotedValue);
  if (!text) parser.fail(syntax.missingAttributeValue(name), start);
  const isCode = parser.options.unquoted === "expression";
  if (parser.next === ">" && (text.endsWith(`${placeholder}/`) || (isCode && /.\/$/.test(text)))) parser.offset--;
  else if (isComponent && text.endsWith("/")) parser.fail(syntax.slashInUnquotedProp(name, text), parser.since(start));
  const span = parser.since(start);
  return isCode ? expressionValue(expressionAt(parser, span), span) : textValue(parser, start, span.end);
}

/**
 * Reports a missing closing quote at its cause. In `a="b c="d"` the value of `a` runs to the quote before `d`, so a
 * value that holds `suspectContent` and has no space after it is the likely mistake.
 */
function refuseOpenQuote(parser: Parser, attributes: Attribute[], suspectContent: RegExp): void {
  for (const attribute of attributes) {
    if (attribute.type !== "Attribute" || !attribute.value || attribute.value.end !== attribute.end - 1) continue;
    const { start, end } = attribute.value;
    if (!isSpace(parser.text[attribute.end]) && suspectContent.test(parser.text.slice(start, end))) {
      parser.fail(syntax.unclosedQuote(attribute.name, parser.text[end]!), start - 1);
    }
  }
}

function refuseName(parser: Parser, name: string, span: Span, earlier: Attribute[]): never {
  refuseOpenQuote(parser, earlier, /[>=\n]/);
  if (name.includes(placeholder))
    parser.fail(syntax.misplacedInterpolation("an attribute's name", "Spread an object: ...${attributes}."), span);
  return parser.fail(syntax.invalidAttributeName(name.slice(0, 60)), span);
}

function readNamed(parser: Parser, isComponent: boolean, earlier: Attribute[]): NamedAttribute {
  const start = parser.offset;
  const written = parser.readName(attributeName);
  const nameEnd = parser.offset;
  if (/["'<=\0]/.test(written) || (!parser.interpolations && /[{}]/.test(written))) {
    refuseName(parser, written, parser.since(start), earlier);
  }
  parser.skipSpace();
  let value: AttributeValue | null = null;
  let isQuoted = false;
  if (parser.eat("=")) {
    parser.skipSpace();
    isQuoted = parser.sees('"') || parser.sees("'");
    value = readValue(parser, written, isComponent);
  } else parser.offset = nameEnd;

  const isToggleValue = value ? value.kind === "expression" && !isQuoted : !parser.interpolations;
  const toggle = written.length > 1 && written.startsWith(":") && isToggleValue;
  const name = toggle ? written.slice(1) : written;
  const nameStart = nameEnd - name.length;
  if (toggle && !value) {
    const span = parser.since(nameStart);
    if (attempt(expression, parser.source, name, nameStart)?.type !== "Identifier")
      parser.fail(syntax.invalidShorthand(written, `${written}={condition}`), span);
    value = expressionValue(expressionAt(parser, span), span);
  }
  return { type: "Attribute", start, end: parser.offset, name, nameStart, toggle, value };
}

/** `{...object}`, `{name}` or a comment. */
function readBraced(parser: Parser): Attribute | undefined {
  const start = parser.offset++;
  if (readBraceComment(parser, start, true)) return undefined;
  parser.offset = skipComments(parser);
  if (parser.eat("...")) {
    const object = readExpression(parser, start, "{...object}");
    return { type: "Spread", ...parser.since(start), expression: object };
  }
  if (parser.sees("@html")) parser.fail(htmlTag(), start);
  if (parser.sees("#")) parser.fail(syntax.blockInTag(), start);
  const reserved = parser.peek(reservedShorthand);
  if (reserved) parser.fail(syntax.invalidShorthand(`{${reserved}}`, `${reserved}={props.${reserved}}`), start);
  const code = readExpression(parser, start, "{name} or {...object}");
  const span = parser.since(start);
  if (code.ast.type !== "Identifier") {
    const text = code.text.length > 40 ? "…" : code.text;
    parser.fail(syntax.invalidShorthand(`{${text}}`, `${/(?<=\.)\w+$/.exec(text)?.[0] ?? "name"}={${text}}`), span);
  }
  const value = expressionValue(code, span);
  return { type: "Attribute", ...span, name: code.ast.name, nameStart: code.start, toggle: false, value };
}

function readAttribute(parser: Parser, isComponent: boolean, earlier: Attribute[]): Attribute | undefined {
  const start = parser.offset;
  if (parser.read(defaultsMark)) return { type: "Defaults", ...parser.since(start) };
  if (parser.eat(`...${placeholder}`))
    return { type: "Spread", ...parser.since(start), expression: parser.interpolations!.get(start + 3)! };
  return parser.next === "{" && !parser.interpolations ? readBraced(parser) : readNamed(parser, isComponent, earlier);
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
    if (parser.next === undefined || parser.next === "<") {
      refuseOpenQuote(parser, attributes, />/);
      parser.fail(syntax.unclosedTag(tag.name), tag.start);
    }
    if (parser.eat(">")) return { attributes, selfClosing: false };
    if (parser.eat("/>")) return { attributes, selfClosing: true };
    const attribute = parser.eat("/") ? undefined : readAttribute(parser, tag.isComponent, attributes);
    if (!attribute) continue;
    attributes.push(attribute);
    if (attribute.type === "Spread") continue;
    const name = attribute.type === "Defaults" ? ".." : attribute.name;
    const key = tag.isComponent || parser.isXml ? name : name.toLowerCase();
    if (seen.has(key)) parser.fail(syntax.duplicateAttribute(name), attribute);
    seen.add(key);
  }
}
