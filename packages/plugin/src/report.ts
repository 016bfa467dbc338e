import type { PluginContext, RollupLog } from "rollup";
import { CompileError, type Diagnostic } from "../../compiler/src/index.ts";

/** The column counts from 1, as it does in `tidos check` and in the editors that open `file:line:column`. */
function toLog({ code, message, filename, line, column, frame }: Diagnostic): RollupLog {
  return { code, message, id: filename, loc: { file: filename, line, column }, frame };
}

export function warn(context: Pick<PluginContext, "warn">, diagnostic: Diagnostic): void {
  context.warn(toLog(diagnostic));
}

/** Throws a `CompileError` in the form that bundlers print with its place, and any other error as it is. */
export function fail(context: Pick<PluginContext, "error">, error: unknown): never {
  if (!(error instanceof CompileError)) throw error;
  // The compiler's own call stack says nothing about the mistake.
  const stack = `${error.name}: ${error.message}\n    at ${error.filename}:${error.line}:${error.column}`;
  return context.error(Object.assign(error, toLog(error), { stack }));
}
