import { defineWarning, respell } from "./define.ts";

export const unknownElement = defineWarning(
  "unknown-element",
  (name: string, meant: string) => `<${name}> is not an element. Did you mean <${meant}>?`,
  respell,
);

export const unknownAttribute = defineWarning(
  "unknown-attribute",
  (name: string, element: string, meant: string) => `<${element}> has no attribute ${name}. Did you mean ${meant}?`,
  (name, _element, meant) => respell(name, meant),
);

export const unknownValue = defineWarning(
  "unknown-value",
  (value: string, attribute: string, meant: string | undefined, keywords: readonly string[]) =>
    `"${value}" is not a value of ${attribute}. ` +
    (meant ? `Did you mean "${meant}"?` : `Write one of ${keywords.map((word) => `"${word}"`).join(", ")}.`),
  (value, _attribute, meant, _keywords) => respell(value, meant),
);

export const misnestedTags = defineWarning(
  "misnested-tags",
  (outer: string, inner: string) =>
    `In a browser </${outer}> does not end the open <${inner}>, so this would not be the tree that it builds. Write </${inner}> first.`,
);

export const bracesInComment = defineWarning(
  "braces-in-comment",
  (opening: string) =>
    `Braces in a comment are sent as they are. Write the comment's two ends as values, with the markup between them: @html{${JSON.stringify(opening)}} … @html{"<![endif]-->"}.`,
);

export const bracesInScript = defineWarning(
  "braces-in-script",
  (name: string, fix: string) => `Braces in a ${name} are sent as they are. ${fix}`,
);

export const missingAlt = defineWarning(
  "missing-alt",
  (element: string, fix: string) => `<${element}> has no alt, so a screen reader cannot say what it shows. ${fix}`,
);

export const missingName = defineWarning(
  "missing-name",
  (element: string, fix: string) => `<${element}> has no name for a screen reader to say. ${fix}`,
);

export const missingTitle = defineWarning(
  "missing-title",
  () => '<iframe> has no title, so a screen reader cannot say what it holds. Add title="…".',
);

export const positiveTabindex = defineWarning(
  "positive-tabindex",
  () => 'A positive tabindex takes the element out of the page\'s order for the Tab key. Write tabindex="0".',
);

export const unknownRole = defineWarning(
  "unknown-role",
  (role: string, meant: string | undefined) =>
    `"${role}" is not a role that an element can have. ` +
    (meant ? `Did you mean "${meant}"?` : "Use one of ARIA's roles, or remove it."),
  respell,
);

export const misplacedRole = defineWarning(
  "misplaced-role",
  (role: string, place: string, fix: string) => `The role "${role}" is not allowed ${place}. ${fix}`,
);

export const unknownAria = defineWarning(
  "unknown-aria",
  (name: string, meant: string | undefined) =>
    `${name} is not an attribute of ARIA. ${meant ? `Did you mean ${meant}?` : "For data of your own, use data-*."}`,
  respell,
);

export const misplacedAria = defineWarning(
  "misplaced-aria",
  (name: string, element: string, role: string) =>
    `${name} is not supported on <${element}>, whose role is "${role}". Remove it, or use an element or a role that supports it.`,
);

export const notANumber = defineWarning(
  "not-a-number",
  (value: string, attribute: string, isInteger: boolean) =>
    `"${value}" is not a value of ${attribute}. Write ${isInteger ? "a whole number" : "a number"}, in digits.`,
);

export const emptyBoolean = defineWarning(
  "empty-boolean",
  (name: string) =>
    `As a prop, ${name}="" is an empty string, which is falsy and leaves the attribute out. Write ${name} alone to turn it on, or ${name}={""} for empty text.`,
  (name) => ({ write: name }),
);
