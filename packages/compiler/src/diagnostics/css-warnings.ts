import { defineWarning, type Fix, respell } from "./define.ts";

export const unknownCssProperty = defineWarning(
  "unknown-css-property",
  (found: string, meant: string) => `A browser ignores the unknown property \`${found}\`. Did you mean \`${meant}\`?`,
  respell,
);

/** What to write in place of a wrong part of a value. */
export interface ValueAdvice {
  text: string;
  fix?: Fix | undefined;
}

export const invalidCssValue = defineWarning(
  "invalid-css-value",
  (found: string, { text }: ValueAdvice) => `A browser ignores this declaration because of \`${found}\`. ${text}`,
  (_found, { fix }) => fix,
);

export const unknownCssPseudo = defineWarning(
  "unknown-css-pseudo",
  (found: string, meant: string) =>
    `A browser ignores a rule with the unknown \`${found}\`. Did you mean \`${meant}\`?`,
  respell,
);

export const unknownCssAtRule = defineWarning(
  "unknown-css-at-rule",
  (found: string, meant: string) => `A browser ignores the unknown rule \`@${found}\`. Did you mean \`@${meant}\`?`,
  respell,
);

export const invalidCssCondition = defineWarning(
  "invalid-css-condition",
  (found: string, advice: string) => `A browser never matches \`${found}\`. ${advice}`,
);

export const unmatchedSelector = defineWarning(
  "unmatched-selector",
  (tag: string) =>
    `This file has no <${tag}>, so this scoped selector never matches. To style one from a child, a slot or ` +
    `@html{}, write \`:global(${tag})\`.`,
);

export const classAttributeSelector = defineWarning(
  "class-attribute-selector",
  (found: string) =>
    `\`${found}\` also sees the hashed class that scopes this file, so it does not match as it would unscoped. ` +
    'Write `.name` or `[class~="name"]`.',
);

export const unscopedSvgStyle = defineWarning(
  "unscoped-svg-style",
  () =>
    "A <style> in an <svg> applies to the whole page, other SVGs included. Move it to the top level, where it is " +
    'scoped, or keep the SVG in a file: import Logo from "./logo.svg?tidos".',
);
