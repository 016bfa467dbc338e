import { defineError, defineWarning } from "./define.ts";

export const snippetBeforeConst = defineError(
  "snippet-before-const",
  (name: string, line: number) =>
    `The snippet ${name} needs the {const} on line ${line}, which has no value yet. Move that {const} above this place, or pass its value as a parameter.`,
);

export const snippetUsesRenderName = defineError(
  "snippet-uses-render-name",
  (snippet: string, name: string, isProps: boolean) =>
    `An exported snippet renders without its file's frontmatter, and so ${snippet} cannot read ${name}. ${
      isProps
        ? `Take the value as a parameter: {#snippet ${snippet}({ value })}.`
        : `Take it as a parameter, {#snippet ${snippet}({ ${name} })}, or declare it with "export const ${name} = …".`
    }`,
);

export const nestedSnippetExport = defineError(
  "nested-snippet-export",
  (name: string, line: number) =>
    `Only a snippet at the top level can be exported. Move {#snippet ${name}}, on line ${line}, out of the elements and blocks around it.`,
);

export const uncalledSnippet = defineError(
  "uncalled-snippet",
  (name: string) => `The snippet ${name} is a function. To render it, call it: {${name}()}.`,
);

export const fragmentInSnippet = defineError(
  "fragment-in-snippet",
  (name: string) =>
    `A {#fragment} cannot stand in a snippet. Put it around a use of the snippet, or write export { ${name} } in the frontmatter, so that a route can render the snippet itself.`,
);

export const snippetAsElement = defineWarning(
  "snippet-as-element",
  (name: string) =>
    `<${name}> is an element, and not the snippet ${name}. Call the snippet, as in {${name}(…)}, or give its name a capital to use it as a tag.`,
);
