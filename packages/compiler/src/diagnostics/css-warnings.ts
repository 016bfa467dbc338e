import { defineWarning } from "./define.ts";

export const unknownCssProperty = defineWarning(
  "unknown-css-property",
  (found: string, meant: string) => `A browser ignores the unknown property \`${found}\`. Did you mean \`${meant}\`?`,
);

export const invalidCssValue = defineWarning(
  "invalid-css-value",
  (found: string, advice: string) => `A browser ignores this declaration because of \`${found}\`. ${advice}`,
);

export const unknownCssPseudo = defineWarning(
  "unknown-css-pseudo",
  (found: string, meant: string) =>
    `A browser ignores a rule with the unknown \`${found}\`. Did you mean \`${meant}\`?`,
);

export const unknownCssAtRule = defineWarning(
  "unknown-css-at-rule",
  (found: string, meant: string) => `A browser ignores the unknown rule \`@${found}\`. Did you mean \`@${meant}\`?`,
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
