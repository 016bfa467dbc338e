import { defineError } from "./define.ts";

export const unclosedCss = defineError(
  "unclosed-css",
  (what: string, closer: string) => `This ${what} is never closed. End it with \`${closer}\`.`,
);

export const unexpectedCss = defineError(
  "unexpected-css",
  (found: string, advice: string) => `Unexpected \`${found}\` in the CSS. ${advice}`,
);

export const invalidDeclaration = defineError(
  "invalid-css-declaration",
  (found: string) =>
    `\`${found}\` is neither a declaration nor a rule. Write \`property: value;\` or \`selector { … }\`.`,
);

export const missingSemicolon = defineError(
  "missing-css-semicolon",
  (property: string) => `The value of \`${property}\` runs into the next declaration. End it with \`;\`.`,
);

export const declarationOutsideRule = defineError(
  "css-declaration-outside-rule",
  (property: string) =>
    `\`${property}\` stands outside any rule. Put it in one; \`& { … }\` styles the component's outermost elements.`,
);

export const invalidSelector = defineError(
  "invalid-css-selector",
  (found: string, expected: string) => `Found ${found} in a selector. Write ${expected} here.`,
);

export const invalidAtRule = defineError(
  "invalid-css-at-rule",
  (name: string, advice: string) => `A browser would ignore this \`@${name}\` rule. ${advice}`,
);

export const preprocessorSyntax = defineError(
  "css-preprocessor-syntax",
  (found: string, plain: string) =>
    `\`${found}\` is not CSS. Write ${plain}, or use a preprocessor under Vite: <style lang="scss">.`,
);

export const invalidGlobal = defineError(
  "invalid-css-global",
  (found: string) =>
    `\`${found}\` does not lift the scope here. Put the unscoped part in parentheses, as in ` +
    "`.prose :global(a)`, or move the rule to a <style global> block.",
);

export const invalidGlobalList = defineError(
  "invalid-css-global-list",
  () =>
    "A list in `:global()` cannot hold a leading combinator or a pseudo-element here. " +
    "Write a selector for each: `.prose :global(> a), .prose :global(b::before)`.",
);

export const cssTooDeep = defineError(
  "css-too-deep",
  (limit: number) => `The CSS is nested more than ${limit} levels deep. Write some of these rules side by side.`,
);

export const cssTooLarge = defineError(
  "css-too-large",
  () =>
    "This rule's selector is repeated each time its body changes between declarations and nested rules, " +
    "which makes the CSS too large. Put the declarations together.",
);

export const invalidCssLayer = defineError(
  "invalid-css-layer",
  (name: string) => `The option cssLayer is ${JSON.stringify(name)}. Give it one layer's name, such as "components".`,
);
