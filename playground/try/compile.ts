import { compile, CompileError, type Diagnostic } from "tidos/compiler";
import { type ESTree, parseAst } from "vite";
import type { Compiled, Named, Problem, Program } from "./messages.ts";

/** Turns text into text: it reads no file that the source names, and runs none of it. */
export function compileForSandbox(source: string): Compiled {
  try {
    const { code, css, map, warnings } = compile(source, { filename: "Example.tidos" });
    const imports = importsOf(code);
    return { output: { code, css, map, imports }, problems: warnings.map((warning) => describe("warning", warning)) };
  } catch (error) {
    if (error instanceof CompileError) return { problems: [describe("error", error)] };
    throw error;
  }
}

function importsOf(code: string): Program["imports"] {
  return parseAst(code).body.flatMap((node) => {
    if (!("source" in node) || !node.source) return [];
    const { value, start, end } = node.source;
    return { name: value, start, end, taken: "specifiers" in node ? node.specifiers.flatMap(takenBy) : [] };
  });
}

function takenBy(specifier: ESTree.ImportDeclarationSpecifier | ESTree.ExportSpecifier): Named[] {
  const { type, start, end } = specifier;
  if (type === "ImportNamespaceSpecifier") return [];
  if (type === "ImportDefaultSpecifier") return [{ name: "default", start, end }];
  const taken = type === "ImportSpecifier" ? specifier.imported : specifier.local;
  return [{ name: taken.type === "Literal" ? taken.value : taken.name, start, end }];
}

function describe(kind: Problem["kind"], { code, message, line, column, frame }: Diagnostic): Problem {
  return { kind, code, message, place: { line, column }, frame };
}
