import type { Generator } from "./generator.ts";
import { type Js, layOut } from "./js.ts";
import { composeMap, copyMap, type SourceMap, toMap } from "./source-map.ts";
import { stripTypes } from "./strip-types.ts";

interface Printed {
  code: string;
  map: SourceMap;
}

/** The module, from code that needs no change. */
export function printJavaScript({ module, analysis, host }: Generator, imports: Js, rest: Js): Printed {
  const header = module.header();
  const layout = layOut([header.imports, imports, header.constants, rest]);
  return {
    code: layout.code,
    map: host.sourceMap === false ? toMap([], analysis.source) : copyMap(layout, analysis.source),
  };
}

/**
 * The module, from code with types to strip. The header has most of the text, but no types and nothing to map. So it
 * goes in afterwards, its constants in the place of a statement that stands for them.
 */
export function printTypeScript({ module, analysis, host }: Generator, imports: Js, rest: Js): Printed {
  const { source } = analysis;
  const standIn = `${module.name("constants")};\n`;
  const layout = layOut([imports, standIn, rest]);
  const stripped = stripTypes(layout, source, host.sourceMap ?? true);
  const header = module.header();
  const index = stripped.code.indexOf(standIn);
  const before = stripped.code.slice(0, index);
  const after = stripped.code.slice(index + standIn.length);
  const code = header.imports.join("") + before + header.constants.join("") + after;
  if (!stripped.mappings) return { code, map: toMap([], source) };

  const lines = composeMap(stripped.mappings, layout, source);
  const standInLine = before.split("\n").length - 1;
  const shifted = [
    ...header.imports.map(() => []),
    ...lines.slice(0, standInLine),
    ...header.constants.map(() => []),
    ...lines.slice(standInLine + 1),
  ];
  return { code, map: toMap(shifted, source) };
}
