export { CompileError, type Diagnostic } from "../../compiler/src/diagnostics/compile-error.ts";
export { defineError, defineWarning, type Problem } from "../../compiler/src/diagnostics/define.ts";
export type { Needs } from "../../compiler/src/host.ts";
export type { Span } from "../../compiler/src/nodes.ts";
export { SourceFile } from "../../compiler/src/source-file.ts";

export function decodeSource(bytes: Uint8Array, _filename: string): string {
  return new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n");
}
