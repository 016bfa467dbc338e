// The entry for the other packages. `public.ts` is the one for users.
export { decodeSource } from "./decode.ts";
export { scopeStylesheet } from "./css/index.ts";
export type { CssBlock, ScopedCss } from "./css/types.ts";
export { catalogue } from "./diagnostics/catalogue.ts";
export { CompileError, type Diagnostic } from "./diagnostics/compile-error.ts";
export { type Definition, defineError, defineWarning, type Problem } from "./diagnostics/define.ts";
export type * from "./host.ts";
export type * from "./nodes.ts";
export { parse } from "./parse/index.ts";
export { scopeClass } from "./scope-class.ts";
export { type Position, SourceFile } from "./source-file.ts";
