// Each step that rewrites CSS notes where its rules and declarations came from. A map is made only if it is asked for.
import remapping from "@jridgewell/remapping";
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { encodedMap, FlattenMap } from "@jridgewell/trace-mapping";
import { SourceFile } from "../source-file.ts";
import type { CssBlock, CssMap, MappedCss } from "./types.ts";

/** What starts at `output` in a step's result started at `input` in the CSS that it was given. */
export type Mark = readonly [output: number, input: number];

/** The result of one step. Its marks are in the order of the output. */
export interface Printed {
  readonly css: string;
  readonly marks: readonly Mark[];
}

export function concat(parts: readonly (Printed | string)[]): Printed {
  let css = "";
  const marks: Mark[] = [];
  for (const part of parts) {
    if (typeof part !== "string") for (const [output, input] of part.marks) marks.push([css.length + output, input]);
    css += typeof part === "string" ? part : part.css;
  }
  return { css, marks };
}

/** `start` is the offset in `source` of the CSS that the step was given. */
export function mapOf({ css, marks }: Printed, source: SourceFile, start = 0): CssMap {
  const generated = new SourceFile("", css);
  const lines = generated.lineStarts.map((): SourceMapSegment[] => []);
  for (const [output, input] of marks) {
    const { line, column } = generated.positionAt(output);
    const origin = source.positionAt(start + input);
    lines[line]!.push([column, 0, origin.line, origin.column]);
  }
  return { version: 3, sources: [source.filename], sourcesContent: [source.text], names: [], mappings: encode(lines) };
}

/** Joins the map of a step with that of the CSS that it was given. */
export function chainMaps(later: CssMap, earlier: CssMap): CssMap {
  return remapping([later, earlier], () => null) as CssMap;
}

/** The map from a block's output to the files that it was written in. */
export function mapOfBlock(printed: Printed, { css, source, start, map, publicText }: CssBlock): CssMap {
  const whole = map ? chainMaps(mapOf(printed, new SourceFile("", css)), map) : mapOf(printed, source, start);
  const sourcesContent = whole.sources.map((name, index) =>
    name === source.filename ? (publicText?.() ?? source.text) : (whole.sourcesContent?.[index] ?? null),
  );
  return { ...whole, sourcesContent };
}

/** Puts pieces of CSS one after another. A string has no origin. */
export function joinCss(parts: readonly (MappedCss | string)[]): MappedCss {
  const texts = parts.map((part) => (typeof part === "string" ? part : part.css));
  const css = texts.join("");
  function map(): CssMap {
    const generated = new SourceFile("", css);
    let offset = 0;
    const sections = parts.flatMap((part, index) => {
      const start = generated.positionAt(offset);
      offset += texts[index]!.length;
      return typeof part === "string" ? [] : [{ offset: start, map: part.map() }];
    });
    // Each section lists its own sources. Tracing the whole once more lists each file once.
    return remapping(encodedMap(new FlattenMap({ version: 3, sections })), () => null) as CssMap;
  }
  return { css, map };
}
