// The entry for the `tidos` command. TypeScript itself starts `mapper/main.ts`.
export { compileComponent, compileTemplates, type CompilerReport } from "./compile.ts";
export { ownFile, withSlashes } from "./own-files.ts";
export { declareMessages, findTranslations, mayTranslate } from "./translations.ts";
export { findWarningLevels } from "./warnings.ts";
