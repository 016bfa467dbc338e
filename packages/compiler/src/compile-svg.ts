import type { ComponentAnalysis } from "./analyze/analysis.ts";
import { analyze, type AnalyzeOptions } from "./analyze/index.ts";
import { scopeClass } from "./scope-class.ts";
import type { HasFile } from "./svg/convert.ts";
import { parseSvg } from "./svg/index.ts";

export { decodeSvg } from "./svg/decode.ts";

export interface SvgOptions extends AnalyzeOptions {
  filename: string;
  /** Without it, a URL such as `photo.png` stays as written. */
  hasFile?: HasFile;
}

/** The front end for an SVG file, in place of `analyzeFile`. The back end is that of any component. */
export function analyzeSvg(source: string, options: SvgOptions): ComponentAnalysis {
  const { filename, scopeId = filename, hasFile } = options;
  const { tree, ...svg } = parseSvg(source, filename, scopeClass(scopeId), hasFile);
  return { ...analyze(tree, options), svg };
}
