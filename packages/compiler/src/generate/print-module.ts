import type { Generator } from "./generator.ts";
import { type Js, layOut } from "./js.ts";
import { composeMap, copyMap, type SourceMap, toMap } from "./source-map.ts";
import { stripTypes } from "./strip-types.ts";

interface Printed {
  code: string;
  map: SourceMap;
}

/** The module, from code that needs no change. */
export function printJavaScript({ module, facts, host }: Generator, imports: Js, rest: Js): Printed {
  const header = module.header();
  const layout = layOut([header.imports, imports, header.constants, rest]);
  return { code: layout.code, map: host.sourceMap === false ? toMap([], facts.source) : copyMap(layout, facts.source) };
}

/**
 * The module, from code with types to strip. The header holds all static markup and CSS, and so most of the text, but no types and
 * nothing to map. It goes in after types are stripped, in the place of a statement that stands for it.
 */
export function printTypeScript({ module, facts, host }: Generator, imports: Js, rest: Js): Printed {
  const standIn = `${module.name("constants")};\n`;
  const layout = layOut([imports, standIn, rest]);
  const { code, mappings } = stripTypes(layout, facts.source, host.sourceMap ?? true);
  const header = module.header();
  const index = code.indexOf(standIn);
  const before = code.slice(0, index);
  const lines = composeMap(mappings, layout, facts.source);
  const ownLines = before.split("\n").length - 1;
  const unmapped = (added: string[]): typeof lines => added.map(() => []);
  return {
    code: header.imports.join("") + before + header.constants.join("") + code.slice(index + standIn.length),
    map: toMap(
      mappings
        ? unmapped(header.imports).concat(
            lines.slice(0, ownLines),
            unmapped(header.constants),
            lines.slice(ownLines + 1),
          )
        : [],
      facts.source,
    ),
  };
}
