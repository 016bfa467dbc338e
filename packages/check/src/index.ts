// The entry for the `tidos` command and the language server. TypeScript itself starts `mapper/main.ts`.
export { compileComponent, compileTemplates, type CompilerReport } from "./compile.ts";
export { findMarkupRoles, type MarkupRole } from "./errors/markup-roles.ts";
export { withoutRepeats } from "./errors/repeats.ts";
export { reword } from "./errors/reword.ts";
export { mayHaveSlotAttribute, slotAttribute, slotWarning } from "./errors/slot-attribute.ts";
export { ownFile, withSlashes } from "./own-files.ts";
export { declareMessages, findTranslations, mayTranslate } from "./translations.ts";
export { defaultCompilerOptions, refuseTypeScript } from "./typescript-setup.ts";
export { type Patch, sourceOffset } from "./virtual/patches.ts";
export { repair } from "./virtual/repair.ts";
export { findWarningLevels } from "./warnings.ts";
