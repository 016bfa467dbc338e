import {
  analyzeFile,
  analyzeTemplates,
  CompileError,
  type Diagnostic,
  generateFile,
  generateTemplates,
  type Analysis,
} from "#compiler";

/** The compiler's diagnostics for one file. */
export interface CompilerReport {
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** Missing if the file has no markup, or an error came first. */
  dependencies?: Analysis;
}

export function compileComponent(read: () => string, filename: string): CompilerReport {
  return collect(() => {
    const analysis = analyzeFile(read(), { filename });
    // Only Vite's pipeline can read Sass and its kin.
    const css = analysis.styles.map(({ lang }) => (lang === undefined || lang === "css" ? undefined : { css: "" }));
    return {
      dependencies: analysis,
      warnings: generateFile(analysis, { css, sourceMap: false, importAsset: named, importStylesheet: named }).warnings,
    };
  });
}

/** Checks the `html` templates in a TypeScript or JavaScript file. */
export function compileTemplates(code: string, filename: string): CompilerReport {
  return collect(() => {
    const analysis = analyzeTemplates(code, { filename });
    if (!analysis) return { warnings: [] };
    return {
      dependencies: analysis,
      warnings: generateTemplates(analysis, { importAsset: named, importStylesheet: named }).warnings,
    };
  });
}

function named({ path }: { path: string }): string {
  return path;
}

function collect(compile: () => Omit<CompilerReport, "errors">): CompilerReport {
  try {
    return { errors: [], ...compile() };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { code, message, filename, line, column, frame, span, fix } = error;
    return { errors: [{ code, message, filename, line, column, frame, span, fix }], warnings: [] };
  }
}
