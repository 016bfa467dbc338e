import type * as babel from "@babel/types";
import { decodeHTMLAttribute } from "entities/decode";
import { attributeKind, findEnclosure, placeholder } from "#runtime/facts";
import { spanOf } from "../tree.ts";
import { unhandled } from "../exhaustive.ts";
import type { Code, InterpolatedValue, NamedAttribute } from "../nodes.ts";
import { noteIfCode, withAuthoredCode } from "./authored-code.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js, quote } from "./js.ts";

/** The attribute's text with the built URLs of its assets, if it has any and the host builds them. */
export function assetValue({ analysis, host, module }: Generator, attribute: NamedAttribute): string | undefined {
  const parts = analysis.markup.assetAttributes.get(attribute);
  if (!parts || !host.importAsset) return undefined;
  const url = (index: number): string => module.import("asset", host.importAsset!(analysis.assets[index]!));
  return parts.map((part) => (typeof part === "string" ? quote(part) : url(part))).join(" + ");
}

/** Static text, or an expression to turn into a string. */
export type ValuePart = { text: string } | { value: Js };

/** In a handler each value has to be `raw()` or a `js` template. */
function interpolatedPieces(
  generator: Generator,
  name: string,
  { parts }: InterpolatedValue,
  isCode: boolean,
): ValuePart[] {
  const texts = parts.map((part) => (part.kind === "literal" ? decodeHTMLAttribute(part.text) : placeholder));
  const enclosure = isCode ? findEnclosure(texts.join("")) : undefined;
  const toText = (value: Js): Js => {
    if (enclosure) return generator.call("enclosedCode", value, quote(name), quote(enclosure));
    if (isCode) return generator.call("code", value, quote(name));
    return generator.call(name.toLowerCase() === "class" ? "classText" : "attributeText", value);
  };
  return parts.map((part, index) =>
    part.kind === "literal"
      ? { text: texts[index]! }
      : { value: js`(${toText(generator.code(part.expression))} ?? "")` },
  );
}

function interpolated(generator: Generator, name: string, value: InterpolatedValue, isCode: boolean): Js {
  const pieces = interpolatedPieces(generator, name, value, isCode);
  const text = join(
    pieces.map((piece) => ("text" in piece ? quote(piece.text) : piece.value)),
    " + ",
  );
  return isCode ? generator.call("trusted", text) : text;
}

/** The tree of the attribute's expression, if its parts stand in this file and are evaluated where the attribute is. */
export function ownTree(generator: Generator, { value }: NamedAttribute): babel.Expression | undefined {
  if (value?.kind !== "expression") return undefined;
  return value.expression.synthetic || generator.interpolations.has(value.expression)
    ? undefined
    : value.expression.ast;
}

/** The keys and values of an object literal, if it is sure to have just those, in that order. */
export function fixedEntries(node: babel.Node | undefined): Map<string, babel.Node> | undefined {
  if (node?.type !== "ObjectExpression") return undefined;
  const entries = new Map<string, babel.Node>();
  for (const entry of node.properties) {
    if (entry.type !== "ObjectProperty" || entry.computed) return undefined;
    const { key } = entry;
    const name = key.type === "Identifier" ? key.name : key.type === "StringLiteral" ? key.value : undefined;
    // An object lists keys that are numbers first, and gives `__proto__` another meaning.
    if (!name || /^(\d+|__proto__)$/.test(name) || entries.has(name)) return undefined;
    entries.set(name, entry.value);
  }
  return entries;
}

/** The pieces of a template literal, or of text with values in it, unless two values meet and may share a character. */
export function piecesOf(generator: Generator, attribute: NamedAttribute): ValuePart[] | undefined {
  const { name, value } = attribute;
  const tree = ownTree(generator, attribute);
  let pieces: ValuePart[] = value?.kind === "interpolated" ? interpolatedPieces(generator, name, value, false) : [];
  if (tree?.type === "TemplateLiteral") {
    pieces = tree.quasis.flatMap(({ value: { cooked } }, index): ValuePart[] => {
      const expression = tree.expressions[index];
      const rest = expression ? [{ value: js`(${generator.copy(spanOf(expression))})` }] : [];
      return cooked ? [{ text: cooked }, ...rest] : rest;
    });
  }
  return pieces.some((piece, index) => "value" in piece && "value" in (pieces[index + 1] ?? {})) ? undefined : pieces;
}

/** An empty string turns `hidden` on. But in `hidden={query && !matches}` it is a test that failed, and not the value. */
function withFalsyTest(generator: Generator, name: string, expression: Code): Js | undefined {
  const { ast } = expression;
  if (ast.type !== "LogicalExpression" || ast.operator !== "&&") return undefined;
  if (ast.right.type === "StringLiteral" && ast.right.value === "") return undefined;
  if (attributeKind("", name.toLowerCase(), generator.analysis.isXml) !== "textOrBoolean") return undefined;
  return js`((${generator.code(expression)}) || false)`;
}

/** The value of an attribute or a prop that is neither literal nor bare. */
export function dynamicValue(generator: Generator, attribute: NamedAttribute, isCode: boolean): Js | undefined {
  const { name, value } = attribute;
  switch (value?.kind) {
    case "expression":
      return (
        withAuthoredCode(generator, attribute) ??
        withFalsyTest(generator, name, value.expression) ??
        generator.code(value.expression)
      );
    case "interpolated": {
      const text = interpolated(generator, name, value, isCode);
      return isCode ? text : noteIfCode(generator, attribute, text);
    }
    case "literal":
    case undefined:
      return undefined;
    default:
      return unhandled(value);
  }
}
