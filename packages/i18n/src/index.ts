// What the plugin and `tidos check` use. `public.ts` is `tidos/i18n`, and `runtime/` goes into the server bundle.
export { checkUses } from "./catalog/check-uses.ts";
export { isFluentFile } from "./catalog/folders.ts";
export { catalogDirectory, loadCatalog } from "./catalog/load.ts";
export { translateType, translatorType } from "./catalog/translator-type.ts";
export type { Catalog, TranslationOptions } from "./catalog/types.ts";
export * as translationDiagnostics from "./diagnostics.ts";
export type { Settings } from "./runtime/types.ts";
export { runtimeFiles } from "./runtime-files.ts";
