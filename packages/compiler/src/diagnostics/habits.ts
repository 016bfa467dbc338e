// Syntax from other frameworks. Each message shows the tidos form.
import { defineError, defineWarning, respell } from "./define.ts";

export const eachBlock = defineError(
  "each-block",
  () => "There is no {#each}. Write {#for item in items} … {/for}, or {#for item, index in items}.",
);

export const forOf = defineError(
  "for-of",
  (binding: string) => `{#for} is written with "in", and loops over values: {#for ${binding} in items}.`,
  (_binding) => ({ write: "in" }),
);

export const htmlTag = defineError("html-tag", () => "There is no {@html value}. Write @html{value}.");

export const constTag = defineError(
  "const-tag",
  (found: string) => `There is no {${found} …}. Write {const name = value}.`,
);

export const slotCall = defineError(
  "slot-call",
  (found: string) =>
    `There is no ${found}. A slot is a prop: write {props.children}, or {props.row(item)} if it takes arguments. Call a snippet as {row(item)}.`,
);

export const snippetBlock = defineError(
  "snippet-block",
  (name: string, parameters: string) =>
    `Nothing uses this snippet: one in a component's tag is not passed to the component. To pass a slot, write {#slot:${name}${parameters}} … {/slot}.`,
);

export const awaitShorthand = defineError(
  "await-shorthand",
  (word: string) => `"${word}" has a tag of its own. Write {#await promise}{:${word} name} … {/await}.`,
);

export const rangeSyntax = defineError(
  "range-syntax",
  () => 'There is no start..end. Import { range } from "tidos", and write range(start, end).',
);

export const jsxInExpression = defineError(
  "jsx-in-expression",
  () =>
    'An expression cannot hold JSX. Use {#if test} … {/if} or {#for item in items} … {/for}, or an html`…` template from "tidos".',
);

export const setDirective = defineError("set-directive", (name: string, fix: string) => `There is no ${name}. ${fix}`);

export const classList = defineError(
  "class-list",
  () => 'There is no class:list. class takes arrays and objects itself: class={["card", { active }]}.',
  () => ({ found: "class:list", write: "class" }),
);

export const classDirective = defineError(
  "class-directive",
  (name: string) => `There is no class:${name}. Write class={{ ${JSON.stringify(name)}: condition }}.`,
);

export const serverScript = defineError(
  "server-script",
  (found: string) =>
    `A <script> always runs in the browser, so <script ${found}> would expose server code. Put server code in frontmatter, between two --- lines at the top. For TypeScript in the browser, write <script type="module" lang="ts"> with the code inside it, in a component's own markup, or <script type="module" src="./file.ts"> anywhere.`,
);

export const doubleBraces = defineWarning(
  "double-braces",
  (name: string) =>
    `{{ and }} are literal braces, so this prints the name ${name}. To print its value, write {${name}}.`,
  (name) => ({ write: `{${name}}` }),
);

export const slotElement = defineWarning(
  "slot-element",
  () =>
    "<slot> is an ordinary element here, for use in a shadow root's <template>. To render children, write {props.children}.",
);

export const foreignAttribute = defineWarning(
  "foreign-attribute",
  (name: string, fix: string) => `${name} has no meaning here, and is an ordinary attribute. ${fix}`,
  (name, _fix) => respell(name, { className: "class", htmlFor: "for" }[name]),
);

export const foreignElement = defineWarning(
  "foreign-element",
  (name: string, ours: string) =>
    `<${name}> has no meaning here, and is printed as an ordinary element. Write ${ours}.`,
);

export const foreignName = defineWarning(
  "foreign-name",
  (name: string) =>
    `${name} is not in scope here. Read props and slots from "props", and request data from "page.locals".`,
);

export const formatString = defineWarning(
  "format-string",
  () =>
    "There are no format strings, and the comma drops this text. Write Hi {name}, or {`Hi ${name}`} in an attribute.",
);
