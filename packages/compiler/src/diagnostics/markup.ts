import { defineError, defineWarning } from "./define.ts";

export const invalidNesting = defineError(
  "invalid-nesting",
  (child: string, parent: string, fix: string) =>
    `${child} cannot stand in <${parent}>: a browser would rearrange them. ${fix}`,
);

export const misplacedDoctype = defineError(
  "misplaced-doctype",
  (parent: string) => `A doctype cannot stand in <${parent}>. Move it to the top of the file.`,
);

export const unsupportedElement = defineError(
  "unsupported-element",
  () => "<plaintext> has no end, so it would swallow the rest of the page. Use <pre>.",
);

export const droppedFrames = defineWarning(
  "dropped-frames",
  () => "A browser drops <frameset> and its frames from a page that has a body, as every page here does. Use <iframe>.",
);

export const nestedStyle = defineError(
  "nested-style",
  (parent: string) =>
    `A <style> in ${parent} would be global by accident. Move it to the top level of a .tidos file to scope it, or write <style global>.`,
);

export const invalidStyleAttribute = defineError(
  "invalid-style-attribute",
  (found: string) =>
    `A component's <style> takes only lang="…", media="…" and global, not ${found}. Remove it, or put the <style> in <head> to keep it as it is.`,
);

export const misplacedSlot = defineError(
  "misplaced-slot",
  (name: string) =>
    `{#slot:${name}} must stand directly inside a component's tag, or in an {#if} or {#match} that does. Move it there. To render a slot, write {props.${name}}.`,
);

export const duplicateSlot = defineError(
  "duplicate-slot",
  (name: string) => `The prop ${name} is given twice, once as a slot. Remove or rename one.`,
);

export const misplacedAwait = defineError(
  "misplaced-await",
  (parent: string) => `{#await} cannot stand in <${parent}>. Await the value in the frontmatter.`,
);

export const defaultsOnElement = defineError(
  "defaults-on-element",
  (name: string) =>
    `".." fills in a component's defaults, and <${name}> is an element. Remove it, or spread with {...object}.`,
);

export const toggleNeedsValue = defineError(
  "toggle-needs-value",
  (name: string) =>
    `:${name} is a toggle, present or absent, and ${name} needs a value. Write ${name}={value}, or :${name}="text" for an attribute of that name.`,
);

export const unsafeHandler = defineError(
  "unsafe-handler",
  (name: string) =>
    `${name} holds code for the browser, so it takes only literal text or a raw() value. Write ${name}="…"${/^srcdoc$/i.test(name) ? "" : `, or with values ${name}={js\`go(\${value})\`}`}.`,
);

export const valueInCode = defineWarning(
  "value-in-code",
  (name: string, fix: string) =>
    `A library evaluates ${name}, so a value that is joined into its text can become code. Import js from "tidos", and write ${fix}.`,
);

export const conflictingContent = defineError(
  "conflicting-content",
  (name: string, attribute: string) =>
    `<${name} ${attribute}={…}> has the value as its content. Remove what stands between its tags.`,
);

export const bracesInLiteral = defineWarning(
  "braces-in-literal",
  (fix: string) => `Braces in a literal attribute are text. To use the value, ${fix}.`,
);

export const unprocessedStyle = defineError(
  "unprocessed-style",
  (lang: string) => `<style lang="${lang}"> needs Vite's CSS pipeline. Build with tidos/vite, or write plain CSS.`,
);

export const misplacedStyleLanguage = defineError(
  "misplaced-style-language",
  (lang: string) =>
    `This <style> is ordinary HTML, so its ${lang} would reach the browser as it is. Move it to the top level of a .tidos file, with "global" if it should stay unscoped.`,
);

export const bracesInRawText = defineWarning(
  "braces-in-raw-text",
  (place: string, fix: string) => `The content of ${place} is plain text, so this is printed as written. ${fix}`,
);

export const illFormedXml = defineWarning(
  "ill-formed-xml",
  (found: string, fix: string) => `An XML parser refuses the whole document for this ${found}. Write ${fix}.`,
);

export const duplicateFragment = defineError(
  "duplicate-fragment",
  (name: string, line: number) =>
    `This file already has {#fragment ${name}}, on line ${line}. Give this one another name.`,
);

export const fragmentInHead = defineError(
  "fragment-in-head",
  () => "A {#fragment} cannot stand in <head>. To send head entries with a fragment, put a <head> inside the fragment.",
);

export const tooManyFragments = defineError(
  "too-many-fragments",
  (limit: number) => `A file may have ${limit} {#fragment} blocks. Move some parts into components of their own.`,
);
