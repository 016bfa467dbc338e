import { invalidCssValue, unknownCssProperty, type ValueAdvice } from "../../diagnostics/css-warnings.ts";
import type { Declaration } from "../ast.ts";
import { type Tokens, Type } from "../tokens.ts";
import type { Reporter } from "./report.ts";
import { anyKeyword, properties, termsOf, units, type Vocabulary } from "./vocabulary.ts";

/** SVG's geometry properties take a number for a length, which their grammars leave out. */
const takesUserUnits = new Set(["baseline-shift", "cx", "cy", "r", "rx", "ry", "x", "y"]);
const commonLength = /\d(?:px|r?em)$/;
const hexColor = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** `isDescriptor`: it is in a rule such as `@font-face`, where a name takes other values than the property does. */
export function checkDeclaration(reporter: Reporter, declaration: Declaration, isDescriptor: boolean): void {
  const { tokens } = reporter;
  const { name, value, isCustomProperty } = declaration;
  // The star of `*zoom` is a hack that hides the declaration on purpose, as is the underscore of `_height`.
  if (isCustomProperty || tokens.type(name.from) !== Type.Ident) return;
  const property = tokens.keyword(name.from);
  const terms = termsOf(property);
  if (!terms) {
    const meant = property.startsWith("_") ? undefined : properties.correct(property);
    if (meant) reporter.warn(unknownCssProperty(tokens.text(name.from), meant), name.from);
    return;
  }
  if (isDescriptor) return;
  for (let index = value.from; index < value.to; index = tokens.after(index)) {
    const advice = adviceFor(tokens, index, property, terms);
    // An escape, as in `red\9`, is another such hack.
    if (advice && !tokens.text(index).includes("\\")) {
      return reporter.warn(invalidCssValue(tokens.text(index).slice(0, 40), advice), index);
    }
  }
}

/** What to write instead of a token of a value, if it is a mistake. */
function adviceFor(tokens: Tokens, index: number, property: string, terms: Vocabulary): ValueAdvice | undefined {
  switch (tokens.type(index)) {
    case Type.Ident: {
      const keyword = tokens.keyword(index);
      if (terms.has(keyword) || terms.has("<name>") || anyKeyword.has(keyword)) return undefined;
      const meant = terms.correct(keyword);
      return meant ? { text: `Did you mean \`${meant}\`?`, fix: { write: meant } } : undefined;
    }
    case Type.Number: {
      const needsUnit = terms.has("<unit>") && !terms.has("<number>") && !takesUserUnits.has(property);
      return needsUnit && Number(tokens.text(index)) !== 0
        ? { text: "Give the number a unit, with no space before it." }
        : undefined;
    }
    case Type.Dimension: {
      const text = tokens.text(index);
      const meant = commonLength.test(text) ? undefined : units.correct(unitOf(text));
      return meant
        ? { text: `Did you mean the unit \`${meant}\`?`, fix: { found: unitOf(text), write: meant } }
        : undefined;
    }
    case Type.Hash:
      return terms.has("<color>") && !hexColor.test(tokens.text(index))
        ? { text: "Write 3, 4, 6 or 8 hex digits." }
        : undefined;
    default:
      return undefined;
  }
}

export function unitOf(dimension: string): string {
  return dimension.replace(/^[+-]?[\d.]+(?:e[+-]?\d+)?/i, "").toLowerCase();
}
