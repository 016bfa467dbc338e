// What the runtime has to know of a file's `<svg>`, to fit the props to it.
import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";
import type { SvgRoot } from "#runtime/internal";
import type { Element } from "../nodes.ts";
import { findAttribute, literalText } from "../tree.ts";
import { literalAttribute } from "./convert.ts";

/** A user unit is a pixel. */
const pixelsPer = new Map(Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16 }));

function lengthOf(root: Element, name: string): { number: number; unit: string } | undefined {
  const [, number, unit] = /^\s*(\+?[\d.]+(?:e[+-]?\d+)?)([a-z]*)\s*$/i.exec(textOf(root, name) ?? "") ?? [];
  return Number(number) > 0 ? { number: Number(number), unit: unit!.toLowerCase() } : undefined;
}

function pixelsOf(root: Element, name: string): number {
  const length = lengthOf(root, name);
  return length ? length.number * (pixelsPer.get(length.unit) ?? Number.NaN) : Number.NaN;
}

function textOf(root: Element, name: string): string | undefined {
  return literalText(findAttribute(root, name));
}

/** Without a `viewBox`, a new size would crop the picture, where an `<img>` scales it. */
export function addViewBox(root: Element): void {
  const size = [pixelsOf(root, "width"), pixelsOf(root, "height")];
  if (findAttribute(root, "viewbox") || size.some(Number.isNaN)) return;
  root.attributes.push(literalAttribute("viewBox", `0 0 ${size.map((each) => +each.toFixed(4)).join(" ")}`, root));
}

export function describeRoot(root: Element): SvgRoot {
  const [width, height] = [lengthOf(root, "width"), lengthOf(root, "height")];
  const haveOneUnit = width && width.unit === height?.unit;
  const ratio = haveOneUnit ? width.number / height.number : pixelsOf(root, "width") / pixelsOf(root, "height");
  const declarations = declarationsIn(textOf(root, "style") ?? "");
  return {
    ratio: ratio || undefined,
    canScale: findAttribute(root, "viewbox") !== undefined,
    style: declarations.join(";"),
    styleWithoutSize: declarations.filter((each) => !/^(?:width|height)\s*:/i.test(each)).join(";"),
    isDecorative: /^(?:none|presentation)$/i.test(textOf(root, "role")?.trim() ?? ""),
  };
}

function declarationsIn(style: string): string[] {
  const declarations = [""];
  tokenize(style, (type, start, end) => {
    if (type === Type.Semicolon) declarations.push("");
    else declarations[declarations.length - 1] += style.slice(start, end);
  });
  return declarations.map((each) => each.trim()).filter(Boolean);
}
