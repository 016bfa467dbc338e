import { defineError, defineWarning } from "./define.ts";

export const unclosedTag = defineError(
  "unclosed-tag",
  (name: string) => `The tag <${name} never ends. Add its ">". If the "<" is meant as text, write &lt;.`,
);

export const unclosedElement = defineError(
  "unclosed-element",
  (name: string) => `<${name}> is never closed. Add </${name}>, or write <${name} /> if it is empty.`,
  (name) => ({ insert: `</${name}>`, at: "end of file" }),
);

export const mismatchedEndTag = defineError(
  "mismatched-end-tag",
  (found: string, open: string, closer: string, line: number) =>
    `Found ${found}, but ${open} is still open. Close it with ${closer} first. It starts on line ${line}.`,
  (_found, _open, closer, _line) => ({ insert: closer, at: "error" }),
);

export const strayEndTag = defineError(
  "stray-end-tag",
  (name: string) => `Found </${name}>, but no <${name}> is open. Remove it, or add the start tag.`,
  (_name) => ({ write: "" }),
);

export const malformedEndTag = defineError(
  "malformed-end-tag",
  (name: string) => `An end tag holds only its name. Write </${name}>, or &lt; for a "<" in text.`,
);

export const voidEndTag = defineError(
  "void-end-tag",
  (name: string) =>
    `<${name}> is a void element, which has no content and no end tag. Write <${name}> alone, without </${name}>.`,
  (_name) => ({ write: "" }),
);

export const invalidTagName = defineError(
  "invalid-tag-name",
  (name: string) =>
    `"${name}" is not a tag name. For a name that is a value, write <{tag}>. For a "<" in text, write &lt;.`,
);

export const unclosedComment = defineError(
  "unclosed-comment",
  (opener: string, closer: string) => `This ${opener} is never closed. End it with ${closer}.`,
);

export const unclosedQuote = defineError(
  "unclosed-quote",
  (name: string, quote: string) => `The value of ${name} is never closed. End it with ${quote}.`,
);

export const wrongQuote = defineWarning(
  "wrong-quote",
  (name: string, quote: string) =>
    `${quote} does not quote a value in HTML. Write ${name}="text"${quote === "`" ? ` or ${name}={\`…\`}` : ""}.`,
);

export const blockInTag = defineError(
  "block-in-tag",
  () => "A block cannot stand between attributes. Write name={test ? value : null}, or :name={test} for a toggle.",
);

export const invalidAttributeName = defineError(
  "invalid-attribute-name",
  (name: string) =>
    `${name} is not an attribute name. Write name="text", name={value}, {name} or {...object}, and check that the tag has its ">".`,
);

export const missingAttributeValue = defineError(
  "missing-attribute-value",
  (name: string) => `${name}= has no value. Write ${name}="text" or ${name}={value}, or remove the "=".`,
);

export const textAfterValue = defineError(
  "text-after-value",
  (name: string) => `Text follows the braces of ${name}. Join them in a template literal: ${name}={\`\${value}text\`}.`,
);

export const invalidShorthand = defineError(
  "invalid-shorthand",
  (found: string, fix: string) => `${found} cannot stand alone in a tag: only a variable's name can. Write ${fix}.`,
);

export const slashInUnquotedProp = defineError(
  "slash-in-unquoted-prop",
  (name: string, value: string) =>
    `The "/" is read as part of this unquoted value. Write ${name}="${value.slice(0, -1)}" /> to close the tag, or ${name}="${value}" to keep it.`,
);

export const duplicateAttribute = defineError(
  "duplicate-attribute",
  (name: string) => `${name} is given twice. Remove one${name === "class" ? ', or join them: class={["a", b]}' : ""}.`,
);

export const unclosedExpression = defineError(
  "unclosed-expression",
  () => 'This "{" is never closed. End the expression with "}", or write {{ for a literal brace.',
);

export const emptyExpression = defineError(
  "empty-expression",
  (example: string) => `An expression is missing here. Write ${example}.`,
);

export const misplacedInterpolation = defineError(
  "misplaced-interpolation",
  (place: string, fix: string) => `\${…} cannot stand in ${place}. ${fix}`,
);

export const unclosedBlock = defineError(
  "unclosed-block",
  (name: string) => `{#${name}} is never closed. Add {/${name}}.`,
  (name) => ({ insert: `{/${name}}`, at: "end of file" }),
);

export const strayBlockTag = defineError(
  "stray-block-tag",
  (found: string, blocks: string) =>
    `Found ${found}, which belongs directly in ${blocks}. Remove it, or open that block first.`,
);

export const unknownBlock = defineError(
  "unknown-block",
  (found: string, known: string) => `There is no ${found}. Use ${known}.`,
);

export const malformedBlock = defineError("malformed-block", (form: string) => `This tag is malformed. Write ${form}.`);

export const misplacedBranch = defineError("misplaced-branch", (found: string, earlier: string) =>
  found === earlier
    ? `This block already has ${found}. Remove one of the two.`
    : `${found} cannot come after ${earlier}. Move it before ${earlier}.`,
);

export const missingCatch = defineError(
  "missing-catch",
  () => "{#try} needs a {:catch}, which may be empty. Write {#try} … {:catch error} … {/try}.",
  () => ({ insert: "{:catch}", at: "error" }),
);

export const contentBeforeCase = defineError(
  "content-before-case",
  () => "A {#match} holds only arms. Start this with {:case pattern}, or move it out of the block.",
);

export const invalidPattern = defineError(
  "invalid-pattern",
  (found: string) =>
    `${found} is not a pattern. Use a literal, a name, a dotted name, _, { key: pattern }, [patterns] or a | b, and put a test in a guard: {:case n if n > 0}.`,
);
