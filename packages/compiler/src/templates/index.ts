// `html` templates in a TypeScript or JavaScript file.
import { parse, type ParserPlugin } from "@babel/parser";
import type * as babel from "@babel/types";
import { NameScope } from "../analyze/name-scope.ts";
import { emptyFacts, type Facts } from "../analyze/state.ts";
import { walkCode } from "../analyze/walk-code.ts";
import { declaredNames } from "../bindings.ts";
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import { Generator } from "../generate/generator.ts";
import { layOut } from "../generate/js.ts";
import { copyMap, type SourceMap } from "../generate/source-map.ts";
import { templateFunctions } from "../generate/template.ts";
import type { Host } from "../host.ts";
import type { Grammar } from "../parse/babel.ts";
import { parseAt } from "../parse/explain.ts";
import { scopeClass } from "../scope-class.ts";
import { SourceFile } from "../source-file.ts";
import { findHtmlTag, isHtmlTemplate } from "./html-tag.ts";
import { analyzeTemplate } from "./template.ts";

export interface TemplatesAnalysis extends Facts {
  /** Where generated code may go: after a shebang and directives. */
  headerEnd: number;
}

function moduleGrammar(filename: string): Grammar<babel.Program> {
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  const plugins: ParserPlugin[] = ["decorators-legacy", "decoratorAutoAccessors"];
  if (isTypeScript) plugins.push("typescript");
  if (!isTypeScript || filename.endsWith("x")) plugins.push("jsx");
  // The bundler's own parser judges the rest of the file, and may know syntax that ours only tolerates.
  return (text, options) => parse(text, { ...options, plugins, errorRecovery: true }).program;
}

/** Parses and checks a module's templates. Gives `undefined` if it has none. */
export function analyzeTemplates(code: string, { filename }: { filename: string }): TemplatesAnalysis | undefined {
  if (!/["']tidos["']/.test(code) || !code.includes("`") || !code.includes("html")) return undefined;
  const source = new SourceFile(filename, code);
  const program = parseAt(moduleGrammar(filename), source, code, 0);
  const facts = emptyFacts(source, false, findHtmlTag(program.body.filter(Boolean)));
  if (facts.htmlTag.names.size + facts.htmlTag.namespaces.size === 0) return undefined;
  facts.moduleScope = new NameScope(undefined, program.body.flatMap(declaredNames));
  walkCode(program, facts.moduleScope, {
    node: (node, { scope }) => isHtmlTemplate(node, facts, scope) && analyzeTemplate(facts, node),
    reference: () => {},
  });
  const headerEnd = (program.directives.at(-1) ?? program.interpreter)?.end ?? 0;
  return facts.templates.length > 0 ? { ...facts, headerEnd } : undefined;
}

/** The module with its templates compiled. All else, TypeScript's syntax too, stays as it is. */
export function generateTemplates(
  analysis: TemplatesAnalysis,
  host: Host = {},
): { code: string; map: SourceMap; warnings: Diagnostic[] } {
  const { source, headerEnd, styles, warnings } = analysis;
  const generator = new Generator(analysis, host, scopeClass(styles.map(({ text }) => text).join("\0")), undefined);
  const functions = templateFunctions(generator);
  const { imports, constants } = generator.module.header();
  const layout = layOut([
    generator.copy({ start: 0, end: headerEnd }),
    headerEnd > 0 ? "\n;" : "",
    imports,
    constants,
    functions,
    generator.copy({ start: headerEnd, end: source.text.length }),
  ]);
  return { code: layout.code, map: copyMap(layout, source), warnings };
}
