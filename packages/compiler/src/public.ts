// `tidos/compiler`
export type { CompileOptions } from "./analyze/index.ts";
export { compile } from "./compile.ts";
export { CompileError, type Diagnostic } from "./diagnostics/compile-error.ts";
export type { SourceMap } from "./generate/source-map.ts";
export type * from "./nodes.ts";
export { parse } from "./parse/index.ts";
export type { ParseOptions } from "./parse/options.ts";
