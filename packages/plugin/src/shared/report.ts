import { readFileSync } from "node:fs";
import type { RollupLog } from "rollup";
import {
  CompileError,
  decodeSource,
  type Diagnostic,
  type Problem,
  SourceFile,
  seeManual,
  type WarningLevels,
  warningLevel,
} from "#compiler";
import { componentOfScript, fileOf } from "./ids.ts";
import { isFile } from "./paths.ts";

/** The part of a plugin's context that reports an error. */
interface Failing {
  error(log: RollupLog): never;
}

/** Bundlers print only the message, so it carries the code by which the manual lists the problem. */
export function messageWithCode({ code, message }: Problem): string {
  return `${message} [${code}]`;
}

/** The column counts from 1, as it does in `tidos check` and in the editors that open `file:line:column`. */
function toLog(diagnostic: Diagnostic): RollupLog {
  const { code, filename, line, column } = diagnostic;
  const frame = `${diagnostic.frame}\n\n${seeManual([code])}`.replace(/^\n+/, "");
  return { code, message: messageWithCode(diagnostic), id: filename, loc: { file: filename, line, column }, frame };
}

/** Reports a warning as the project's `warnings` option asks. */
export function warn(
  { root, options }: { root: string; options: { warnings?: WarningLevels } },
  context: Failing & { warn(log: RollupLog): void; meta: object },
  diagnostic: Diagnostic,
): void {
  const level = warningLevel(diagnostic, root, options.warnings);
  if (level === "off") return;
  if (level === "error") fail(context, new CompileError(diagnostic));
  const log = toLog(diagnostic);
  // A build with Rolldown prints only the message of a warning.
  if (
    "rolldownVersion" in context.meta &&
    (context as { environment?: { mode: string } }).environment?.mode !== "dev"
  ) {
    const { filename, line, column } = diagnostic;
    log.message = `${filename}:${line}:${column}: ${log.message}\n${log.frame}`;
  }
  context.warn(log);
}

/** Throws a `CompileError` in the form that bundlers print with a location. Rethrows any other error. */
export function fail(context: Failing, error: unknown): never {
  // An error that has `loc` was reported by a hook that this one called.
  if (!(error instanceof CompileError) || "loc" in error) throw error;
  const log = toLog(error);
  // The compiler's own call stack says nothing about the mistake.
  const stack = `${error.name}: ${log.message}\n    at ${error.filename}:${error.line}:${error.column}`;
  return context.error(Object.assign(error, log, { stack }));
}

/** Locates a problem at an import in the original source. A bundler would point into the compiled code. */
export function atImport(problem: Problem, specifier: string, importer = ""): Diagnostic | undefined {
  const file = componentOfScript(fileOf(importer));
  if (!isFile(file)) return undefined;
  const source = new SourceFile(file, decodeSource(readFileSync(file), file));
  // "./Card" is also the start of "./CardList.tidos".
  const quoted = Math.max(...["'", '"'].map((quote) => source.text.indexOf(quote + specifier + quote)));
  const start = quoted === -1 ? Math.max(0, source.text.indexOf(specifier)) : quoted + 1;
  return source.diagnose(problem, { start, end: start + specifier.length });
}

/** Fails at an import. If the importer is a virtual module, returns `null` so that the bundler reports it. */
export function failAtImport(
  context: Failing,
  problem: Problem,
  specifier: string,
  importer: string | undefined,
): null {
  const diagnostic = atImport(problem, specifier, importer);
  return diagnostic ? fail(context, new CompileError(diagnostic)) : null;
}
