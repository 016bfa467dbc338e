import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CompileError, decodeSource, SourceFile } from "../../../../compiler/src/index.ts";
import { missingFile } from "../../diagnostics.ts";
import { fileOf } from "../../ids.ts";
import { isFile } from "../../paths.ts";
import { fail } from "../../report.ts";

/** A bundler would point into the compiled importer, so this finds the import in the file as it was written. */
export function failAtImport(context: Parameters<typeof fail>[0], path: string, importer = ""): null {
  const file = fileOf(importer);
  if (!isFile(file)) return null;
  const source = new SourceFile(file, decodeSource(readFileSync(file), file));
  const problem = missingFile(path, path.startsWith(".") ? resolve(dirname(file), path) : "it in aliases and packages");
  return fail(context, new CompileError(source.diagnose(problem, Math.max(0, source.text.indexOf(`${path}?client`)))));
}
