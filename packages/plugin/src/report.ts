import { readFileSync } from "node:fs";
import type { PluginContext, RollupLog } from "rollup";
import { CompileError, decodeSource, type Diagnostic, type Problem, SourceFile } from "#compiler";
import { fileOf } from "./ids.ts";
import { isFile } from "./paths.ts";

/** The column counts from 1, as it does in `tidos check` and in the editors that open `file:line:column`. */
function toLog({ code, message, filename, line, column, frame }: Diagnostic): RollupLog {
  return { code, message, id: filename, loc: { file: filename, line, column }, frame };
}

export function warn(context: Pick<PluginContext, "warn" | "meta">, diagnostic: Diagnostic): void {
  const log = toLog(diagnostic);
  // A build with Rolldown prints only the message of a warning.
  if (
    "rolldownVersion" in context.meta &&
    (context as { environment?: { mode: string } }).environment?.mode !== "dev"
  ) {
    const { filename, line, column, message, frame } = diagnostic;
    log.message = `${filename}:${line}:${column}: ${message}\n${frame}`.trimEnd();
  }
  context.warn(log);
}

/** Throws a `CompileError` in the form that bundlers print with a location. Rethrows any other error. */
export function fail(context: Pick<PluginContext, "error">, error: unknown): never {
  if (!(error instanceof CompileError)) throw error;
  // The compiler's own call stack says nothing about the mistake.
  const stack = `${error.name}: ${error.message}\n    at ${error.filename}:${error.line}:${error.column}`;
  return context.error(Object.assign(error, toLog(error), { stack }));
}

/** Locates a problem at an import in the original source. A bundler would point into the compiled code. */
export function atImport(problem: Problem, specifier: string, importer = ""): Diagnostic | undefined {
  const file = fileOf(importer);
  if (!isFile(file)) return undefined;
  const source = new SourceFile(file, decodeSource(readFileSync(file), file));
  // "./Card" is also the start of "./CardList.tidos".
  const quoted = Math.max(...["'", '"'].map((quote) => source.text.indexOf(quote + specifier + quote)));
  const start = quoted === -1 ? Math.max(0, source.text.indexOf(specifier)) : quoted + 1;
  return source.diagnose(problem, { start, end: start + specifier.length });
}

/** Fails at an import. If the importer is a virtual module, returns `null` so that the bundler reports it. */
export function failAtImport(
  context: Pick<PluginContext, "error">,
  problem: Problem,
  specifier: string,
  importer: string | undefined,
): null {
  const diagnostic = atImport(problem, specifier, importer);
  return diagnostic ? fail(context, new CompileError(diagnostic)) : null;
}
