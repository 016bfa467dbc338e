import type { Generator } from "./generator.ts";
import { type Js, layOut } from "./js.ts";
import { composeMap, mapLayout, type SourceMap, toMap } from "./source-map.ts";
import { stripTypes } from "./strip-types.ts";

interface Printed {
  code: string;
  map: SourceMap;
}

/**
 * Prints a component's module as JavaScript. The generated constants are most of its text, but have no types and
 * nothing to map. So a placeholder statement stands for them while the types are stripped.
 */
export function printModule({ module, analysis, host }: Generator, imports: Js, rest: Js): Printed {
  const { source } = analysis;
  if (host.keepTypes) {
    const header = module.header();
    const layout = layOut([header.imports, imports, header.constants, rest]);
    return { code: layout.code, map: toMap(mapLayout(layout, source), source) };
  }
  const placeholder = `${module.name("constants")};\n`;
  const layout = layOut([imports, placeholder, rest]);
  const stripped = stripTypes(layout, source, host.sourceMap ?? true);
  const header = module.header();
  const index = stripped.code.indexOf(placeholder);
  const before = stripped.code.slice(0, index);
  const after = stripped.code.slice(index + placeholder.length);
  const code = header.imports.join("") + before + header.constants.join("") + after;
  if (!stripped.mappings) return { code, map: toMap([], source) };

  const lines = composeMap(stripped.mappings, layout, source);
  const placeholderLine = before.split("\n").length - 1;
  const shifted = [
    ...header.imports.map(() => []),
    ...lines.slice(0, placeholderLine),
    ...header.constants.map(() => []),
    ...lines.slice(placeholderLine + 1),
  ];
  return { code, map: toMap(shifted, source) };
}
