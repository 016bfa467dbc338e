import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import MagicString from "magic-string";
import type { ModuleAnalysis } from "../analyze/module.ts";
import type { ScopedCss } from "../css/index.ts";
import type { Host } from "../host.ts";
import type { Normalized } from "../normalize/index.ts";
import { Generator } from "./generator.ts";
import type { GenerateResult } from "./index.ts";
import { layOut } from "./js.ts";
import { mapLayout, toMap } from "./source-map.ts";
import { templateFunctions } from "./template.ts";

/** A user's module, with a call of a generated function in the place of each `html` template. */
export function rewriteModule(
  units: readonly Normalized[],
  analysis: ModuleAnalysis,
  scoped: ScopedCss | undefined,
  host: Host,
): Omit<GenerateResult, "css" | "scoped"> {
  const { source, headerEnd, warnings } = analysis;
  const generator = new Generator(analysis, units, scoped, host);
  const functions = templateFunctions(generator);
  generator.module.keepConstantsEager();
  const { imports, constants } = generator.module.header();
  const header = layOut([headerEnd > 0 ? "\n;" : "", imports, constants, functions]);

  const text = new MagicString(source.text).appendLeft(headerEnd, header.code);
  for (const edit of generator.edits) text.update(edit.start, edit.end, edit.text);
  const result = {
    code: text.toString(),
    warnings: [...warnings, ...(generator.scoped?.warnings ?? [])],
    linked: generator.linking,
  };
  if (host.sourceMap === false) return { ...result, map: toMap([], source) };

  // magic-string leaves inserted text unmapped, but an error in a template's function should name the template's line.
  const { mappings } = text.generateDecodedMap({ hires: "boundary" });
  const firstLine = source.positionAt(headerEnd).line;
  for (const [index, segments] of mapLayout(header, source).entries()) {
    if (segments.length > 0) mappings[firstLine + index] = segments;
  }
  return { ...result, map: toMap(mappings as SourceMapSegment[][], source) };
}
