// The compiler's pipeline. Each phase reads the results of those before it, and changes none of them.
import type { ComponentAnalysis } from "./analyze/analysis.ts";
import { analyze, type AnalyzeOptions } from "./analyze/index.ts";
import { analyzeModule, type ModuleAnalysis } from "./analyze/module.ts";
import { type CompileResult, generate, type GenerateResult } from "./generate/index.ts";
import { rewriteModule } from "./generate/rewrite-module.ts";
import type { Host } from "./host.ts";
import { lint } from "./lint/index.ts";
import { normalize } from "./normalize/index.ts";
import { parseComponent } from "./parse/component.ts";
import { parseModule } from "./parse/module.ts";
import type { ParseOptions } from "./parse/options.ts";
import { scopeStyles } from "./scope-styles.ts";

export interface CompileOptions extends AnalyzeOptions, Pick<ParseOptions, "transformBlock" | "unquoted"> {
  /** For errors and the source map, and to choose XML. */
  filename: string;
}

/**
 * Compiles a component to plain JavaScript. A mistake in the source is a `CompileError`.
 *
 * @example
 * const { code, css } = compile("<h1>{props.title}</h1>", { filename: "Title.tidos" });
 */
export function compile(source: string, options: CompileOptions): CompileResult {
  if (typeof source !== "string") throw new TypeError("compile() takes the source as a string.");
  if (typeof options?.filename !== "string")
    throw new TypeError('compile() needs a filename: compile(source, { filename: "Card.tidos" }).');
  const { code, map, css, warnings } = generateFile(analyzeFile(source, options));
  // What only the editor needs is no part of the public shape.
  return { code, map, css, warnings: warnings.map(({ span: _span, fix: _fix, ...warning }) => warning) };
}

/** The front end. A bundler plugin stops after it, to load the styles and assets that the analysis lists. */
export function analyzeFile(source: string, options: CompileOptions): ComponentAnalysis {
  const tree = parseComponent(source, options);
  return analyze(tree, options);
}

/** The back end. */
export function generateFile(analysis: ComponentAnalysis, host: Host = {}): GenerateResult {
  const css = scopeStyles(analysis, host);
  const result = generate(normalize(analysis, host), analysis, css, host);
  return { ...result, warnings: lint(analysis, result.warnings) };
}

/** The front end for the `html` templates in a TypeScript or JavaScript module. Gives `undefined` if it has none. */
export function analyzeTemplates(source: string, { filename }: { filename: string }): ModuleAnalysis | undefined {
  // Parsing every module of an app would slow its build. One that lacks any of these cannot have a template.
  if (!/["']tidos["']/.test(source) || !source.includes("`") || !source.includes("html")) return undefined;
  return analyzeModule(parseModule(source, filename));
}

/** The back end for a module. Only its templates change: all else stays as written, TypeScript's syntax too. */
export function generateTemplates(analysis: ModuleAnalysis, host: Host = {}): Omit<GenerateResult, "css" | "scoped"> {
  const css = scopeStyles(analysis, host);
  const result = rewriteModule(normalize(analysis, host), analysis, css, host);
  return { ...result, warnings: lint(analysis, result.warnings) };
}
