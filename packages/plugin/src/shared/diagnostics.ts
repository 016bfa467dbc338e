import { defineError, defineWarning } from "#compiler";

// The compiler has the rules for these, but only the dev server has a rendered page to apply them to.
export { droppedCode, duplicateId, lostClass, lostElement, missingId, missingLocals, renderedNesting } from "#compiler";

export const missingFile = defineError(
  "missing-file",
  (path: string, file: string) =>
    `There is no file "${path}" (looked for ${file}). Correct the path, which is relative to this file, or add the file.`,
);

export const missingModule = defineError("missing-module", (path: string, component: string | undefined) =>
  component
    ? `There is no module "${path}". A component is imported with its extension: "${component}".`
    : `There is no module "${path}". Correct the path, which is relative to this file, or add the file.`,
);

export const extensionCase = defineError(
  "extension-case",
  (name: string) =>
    `The extension of a component is ".tidos", in lower case. Rename ${name} to ${name.replace(/\w+$/, "tidos")}, ` +
    "and import it by that name.",
);

export const scopeCollision = defineError(
  "scope-collision",
  (file: string, other: string, className: string) =>
    `${file} and ${other} both get the class ${className}, so their styles would mix. ` +
    "Rename one of the files, or give their packages different names.",
);

export const componentInBrowser = defineError(
  "component-in-browser",
  (name: string) =>
    `${name} renders on the server, and browser code cannot import it. Import it from server code, and build that ` +
    'with "vite build --ssr <entry>" or the option tidos({ server: "<entry>" }).',
);

export const sourceAsAsset = defineError("source-as-asset", (path: string) =>
  path.toLowerCase().endsWith(".tidos")
    ? `This would publish the source of "${path}". Import the component, or use the URL of a route that renders it.`
    : `"${path}" would reach the browser uncompiled. Write <script type="module" src="${path}"> to have it bundled.`,
);

export const missingScript = defineError(
  "missing-script",
  (path: string) => `There is no script "${path}" to bundle for the browser. Correct the path, or install the package.`,
);

export const clientInBrowser = defineError(
  "client-import-in-browser",
  (path: string) => `"?client" gives server code the URL of a script. In browser code, write import("${path}").`,
);

export const clientNotScript = defineError(
  "client-import-not-script",
  (path: string) => `"?client" is for scripts. For the URL of a stylesheet, import "${path}?url".`,
);

export const stylesheetNeedsVite = defineError(
  "stylesheet-needs-vite",
  (path: string) => `"${path}" needs a CSS preprocessor, which only Vite runs. Use tidos/vite, or write plain CSS.`,
);

export const unknownStyleLanguage = defineError(
  "unknown-style-language",
  (lang: string, known: string[]) => `Vite has no CSS preprocessor for "${lang}". Use one of ${known.join(", ")}.`,
);

export const unbundledUrl = defineWarning(
  "unbundled-url",
  (path: string, host: string = "Rollup") =>
    `${host} leaves "${path}" as written, so the browser looks for it beside the page. ` +
    "Use tidos/vite to have it built, or write the URL at which you serve it.",
);

export const unbundledScript = defineWarning(
  "unbundled-script",
  (host: string = "Rollup") => `${host} leaves this script out of the page. Use tidos/vite to have it bundled.`,
);

export const unbuiltUrl = defineWarning(
  "unbuilt-url",
  (path: string) =>
    `"${path}" is sent as written here, so the browser looks for it beside the page and not beside this file. ` +
    `Under Vite, use it in a top-level <style>, or pass its URL as a value: import url from "${path.replace(/^(?!\.\.?\/)/, "./")}".`,
);

export const devOnlyUrl = defineWarning(
  "dev-only-url",
  (path: string, relative: string) =>
    `Only the dev server has "${path}", so it would be missing in production. ` +
    `Write "${relative}" to have it built, or move the file to the public folder.`,
);

export const unusedCssImport = defineWarning(
  "unused-css-import",
  (path: string) =>
    `Importing "${path}" in frontmatter styles nothing, because frontmatter runs on the server. ` +
    `Write <head><link rel="stylesheet" href="${path}"></head>, or <style global>@import "${path}";</style>.`,
);
