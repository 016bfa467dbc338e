import type { ComponentAnalysis } from "./analyze/analysis.ts";
import { analyze, type AnalyzeOptions } from "./analyze/index.ts";
import { scopeClass } from "./scope-class.ts";
import { parseSvg } from "./svg/index.ts";

export { decodeSvg } from "./svg/decode.ts";

/** The front end for an SVG file, in place of `analyzeFile`. The back end is that of any component. */
export function analyzeSvg(source: string, options: AnalyzeOptions & { filename: string }): ComponentAnalysis {
  const { filename, scopeId = filename } = options;
  return analyze(parseSvg(source, filename, scopeClass(scopeId)), options);
}
