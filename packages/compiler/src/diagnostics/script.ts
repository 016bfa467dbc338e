import { defineError, defineWarning } from "./define.ts";

export const invalidTypeScript = defineError(
  "invalid-typescript",
  (reason: string, advice: string = "Correct the code at this place.") => `Invalid TypeScript: ${reason}. ${advice}`,
);

export const moduleUsesRenderName = defineError(
  "module-uses-render-name",
  (name: string, isBuiltIn: boolean) =>
    `Imports, exports, enums, Props and the types that they use belong to the module, and ${name} exists only during a render. ${
      isBuiltIn
        ? `Take ${name} as a parameter, or drop the "export const".`
        : `Declare it with "export const ${name} = …".`
    }`,
);

export const defaultExport = defineError(
  "default-export",
  () => "The component is this file's default export. Use a named export.",
);

export const returnedValue = defineError(
  "returned-value",
  () => 'Frontmatter cannot return a value. To redirect, set page.status and page.headers, then write a bare "return".',
);

export const awaitInMarkup = defineError(
  "await-in-markup",
  () =>
    "Markup cannot await. Await in the frontmatter, render the promise itself as {promise}, or stream it with {#await promise} … {:then value} … {/await}.",
);

export const undeclaredComponent = defineError(
  "undeclared-component",
  (name: string, fix: string) => `<${name}> is a component, and ${name.split(".")[0]} is not declared. ${fix}`,
);

export const duplicateDeclaration = defineError(
  "duplicate-declaration",
  (name: string) => `${name} is already declared here. Choose another name.`,
);

export const patternHidesName = defineError(
  "pattern-hides-name",
  (name: string) =>
    `This binds a new ${name}, and does not compare with the ${name} that is declared. To compare, use a guard: {:case value if value === ${name}}. To bind, choose another name.`,
);

export const unevenAlternatives = defineError(
  "uneven-alternatives",
  (name: string) => `Only some of these alternatives bind ${name}. Bind it in each, or give them arms of their own.`,
);

export const unreachableArm = defineError(
  "unreachable-arm",
  (line: number) => `This arm is never reached, because the one on line ${line} fits first. Move it up, or remove it.`,
);

export const dynamicStylesheet = defineError(
  "dynamic-stylesheet",
  () => 'scopedCss() reads its file at build time. Call it with one literal path: scopedCss("./card.css").',
);

export const disposedInMarkup = defineWarning(
  "disposed-in-markup",
  (resource: string, through: string) =>
    `"using" may have disposed of ${resource} by the time that this ${through === resource ? "runs" : `reaches it through ${through}`}. Slots, {:then}, async code and all markup after an await in the frontmatter can run after the component has returned. Read what you need from ${resource} in the frontmatter.`,
);
