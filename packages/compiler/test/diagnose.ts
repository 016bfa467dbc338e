import { expect } from "vitest";
import { analyzeSvg } from "../src/compile-svg.ts";
import { analyzeTemplates, compile, CompileError, type Diagnostic, generateTemplates } from "../src/index.ts";

export type Reported = Diagnostic & { severity: "error" | "warning" };

/** The error of a component or a module, or else its warnings. */
export function diagnose(source: string, options = {}): Reported[] {
  const all = { filename: "main.tidos", ...options };
  try {
    const { warnings } = all.filename.endsWith(".svg")
      ? analyzeSvg(source, all).svg!
      : all.filename.endsWith(".tidos")
        ? compile(source, all)
        : generateTemplates(analyzeTemplates(source, all)!);
    return warnings.map((warning) => ({ ...warning, severity: "warning" }));
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return [{ ...error, message: error.message, severity: "error" }];
  }
}

/** Expects one diagnostic, at the place that ‸ marks, with `advice` in its message. */
export function expectDiagnostic(code: string, marked: string, advice = "", options = {}) {
  const before = marked.slice(0, marked.indexOf("‸")).split(/\r\n?|\n/);
  expect(diagnose(marked.replace("‸", ""), options)).toMatchObject([
    { code, line: before.length, column: before.at(-1)!.length + 1, message: expect.stringContaining(advice) },
  ]);
}
