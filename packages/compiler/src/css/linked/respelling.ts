import { tokenize, tokenTypes as Type } from "css-tree/tokenizer";

const rgbFunctions = ["rgb(", "rgba(", "hsl(", "hsla("];
/** A color that is computed from others keeps its color space, which a hex color would not. */
const derivedColor = ["color-mix(", "from"];

/**
 * Whether a minified value only reorders, omits or respells the tokens of the written one: `0.50em` as `.5em`, or
 * `#ff0000` as `red`. Any other token means that lightningcss rounded a number, evaluated a `calc()`, or chose a value
 * that looks the same but is not, such as `background: 0 0` for `none`.
 */
export function isRespelling(written: string, minified: string): boolean {
  const original = new Set(normalizedTokens(written).map(({ text }) => text));
  if (derivedColor.some((text) => original.has(text))) return false;
  const hasRgbColor = [...original].some((text) => text.startsWith("#") || rgbFunctions.includes(text));
  return normalizedTokens(minified).every(
    ({ type, text }) => original.has(text) || type === Type.Hash || (type === Type.Ident && hasRgbColor),
  );
}

function normalizedTokens(value: string): { type: number; text: string }[] {
  const tokens: { type: number; text: string }[] = [];
  tokenize(value, (type, start, end) => {
    if (type !== Type.WhiteSpace) tokens.push({ type, text: normalize(value.slice(start, end).toLowerCase()) });
  });
  return tokens;
}

function normalize(token: string): string {
  const [, number, unit] = /^([+-]?[\d.]+)([a-z%]*)$/.exec(token) ?? [];
  if (number === undefined) return token;
  return Number(number) === 0 && unit === "px" ? "0" : `${Number(number)}${unit}`;
}
