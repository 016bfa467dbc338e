import type * as babel from "@babel/types";
import { decodeHTMLAttribute } from "entities/decode";
import { spanOf } from "../tree.ts";
import { unhandled } from "../exhaustive.ts";
import type { InterpolatedValue, NamedAttribute } from "../nodes.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js, quote } from "./js.ts";

/** The attribute's text with the built URLs of its assets, if it has any and the host builds them. */
export function assetValue({ analysis, host, module }: Generator, attribute: NamedAttribute): Js | undefined {
  const parts = analysis.markup.assetAttributes.get(attribute);
  if (!parts || !host.importAsset) return undefined;
  const url = (index: number): string => module.import("asset", host.importAsset!(analysis.assets[index]!));
  return parts.map((part) => (typeof part === "string" ? quote(part) : url(part))).join(" + ");
}

/** Static text, or an expression to turn into a string. */
export type ValuePart = { text: string } | { value: Js };

/** In a handler each value has to be `raw()`. */
function interpolatedPieces(
  generator: Generator,
  name: string,
  { parts }: InterpolatedValue,
  isCode: boolean,
): ValuePart[] {
  return parts.map((part) => {
    if (part.kind === "literal") return { text: decodeHTMLAttribute(part.text) };
    const value = generator.code(part.expression);
    const text = isCode
      ? generator.call("code", value, quote(name))
      : generator.call(name.toLowerCase() === "class" ? "classText" : "attributeText", value);
    return { value: js`(${text} ?? "")` };
  });
}

function interpolated(generator: Generator, name: string, value: InterpolatedValue, isCode: boolean): Js {
  const pieces = interpolatedPieces(generator, name, value, isCode);
  const text = join(
    pieces.map((piece) => ("text" in piece ? quote(piece.text) : piece.value)),
    " + ",
  );
  return isCode ? generator.call("raw", text) : text;
}

/** The tree of the attribute's expression, if its parts stand in this file and are evaluated where the attribute is. */
export function ownTree(generator: Generator, { value }: NamedAttribute): babel.Expression | undefined {
  if (value?.kind !== "expression") return undefined;
  return value.expression.synthetic || generator.interpolations.has(value.expression)
    ? undefined
    : value.expression.ast;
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

/** The value of an attribute or a prop that is neither literal nor bare. */
export function dynamicValue(generator: Generator, { name, value }: NamedAttribute, isCode: boolean): Js | undefined {
  switch (value?.kind) {
    case "expression":
      return generator.code(value.expression);
    case "interpolated":
      return interpolated(generator, name, value, isCode);
    case "literal":
    case undefined:
      return undefined;
    default:
      return unhandled(value);
  }
}
