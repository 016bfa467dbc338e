import type { Generator } from "./generator.ts";
import { type Js, layOut } from "./js.ts";
import { composeMap, mapLayout, type SourceMap, toMap } from "./source-map.ts";
import { stripTypes } from "./strip-types.ts";

interface Printed {
  code: string;
  map: SourceMap;
}

/** A module's code. Its constants go before `outside`, and its lazy ones before `inside`. */
export interface ModuleParts {
  imports: Js;
  outside: Js;
  inside: Js;
}

/**
 * Prints a component's module as JavaScript. The generated constants are most of its text, but have no types and
 * nothing to map. So a placeholder statement stands for them while the types are stripped.
 */
export function printModule({ module, analysis, host }: Generator, { imports, outside, inside }: ModuleParts): Printed {
  const { source } = analysis;
  const header = module.header();
  if (host.keepTypes) {
    const layout = layOut([header.imports, imports, header.constants, outside, header.lazyConstants, inside]);
    return { code: layout.code, map: toMap(mapLayout(layout, source), source) };
  }
  const placeholder = `${module.name("constants")};\n`;
  const layout = layOut([imports, placeholder, outside, placeholder, inside]);
  const stripped = stripTypes(layout, source, host.sourceMap ?? true);
  const [first, second, third] = stripped.code.split(placeholder) as [string, string, string];
  const [own, eager, lazy] = [header.imports, header.constants, header.lazyConstants];
  const code = [own, first, eager, second.replace(/\t$/, ""), lazy.map((line) => `\t${line}`), third].flat().join("");
  if (!stripped.mappings) return { code, map: toMap([], source) };

  const lines = composeMap(stripped.mappings, layout, source);
  const eagerLine = first.split("\n").length - 1;
  const lazyLine = eagerLine + second.split("\n").length;
  const unmapped = (added: string[]): never[][] => added.map(() => []);
  const shifted = [
    ...unmapped(own),
    ...lines.slice(0, eagerLine),
    ...unmapped(eager),
    ...lines.slice(eagerLine + 1, lazyLine),
    ...unmapped(lazy),
    ...lines.slice(lazyLine + 1),
  ];
  return { code, map: toMap(shifted, source) };
}
