import type { ModuleAnalysis } from "../analyze/module.ts";
import type { ScopedCss } from "../css/index.ts";
import type { Host } from "../host.ts";
import type { NormalizedTemplate } from "../normalize/index.ts";
import { Generator } from "./generator.ts";
import type { CompileResult } from "./index.ts";
import { layOut } from "./js.ts";
import { copyMap } from "./source-map.ts";
import { templateFunctions } from "./template.ts";

/** A user's module, with a call of a generated function in the place of each `html` template. */
export function rewriteModule(
  templates: readonly NormalizedTemplate[],
  analysis: ModuleAnalysis,
  scoped: ScopedCss | undefined,
  host: Host,
): Omit<CompileResult, "css"> {
  const { source, headerEnd, warnings } = analysis;
  const generator = new Generator(analysis, scoped, host);
  const functions = templateFunctions(generator, templates);
  const { imports, constants } = generator.module.header();
  const layout = layOut([
    generator.copy({ start: 0, end: headerEnd }),
    headerEnd > 0 ? "\n;" : "",
    imports,
    constants,
    functions,
    generator.copy({ start: headerEnd, end: source.text.length }),
  ]);
  return { code: layout.code, map: copyMap(layout, source), warnings: [...warnings] };
}
