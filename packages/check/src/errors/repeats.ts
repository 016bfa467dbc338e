import type { Diagnostic, SourceFile } from "#compiler";
import { findMarkupRoles } from "./markup-roles.ts";

const tooFewArguments = ["TS2554", "TS2345", "TS2739", "TS2740", "TS2741"];

/** Drops the type errors about mistakes that the compiler has found too, such as an undeclared component. */
export function withoutRepeats<Error extends Diagnostic>(
  typeErrors: Error[],
  compileErrors: Diagnostic[],
  readSource: (filename: string) => SourceFile,
): Error[] {
  const taken = new Set<string>();
  for (const { code, filename, line, column } of compileErrors) {
    if (code === "missing-message-argument")
      for (const each of tooFewArguments) taken.add(`${filename}:${line}:${each}`);
    const source = readSource(filename);
    const offset = source.offsetAt({ line: line - 1, column: column - 1 });
    taken.add(`${filename}:${line}:${column}`);
    // The compiler points at a tag or an attribute, and TypeScript at its name or its value.
    for (const [start, { ownerStart }] of findMarkupRoles(source)) {
      if (ownerStart !== offset) continue;
      const position = source.positionAt(start);
      taken.add(`${filename}:${position.line + 1}:${position.column + 1}`);
    }
  }
  return typeErrors.filter(
    ({ code, filename, line, column }) => ![column, code].some((each) => taken.has(`${filename}:${line}:${each}`)),
  );
}
