import type * as babel from "@babel/types";
import {
  type Attribute,
  attributeKind,
  type ExpressionValue,
  isHandlerProp,
  isKeyword,
  literalText,
  type LiteralValue,
  type NamedAttribute,
  unhandled,
} from "#compiler";
import { type Key, writeKey } from "./key.ts";
import type { Writer } from "./writer.ts";

/** The expressions that may be `undefined`. Literals and functions must not be wrapped: they are contextually typed. */
const mayBeUndefined = /^Identifier|(Member|Call|Conditional|Logical|TSAs|Parenthesized)Expression$/;

/** Whether this may be a `js` template, and is sure not to be a function that takes its types from the prop. */
function mayBeScript(node: babel.Node): boolean {
  if (node.type === "ConditionalExpression") return mayBeScript(node.consequent) && mayBeScript(node.alternate);
  if (node.type === "LogicalExpression") return mayBeScript(node.right);
  return /^(Identifier|NullLiteral|(TaggedTemplate|(Optional)?(Member|Call))Expression)$/.test(node.type);
}

export function attributeKey({ name, nameStart }: NamedAttribute): Key {
  return { name, place: { start: nameStart, end: nameStart + name.length } };
}

/** Writes an attribute of a component as the prop that it arrives as. `defaults` is an expression, if the tag has `..`. */
export function writeProp(writer: Writer, tag: string, attribute: Attribute, defaults: string | undefined): void {
  switch (attribute.type) {
    case "Attribute":
      return writeNamedProp(writer, tag, attribute, defaults);
    case "Spread":
      writer.anchor(attribute.expression, "...").expression(attribute.expression).write(",");
      return;
    case "Defaults":
      // The tag's call starts with these, so that any prop overrides them.
      return;
    default:
      return unhandled(attribute);
  }
}

function writeNamedProp(writer: Writer, tag: string, attribute: NamedAttribute, defaults: string | undefined): void {
  const { name, nameStart, value } = attribute;
  const { place } = attributeKey(attribute);
  // In `{title}` the editor's features belong to the value.
  if (value?.kind === "expression" && value.expression.start === nameStart) writer.anchor(place, name);
  else writeKey(writer, { name, place }, "key");
  writer.write(": ");
  switch (value?.kind) {
    case "expression":
      writeExpression(writer, attribute, value, defaults);
      break;
    case "literal":
      writeLiteral(writer, tag, attribute, value);
      break;
    case undefined:
      writer.anchor(place, "true");
      break;
    case "interpolated":
      throw new Error("Only an html template has text with values in an attribute, and templates are not mapped.");
    default:
      unhandled(value);
  }
  writer.write(",");
}

function writeExpression(
  writer: Writer,
  { name, toggle }: NamedAttribute,
  value: ExpressionValue,
  defaults: string | undefined,
): void {
  const takesScript = isHandlerProp(name) && name.toLowerCase() !== "srcdoc" && mayBeScript(value.expression.ast);
  const write = (): Writer =>
    takesScript ? writer.check(value.expression, "asHandler") : writer.expression(value.expression);
  if (toggle) writer.check(value.expression, "condition");
  else if (name === "class") writer.check(value.expression, "classes");
  else if (defaults && mayBeUndefined.test(value.expression.ast.type)) {
    writer.anchor(value, `${writer.checks}.filled(`);
    write();
    writer.mute(`, ${JSON.stringify(name)}, ${defaults}`).anchor(value, ")");
  } else write();
}

/** The value that HTML takes quoted text for, if that is another: `true` for `disabled="disabled"`, or a keyword in lower case. */
function sameInHtml(name: string, text: string): string | true | undefined {
  const lower = text.toLowerCase();
  const kind = attributeKind("", name, false);
  if (lower === name && (kind === "boolean" || kind === "booleanOrText")) return true;
  return lower !== text && isKeyword(name, lower) ? lower : undefined;
}

function writeLiteral(writer: Writer, tag: string, attribute: NamedAttribute, value: LiteralValue): void {
  if (attribute.name === "class") writer.anchor(value, `${writer.checks}.classes("")`);
  else if (isHandlerProp(attribute.name)) writer.anchor(value, `${writer.checks}.raw`);
  else {
    const literal = JSON.stringify(literalText(attribute));
    const same = sameInHtml(attribute.name, literalText(attribute)!);
    if (same) writer.mute(`${writer.checks}.spelled((${tag}), ${JSON.stringify(attribute.name)}, `);
    const quoted = { start: value.start - 1, end: value.end + 1 };
    // A copy lets the editor complete the members of a union of strings.
    if (writer.source.slice(quoted.start, quoted.end) === literal) writer.copy(quoted);
    else writer.anchor(value, literal);
    if (same) writer.mute(`, ${JSON.stringify(same)})`);
  }
}
