// A browser parses anything in the parentheses of `@media`, `@container` and `@supports`, and takes what it does not
// understand to be false.
import { invalidCssCondition } from "../../diagnostics/css-warnings.ts";
import type { AtRule } from "../ast.ts";
import { type TokenRange, type Tokens, Type } from "../tokens.ts";
import { unitOf } from "./declarations.ts";
import type { Reporter } from "./report.ts";
import { units, Vocabulary } from "./vocabulary.ts";

const lengthFeatures = "width height inline-size block-size device-width device-height".split(" ");
const numericFeatures = [
  ...lengthFeatures,
  ..."aspect-ratio device-aspect-ratio resolution color color-index monochrome grid".split(" "),
];

/** The discrete features of Media Queries Level 5, with their keywords. */
const keywordFeatures = new Map([
  ["any-hover", "none hover"],
  ["any-pointer", "none coarse fine"],
  ["color-gamut", "srgb p3 rec2020"],
  ["display-mode", "browser fullscreen minimal-ui picture-in-picture standalone window-controls-overlay"],
  ["dynamic-range", "standard high"],
  ["forced-colors", "none active"],
  ["hover", "none hover"],
  ["inverted-colors", "none inverted"],
  ["orientation", "portrait landscape"],
  ["overflow-block", "none scroll paged"],
  ["overflow-inline", "none scroll"],
  ["pointer", "none coarse fine"],
  ["prefers-color-scheme", "light dark"],
  ["prefers-contrast", "no-preference less more custom"],
  ["prefers-reduced-data", "no-preference reduce"],
  ["prefers-reduced-motion", "no-preference reduce"],
  ["prefers-reduced-transparency", "no-preference reduce"],
  ["scan", "interlace progressive"],
  ["scripting", "none initial-only enabled"],
  ["update", "none slow fast"],
]);

const features = new Vocabulary(() =>
  [...numericFeatures.flatMap((name) => [name, `min-${name}`, `max-${name}`]), ...keywordFeatures.keys()].join(" "),
);
const mediaWords = new Vocabulary(() => "all print screen and not only or");

export function checkCondition(reporter: Reporter, { name, prelude }: AtRule): void {
  const { tokens } = reporter;
  // A query with an escape, such as `(min-width: 0\0)`, is a hack that only one browser is meant to understand.
  if (tokens.text(prelude.from, prelude.to).includes("\\")) return;
  for (const index of componentValues(tokens, prelude)) {
    if (tokens.type(index) === Type.LeftParenthesis) checkInParentheses(reporter, name, index);
    const meant = name === "media" && tokens.type(index) === Type.Ident && mediaWords.correct(tokens.keyword(index));
    if (meant) reporter.warn(invalidCssCondition(tokens.text(index), `Did you mean \`${meant}\`?`), index);
  }
}

function checkInParentheses(reporter: Reporter, rule: string, open: number): void {
  const { tokens } = reporter;
  const values = componentValues(tokens, tokens.inside(open));
  const nested = values.filter((index) => tokens.type(index) === Type.LeftParenthesis);
  for (const index of nested) checkInParentheses(reporter, rule, index);
  const first = values[0] ?? open;
  if (nested.length > 0 || tokens.type(first) === Type.Function || tokens.keyword(first) === "not") return;

  const advice = rule === "supports" ? adviceForSupports(tokens, values) : adviceForFeature(tokens, rule, values);
  if (advice) reporter.warn(invalidCssCondition(tokens.text(open, tokens.after(open)).slice(0, 60), advice), open);
}

function adviceForSupports(tokens: Tokens, values: readonly number[]): string | undefined {
  const isDeclaration = tokens.type(values[1] ?? -1) === Type.Colon && !hasSemicolon(tokens, values);
  return isDeclaration ? undefined : "Write it like `(display: grid)`.";
}

function adviceForFeature(tokens: Tokens, rule: string, values: readonly number[]): string | undefined {
  const nameToken = values.find((index) => tokens.type(index) === Type.Ident);
  const name = nameToken === undefined ? "" : tokens.keyword(nameToken);
  if (name.startsWith("-")) return undefined;
  const meant = features.correct(name);
  if (meant) return `Did you mean \`${meant}\`?`;
  if (!hasFeatureSyntax(tokens, values, name)) return "Write it like `(min-width: 40em)` or `(width >= 40em)`.";

  for (const index of values) {
    const advice = index === nameToken ? undefined : adviceForValue(tokens, rule, name, index);
    if (advice) return advice;
  }
  return undefined;
}

/** `(name)`, `(name: value)` or a range. Only the second form takes a name with `min-` or `max-`. */
function hasFeatureSyntax(tokens: Tokens, values: readonly number[], name: string): boolean {
  if (!name || hasSemicolon(tokens, values)) return false;
  if (tokens.type(values[1] ?? -1) === Type.Colon) return values.length > 2;
  if (name.startsWith("min-") || name.startsWith("max-")) return false;
  // One character for each value, such as "v<=v<v" for `10em <= width < 20em`.
  const shape = values.map((index) => tokens.delim(index) ?? "v").join("");
  return /^v(?:\/v)?(?:(?:[<>]=?|=)v(?:\/v)?){0,2}$/.test(shape);
}

function adviceForValue(tokens: Tokens, rule: string, feature: string, index: number): string | undefined {
  const type = tokens.type(index);
  if (type === Type.Number && Number(tokens.text(index)) !== 0) {
    const isLength = lengthFeatures.includes(feature.replace(/^m(?:in|ax)-/, ""));
    return isLength ? "Give the number a unit, with no space before it." : undefined;
  }
  if (type === Type.Function && rule === "media" && tokens.keyword(index) === "var") {
    return "A media query cannot read a custom property. Write the value itself.";
  }
  let meant: string | undefined;
  if (type === Type.Dimension) meant = units.correct(unitOf(tokens.text(index)));
  const keywords = type === Type.Ident && keywordFeatures.get(feature);
  if (keywords) meant = new Vocabulary(() => keywords).correct(tokens.keyword(index));
  return meant && `Did you mean \`${meant}\`?`;
}

function hasSemicolon(tokens: Tokens, values: readonly number[]): boolean {
  return values.some((index) => tokens.type(index) === Type.Semicolon);
}

/** The first token of each component value in a range. */
function componentValues(tokens: Tokens, { from, to }: TokenRange): number[] {
  const indexes: number[] = [];
  for (let index = from; index < to; index = tokens.after(index)) if (!tokens.isTrivia(index)) indexes.push(index);
  return indexes;
}
