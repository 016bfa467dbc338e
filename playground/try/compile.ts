import { compile, CompileError, type Diagnostic } from "tidos/compiler";
import { parseAst } from "vite";
import type { Compiled, Problem } from "./messages.ts";

/** Turns text into text: it reads no file that the source names, and runs none of it. */
export function compileForSandbox(source: string): Compiled {
  try {
    const { code, css, map, warnings } = compile(source, { filename: "Example.tidos" });
    const imports = parseAst(code).body.flatMap((node) =>
      "source" in node && node.source
        ? [{ name: node.source.value, start: node.source.start, end: node.source.end }]
        : [],
    );
    return { output: { code, css, map, imports }, problems: warnings.map((warning) => describe("warning", warning)) };
  } catch (error) {
    if (error instanceof CompileError) return { problems: [describe("error", error)] };
    throw error;
  }
}

function describe(kind: Problem["kind"], { code, message, line, column, frame }: Diagnostic): Problem {
  return { kind, code, message, place: { line, column }, frame };
}
