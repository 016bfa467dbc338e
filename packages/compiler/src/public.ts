// `tidos/compiler`
export type { CompileOptions } from "./compile.ts";
export type { Diagnostic } from "./diagnostics/compile-error.ts";
export type { SourceMap } from "./generate/source-map.ts";
export { CompileError, compile, parse } from "./index.ts";
export type * from "./nodes.ts";
export type { ParseOptions } from "./parse/options.ts";
