import { decodeHTMLAttribute } from "entities/decode";
import type { InterpolatedValue, NamedAttribute } from "../nodes.ts";
import type { Generator } from "./generator.ts";
import { join, type Js, js, quote } from "./js.ts";

/** The attribute's text with the built URLs of its assets, if it has any and the host builds them. */
export function assetValue({ facts, host, module }: Generator, attribute: NamedAttribute): Js | undefined {
  const parts = facts.assetAttributes.get(attribute);
  if (!parts || !host.importAsset) return undefined;
  const url = (index: number): string => module.import("asset", host.importAsset!(facts.assets[index]!));
  return parts.map((part) => (typeof part === "string" ? quote(part) : url(part))).join(" + ");
}

/** Text with values in it. In a handler each value has to be `raw()`, and the whole is then too. */
function interpolated(generator: Generator, name: string, { parts }: InterpolatedValue, isCode: boolean): Js {
  const pieces = parts.map((part) => {
    if (part.kind === "literal") return quote(decodeHTMLAttribute(part.text));
    const value = generator.code(part.expression);
    const text = isCode
      ? generator.call("code", value, quote(name))
      : generator.call(name.toLowerCase() === "class" ? "classText" : "attributeText", value);
    return js`(${text} ?? "")`;
  });
  return isCode ? generator.call("raw", join(pieces, " + ")) : join(pieces, " + ");
}

/** The value of an attribute or a prop that is neither literal nor bare. */
export function dynamicValue(generator: Generator, { name, value }: NamedAttribute, isCode: boolean): Js | undefined {
  if (value?.kind === "expression") return generator.code(value.expression);
  return value?.kind === "interpolated" ? interpolated(generator, name, value, isCode) : undefined;
}
